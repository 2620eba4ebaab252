import {existsSync} from 'node:fs'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import {expect, test} from 'vitest'
import {extensions} from '../../../scripts/catalogue.mjs'
import {readFixtures} from '../../../test/support/fixtures.js'
import {normalizeHtml} from '../../../test/support/html.js'
import {htmlProcessor} from '../../../test/support/pipeline.js'
import {remarkDialect} from '../../../test/support/plugins.js'
import {clean, pymdSanitizeSchema, pymdWhitelist, rehypeSafeMode} from '../src/index.js'

const activeMarkup = [
  // `<script type="math/tex">`.
  'pymdownx.arithmatex/no-preview',
  'pymdownx.arithmatex/scripts',
  // A `use` that loads a file.
  'pymdownx.emoji/svg-sprite'
]

const beyondWhitelist = [
  ...activeMarkup,
  // Tags, attributes and protocols that the author or an option has chosen.
  'attr_list/blocks',
  'attr_list/inline',
  'attr_list/values',
  'md_in_html/block',
  'pymdownx.blocks.caption/manual',
  'pymdownx.blocks.html/modes',
  'pymdownx.blocks.html/selectors',
  'pymdownx.magiclink/addresses',
  'smarty/untouched',
  // Colours in `style`.
  'codehilite/inline-styles'
]

const fixtures = extensions.flatMap(({name, plugin, from}) => {
  const [, owner, subpath] = /^@pymd\/(?:remark-)?([\w-]+)(.*)$/.exec(from ?? '') ?? []
  const folder = new URL(`../../${owner}/test${subpath}/`, import.meta.url)
  if (!existsSync(new URL('fixtures', folder))) return []
  return readFixtures(folder).map((fixture) => ({
    ...fixture,
    id: `${name}/${fixture.name}`,
    plugin
  }))
})

/** A sanitizer spaces and ends declarations in its own way. */
function normalize(html) {
  return normalizeHtml(html).replace(/style=".*?"/g, (style) => style.replace(/[ ;]/g, ''))
}

test("pymdWhitelist passes every extension's fixtures unchanged, but for those listed", () => {
  const options = {...JSON.parse(JSON.stringify(pymdWhitelist)), stripComments: false}
  const changed = fixtures.filter(({html}) => normalize(clean(html, options)) !== normalize(html))
  expect(changed.map(({id}) => id).sort()).toEqual(beyondWhitelist.toSorted())
})

const withoutRawHtml = fixtures.filter(
  ({id, input, options}) =>
    !/<[!/a-z]/i.test(input + JSON.stringify(options)) && !activeMarkup.includes(id)
)

test.each(withoutRawHtml)('safe mode leaves $id as it is', ({input, options, plugin}) => {
  const processor = htmlProcessor([remarkDialect, [plugin, options]])
  const render = (pipeline) => normalize(String(pipeline.processSync(input)))
  expect(render(processor().use(rehypeSafeMode))).toBe(render(processor))
})

test.each(withoutRawHtml.filter(({id}) => !beyondWhitelist.includes(id)))(
  'pymdSanitizeSchema leaves $id as it is',
  ({input, options, plugin}) => {
    const processor = htmlProcessor([remarkDialect, [plugin, options]])
    const render = (pipeline) => normalize(String(pipeline.processSync(input)))
    const sanitizer = [rehypeSanitize, pymdSanitizeSchema]
    expect(render(processor().use([rehypeRaw, sanitizer]))).toBe(render(processor))
    expect(render(processor().use([sanitizer]))).toBe(render(processor))
  }
)
