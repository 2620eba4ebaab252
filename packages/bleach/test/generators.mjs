import fc from 'fast-check'

/** `PYMD_FUZZ` multiplies the number of runs, and `PYMD_SEED` picks other inputs. */
export function runs(count) {
  return {
    numRuns: Math.ceil(count * Number(process.env.PYMD_FUZZ ?? 1)),
    seed: Number(process.env.PYMD_SEED ?? 20)
  }
}

const words = (text) => text.split(/\s+/)
const pick = (items) => fc.constantFrom(...items)

/** Tags whose parsing depends on each other. Inputs draw on few at a time, so that they meet. */
const families = [
  'a b i nobr p div pre h1 h2 li ul br img image button form listing',
  'table tbody tr td caption colgroup col a b p form input select option template',
  'svg foreignObject desc title style a use animate set image p img math template textarea',
  'math mi mtext mglyph annotation-xml svg style table img link xmp template title p',
  'noscript style textarea title xmp noembed noframes iframe plaintext script a img p select',
  'video source object embed meta blockquote body html frameset String my-tag area base form'
].map(words)

export const tags = [...new Set(families.flat())]

export const urlAttributes = words(
  'href src action formaction cite data poster background longdesc ping srcset xlink:href'
)

const harmlessAttributes = words('id class title alt style encoding attributename type data-x')
const otherAttributes = words('onerror onload ontoggle srcdoc xlinkhref classname constructor')
export const allowableAttributes = [...urlAttributes, ...harmlessAttributes, 'values']

const urls = [
  'http://127.0.0.1/a',
  'HTTPS://127.0.0.1/a',
  'mailto:a@example.com',
  'ftp://127.0.0.1/a',
  '/a',
  '#a:b',
  'javascript:hit()',
  ' JaVaScRiPt:hit()',
  'java\tscript:hit()',
  'java&#10;script:hit()',
  '\u0001javascript:hit()',
  '&#106avascript:hit()',
  'javascript&colon;hit()',
  'java\0script:hit()',
  'vbscript:hit()',
  'data:text/html,<script>parent.hit()</script>',
  'a.png 1x,javascript:hit() 2x',
  'a.png, ftp://127.0.0.1/b 2x',
  '/a javascript:hit()',
  '/a;javascript:hit()'
]

export const styleProperties = words('color background width')

const styles = [
  'color: red; position: fixed',
  'c\\6flor:red;top:0',
  'color: red /*; */; left: 0',
  'width: expression(hit())',
  'background: url(javascript:hit())',
  'background: u\\72l(ftp://127.0.0.1/a)',
  'background: image-set("ftp://127.0.0.1/a" 1x)',
  'background: url(/a;b); top: 0',
  "color: 'a; position: fixed",
  'color: red\\; top: 0',
  'color: a{} top: 0',
  'color: (; top: 0'
]

const payload = '<img src=x onerror=hit()>'
const breakouts = words('noscript style textarea title xmp noembed iframe script').map(
  (tag) => `</${tag}>${payload}`
)

const value = fc.oneof(
  pick(urls),
  pick(styles),
  pick([...breakouts, `-->${payload}`, 'hit()', 'text/html', 'href', 'hidden', '', 'a\r\nb'])
)

const attributeName = pick([...allowableAttributes, ...otherAttributes])

const attribute = fc.oneof(
  fc.tuple(attributeName, value),
  fc.tuple(pick(urlAttributes), pick(urls)),
  fc.tuple(fc.constant('style'), pick(styles)),
  fc.tuple(fc.constant('title'), pick(breakouts))
)

const text = fc.oneof(
  pick([
    'a',
    ' ',
    '\n',
    '\n\n',
    '\r',
    '&amp;',
    '&lt;b&gt;',
    '&#13;',
    '&copy',
    '\0',
    '\f',
    '\uD800'
  ]),
  pick(['<', '>', '</', '<!--', '-->', '--!>', '<![CDATA[', ']]>', '<?', '"', '<b c="', '&']),
  pick([payload, '<script>hit()</script>', '<svg onload=hit()>', `<!--${breakouts[0]}-->`]),
  pick(['*a*', '[a](javascript:hit())', '![a](b)', '\n\n> ', '\n\n- ', '`<b>`', 'example.com'])
)

function htmlOf(family) {
  const startTag = fc
    .tuple(pick(family), fc.array(attribute, {maxLength: 2}), pick(['>', '>', '>', '/>']))
    .map(([tag, attributes, end]) => {
      const typed = attributes.map(([name, value]) => ` ${name}="${value.replace(/"/g, '&quot;')}"`)
      return `<${tag}${typed.join('')}${end}`
    })
  const endTag = pick(family).map((tag) => `</${tag}>`)
  return fc
    .array(fc.oneof(startTag, startTag, startTag, endTag, text), {maxLength: 24, size: 'max'})
    .map((pieces) => pieces.join(''))
}

export const html = fc.oneof(...families.map(htmlOf))

/** Trees as plugins make them from attribute lists and `markdown="1"`. */
export const nodes = fc.oneof(
  ...families.map(
    (family) =>
      fc.letrec((tie) => ({
        nodes: fc.array(tie('node'), {maxLength: 3}),
        node: fc.oneof(
          {maxDepth: 5},
          fc.record({type: pick(['text', 'raw', 'comment']), value: text}),
          tie('element'),
          tie('element')
        ),
        element: fc.record({
          type: fc.constant('element'),
          tagName: pick(family),
          properties: fc.array(attribute, {maxLength: 2}).map(Object.fromEntries),
          children: tie('nodes')
        })
      })).nodes
  )
)

const mostOf = (items) =>
  fc.oneof(
    fc.subarray(items),
    fc
      .subarray(items, {maxLength: Math.min(3, items.length)})
      .map((without) => items.filter((item) => !without.includes(item)))
  )

/** Whitelists, sensible or not. Only `script` and event attributes are never in one. */
export const options = fc.record({
  tags: mostOf(tags.filter((tag) => tag !== 'script')),
  attributes: mostOf(allowableAttributes),
  styles: mostOf(styleProperties),
  protocols: mostOf(['http', 'https', 'mailto']),
  strip: fc.boolean(),
  stripComments: fc.boolean()
})
