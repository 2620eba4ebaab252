import {describe, expect, test} from 'vitest'
import {loadStarlight} from './support.js'

async function render(extensions, text) {
  const settings = `markdown_extensions: [${extensions}]`
  const {entries, warnings} = await loadStarlight(settings, {'page.md': text})
  const {data, rendered} = entries.get('page')
  return {data, html: rendered.html.replaceAll('>\n<', '><'), ...rendered.metadata, warnings}
}

describe('headings', () => {
  test('the first h1 is the title, and leaves its anchor', async () => {
    const {data, frontmatter, html} = await render('{toc: {permalink: true}}', '# A `<b>`\n## C')
    expect(data.title).toBe('A <b>')
    expect(frontmatter.pymdHeading.html).toBe('A <code>&#x3C;b></code>')
    expect(html).toBe('<span id="a-b" class="pymd-title-anchor"></span><h2 id="c">C</h2>')
  })

  test('go down a level from a further h1 on', async () => {
    const {data, headings} = await render('', '## A\n# B\n## C\n###### D')
    expect(data.title).toBe('Page')
    expect(headings.map(({depth}) => depth)).toEqual([2, 2, 3, 6])
  })

  test('in raw HTML count, and take no id of another', async () => {
    const {data, headings, html} = await render('', '<h1>T</h1>\n<h2>A</h2>\n\n## A')
    expect(data.title).toBe('T')
    expect(html).toMatch(/<h2 id="a_1">A<\/h2>\s*<h2 id="a">/)
    expect(headings).toEqual([{depth: 2, slug: 'a', text: 'A'}])
  })
})

describe('code', () => {
  test.each([
    ['pymdownx.superfences', '```pycon title="t" hl_lines="1" linenums="5"\na\n```', '5'],
    ['codehilite', '```{.py3 filename=t hl_lines="1" linenums=true linenostart=5}\na\n```', '5'],
    ['codehilite', '    #!python hl_lines="1"\n    a', '1']
  ])('under %s keeps its marks and numbers: %j', async (extension, text, first) => {
    const {html} = await render(extension, text)
    expect(html).toMatch(/^<div class="pymd-code" data-first-line="\d"[^>]*><pre><code /)
    expect(html).toContain(`data-first-line="${first}"`)
    expect(html).toMatch(/class="language-python" metastring="[^"]*\{1\}[^"]*">a\n?<\/code>/)
  })

  test('keeps its id and classes outside the block', async () => {
    const {html} = await render('', '```{.Markdown #a .wide hl_lines="1 2"}\nb\n```')
    expect(html).toMatch(/^<div id="a" class="pymd-code wide">.*"language-markdown".*\{1,2\}/s)
  })
})

describe('mathematics', () => {
  test.each(['pymdownx.arithmatex', '{pymdownx.arithmatex: {generic: true}}'])(
    'stays TeX under %s, for MathJax',
    async (extension) => {
      const {data, html} = await render(extension, '$a<b$\n\n$$\nc\n$$')
      expect(html.replaceAll('\n', '')).toBe(
        '<p><span class="arithmatex">\\(a&#x3C;b\\)</span></p><div class="arithmatex">\\[c\\]</div>'
      )
      expect(data.head[1].attrs.href).toBe('/_pymd/mathjax/tex-mml-chtml.js')
    }
  )

  test.each([
    ['<p><script type="math/tex; mode=display">a<b</script></p>', '>\\[a&#x3C;b\\]</span>'],
    ['<p><span class="math math-inline">a</span></p>', '<span class="pymd-math">\\(a\\)'],
    ['<div class="arithmatex">$$a$$</div>', '>\\[a\\]</div>'],
    ['<pre class="arithmatex"><code>a</code></pre>', '<div class="arithmatex">\\[a\\]</div>'],
    ['<p class="arithmatex">Both $a$ and $b$</p>', '>Both $a$ and $b$</p>']
  ])('may be written as %s', async (text, expected) => {
    expect((await render('', text)).html).toContain(expected)
  })
})

describe('annotations', () => {
  const extensions = 'attr_list, pymdownx.superfences'
  test.each([
    ['{.python .annotate}\nf(1)  # (1)', 1],
    ['{.python .annotate}\nf(1, "(1)")', 0],
    ['{.python .annotate}\n# (2)', 0],
    ['{.text .annotate}\n# (1)!', 0],
    ['{.unheard-of .annotate}\nf(1) -- (1)!', 1],
    ['python\n# (1)!', 0]
  ])('in %j are %i', async (fence, count) => {
    const {html} = await render(extensions, `\`\`\`${fence}\n\`\`\`\n\n1. Note`)
    expect(html.split('<li id="__annotation_').length - 1).toBe(count)
  })

  test('in text leave code alone', async () => {
    const {html} = await render(extensions, 'A (1) `(1)` (2)\n{.annotate}\n\n1. Note')
    expect(html).toMatch(/A <span [^>]*data-number="1"><\/span> <code>\(1\)<\/code> \(2\)/)
  })
})

test.each(['```mermaid\na-->b\n```', '<div class="mermaid">a-->b\n</div>'])(
  '%j is a diagram',
  async (text) => {
    const {data, html} = await render('', text)
    expect(html).toBe('<pre class="mermaid not-content">a-->b\n</pre>')
    expect(data.head[1].attrs.src).toBe('/_pymd/mermaid/mermaid.min.js')
  }
)

test("details with a type get an aside's look", async () => {
  const {html} = await render(
    'pymdownx.details',
    '??? bug\n    A\n\n??? "Plain"\n    B\n\n??? odd\n    C'
  )
  expect(html.match(/<details[^>]*>/g)).toEqual([
    '<details class="bug starlight-aside starlight-aside--danger">',
    '<details>',
    '<details class="odd starlight-aside starlight-aside--note pymd-own-type">'
  ])
})

test('a missing snippet is a warning, also with `check_paths`', async () => {
  const {html, warnings} = await render(
    '{pymdownx.snippets: {check_paths: true}}',
    'A\n\n--8<-- "b"'
  )
  expect(html).toBe('<p>A</p>')
  expect(warnings).toEqual([expect.stringMatching(/^docs\/page\.md:3:1: Cannot include `b`/)])
})

test('search leaves out an image that is written into the page', async () => {
  const {html} = await render(
    '',
    '![a](data:image/png;base64,AAAA) ![b](https://example.com/b.png)'
  )
  expect(
    html.match(/<img[^>]*>/g).map((tag) => tag.includes('data-pagefind-ignore="all"'))
  ).toEqual([true, false])
})
