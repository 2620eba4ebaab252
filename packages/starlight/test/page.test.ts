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
    'is typeset under %s, with definitions and labels',
    async (extension) => {
      const text = '$\\newcommand{\\two}{2} a<b$\n\n$$\n\\two \\label{x}\n$$'
      const {data, html, warnings} = await render(extension, text)
      expect(warnings).toEqual([])
      expect(html.match(/class="katex(-display)?"/g)).toHaveLength(3)
      expect(html).toContain('<mn>2</mn>')
      expect(data.head[1].attrs.href).toBe('/_pymd/katex/katex.min.css')
    }
  )

  test('may be spelled as only MathJax takes it', async () => {
    const text = '\\begin{eqnarray}\n\\text{a_b} &=& c_1\n\\end{eqnarray}'
    const {html, warnings} = await render('pymdownx.arithmatex', text)
    expect(warnings).toEqual([])
    expect(html).toMatch(/<mtext>a_b<\/mtext>.*<msub>/s)
  })

  test('that KaTeX cannot read is a warning, and stays text', async () => {
    const {html, warnings} = await render('pymdownx.arithmatex', 'A\n\n$\\no <i>$')
    expect(warnings).toEqual([expect.stringMatching(/^docs\/page\.md:3:1: KaTeX/)])
    expect(html).toContain('<code>\\no &#x3C;i></code>')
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

test("details of a known type get an aside's look", async () => {
  const {html} = await render('pymdownx.details', '??? bug\n    A\n\n??? "Plain"\n    B')
  expect(html.match(/<details[^>]*>/g)).toEqual([
    '<details class="bug starlight-aside starlight-aside--danger">',
    '<details>'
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
