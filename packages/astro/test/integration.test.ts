import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {unified} from '@astrojs/markdown-remark'
import {markdown} from '@pymd/markdown'
import remarkDirective from 'remark-directive'
import {afterAll, describe, expect, test} from 'vitest'
import {normalizeHtml} from '../../../test/support/html.js'
import pymd from '../src/index.js'

const root = mkdtempSync(join(tmpdir(), 'pymd-astro-'))
afterAll(() => rmSync(root, {recursive: true}))

const defaultProcessor = () => ({
  name: 'satteri',
  options: {mdastPlugins: [], hastPlugins: [], features: {}}
})

/** Run the hooks as Astro does, and render with Astro's own renderer. */
function setUp(options, given = {}) {
  const config = {
    root: pathToFileURL(`${root}/`),
    markdown: {processor: defaultProcessor(), syntaxHighlight: 'shiki', ...given}
  }
  const warnings = []
  const watched = []
  const {hooks} = pymd(options)
  hooks['astro:config:setup']({
    config,
    logger: {warn: (message) => warnings.push(message)},
    addWatchFile: (path) => watched.push(path),
    updateConfig: (update) => Object.assign(config.markdown, update.markdown)
  })
  hooks['astro:config:done']({config})

  const {processor, ...shared} = config.markdown
  async function render(text, frontmatter = {}) {
    const renderer = await processor.createRenderer(shared)
    const fileURL = pathToFileURL(join(root, 'page.md'))
    const {code, metadata} = await renderer.render(text, {frontmatter, fileURL})
    return {html: code, ...metadata}
  }
  async function compileMdx(text, frontmatter = {}) {
    const renderer = await processor.createMdxRenderer(shared, {optimize: false})
    return (await renderer.process(text, join(root, 'page.mdx'), frontmatter)).code
  }
  return {config, hooks, render, compileMdx, warnings, watched}
}

describe('the processor', () => {
  test('gives what the library gives, without GFM and SmartyPants', async () => {
    const options = {extensions: ['extra', 'toc', 'admonition', 'codehilite']}
    const text = [
      '#"Quoted" -- title',
      '~~kept~~ www.example.com[^a]',
      '!!! note\n    - [ ] item',
      '```python\nprint(1)\n```',
      '<div markdown="1">*a*</div>',
      '[^a]: Note.'
    ].join('\n\n')
    const {html} = await setUp(options).render(text)
    expect(normalizeHtml(html)).toBe(normalizeHtml(markdown(text, options)))
  })

  test("keeps the user's plugins and choices", async () => {
    const remarkSign = () => (tree, file) => {
      tree.children.push({type: 'text', value: file.data.pymd.tocTokens[0].id})
    }
    const rehypeMark = () => (tree) => {
      tree.children[0].properties.lang = 'en'
    }
    const processor = unified({remarkPlugins: [remarkSign], rehypePlugins: [rehypeMark], gfm: true})
    const {html} = await setUp({extensions: ['toc']}, {processor}).render('# A b\n\n~~c~~')
    expect(html).toBe('<h1 id="a-b" lang="en">A b</h1>\n<p><del>c</del></p>\na-b')
  })

  test('refuses to drop the settings of another processor', () => {
    const processor = {name: 'satteri', options: {mdastPlugins: [{}]}}
    expect(() => setUp({}, {processor})).toThrow(/`satteri`, which runs no remark plugins/)
    expect(() => setUp({}, {processor: {name: 'other', options: {}}})).toThrow(/`other`/)
  })

  test('names the version that an older Astro lacks', () => {
    expect(() => setUp({}, {processor: undefined})).toThrow(/^@pymd\/astro needs Astro 6\.4 .*$/)
  })

  test('notices when it is replaced, or set up twice', () => {
    const {config, hooks} = setUp({})
    expect(() => setUp({}, config.markdown)).toThrow(/twice/)
    config.markdown.processor = unified()
    expect(() => hooks['astro:config:done']({config})).toThrow(/replaced `markdown.processor`/)
  })

  test.each([
    [{extensions: ['tco']}, /unknown extension "tco"/],
    [{extensions: ['toc(permalnk=true)']}, /unknown option `permalnk`/],
    [{mkdocs: 1}, /`mkdocs` accepts a string or a URL/],
    [{mkdocs: 'missing.yml'}, /missing\.yml/],
    ['toc', /must be an object/]
  ])('refuses %j at once', (options, error) => {
    expect(() => setUp(options)).toThrow(error)
  })

  test('logs warnings with their place', async () => {
    const {render, warnings} = setUp({extensions: [['wikilinks', {pages: []}]]})
    await render('One.\n\nSee [[Lost]].')
    expect(warnings).toEqual([expect.stringMatching(/page\.md:3:5: .*Lost/)])
  })
})

describe('beside other integrations', () => {
  /** Like Starlight, it gives each kind of processor its own plugins, and adds a route. */
  const starlight = {
    name: '@astrojs/starlight',
    hooks: {
      async 'astro:config:setup'({config, injectRoute}) {
        injectRoute('[...slug]')
        const {name, options} = config.markdown.processor
        if (name === 'satteri') options.mdastPlugins.push({})
        else options.remarkPlugins.push(remarkDirective, remarkAsides)
      }
    }
  }
  const remarkAsides = () => (tree) => {
    for (const node of tree.children) if (node.name === 'note') node.data = {hName: 'aside'}
  }

  async function run(integrations, processor = defaultProcessor()) {
    const config = {integrations, markdown: {processor}}
    const routes = []
    const context = {
      config,
      injectRoute: (route) => routes.push(route),
      updateConfig: (update) => Object.assign(config.markdown, update.markdown)
    }
    for (const {hooks} of integrations) await hooks['astro:config:setup'](context)
    for (const {hooks} of integrations) hooks['astro:config:done']?.({config})
    return {routes, renderer: await config.markdown.processor.createRenderer({})}
  }

  test.each(['before', 'after'])('works %s Starlight, whose directives eat no text', async (at) => {
    const own = pymd({extensions: ['toc']})
    const {routes, renderer} = await run(at === 'before' ? [own, starlight] : [starlight, own])
    const {code} = await renderer.render('## host:port\n\n:::note\nA\n:::')
    expect(code).toBe('<h2 id="hostport">host:port</h2>\n<aside><p>A</p></aside>')
    expect(routes).toEqual(['[...slug]'])
  })

  test("still refuses to drop the user's own settings", async () => {
    const processor = defaultProcessor()
    processor.options.hastPlugins.push({})
    await expect(run([starlight, pymd()], processor)).rejects.toThrow(/would lose its settings/)
  })
})

describe('mkdocs', () => {
  writeFileSync(
    join(root, 'mkdocs.yml'),
    'markdown_extensions:\n  - mkdocs-click\n  - toc:\n      permalink: "#"\n      baselevel: 2\n'
  )

  test('is read from the root, watched, and warned about', async () => {
    const {render, warnings, watched} = setUp({mkdocs: 'mkdocs.yml'})
    expect((await render('Title: T\n\n# A')).html).toMatch(/^\s*<h2 id="a">A<a [^>]+>#<\/a><\/h2>$/)
    expect(warnings).toEqual([expect.stringMatching(/^mkdocs\.yml: .*`mkdocs-click`/)])
    expect(watched).toEqual([join(root, 'mkdocs.yml')])
  })

  test.each([
    {extensionConfigs: {toc: {permalink: false}}},
    {extension_configs: new Map([['markdown.extensions.toc', {permalink: 'False'}]])}
  ])('lies under the other options: %o', async (configs) => {
    const mkdocs = pathToFileURL(join(root, 'mkdocs.yml'))
    const {render} = setUp({mkdocs, extensions: ['smarty'], ...configs})
    expect((await render('# A -- b')).html).toBe('<h2 id="a-b">A – b</h2>')
  })
})

describe('headings', () => {
  test.each(['permalink=true', 'permalink=link,permalink_leading=true', 'anchorlink=true'])(
    'have our ids and clean text with %s',
    async (options) => {
      const {render} = setUp({extensions: ['extra', `toc(${options},toc_depth=1)`]})
      const text = '# Café `a<b` &amp; <i>c</i>[^1]\n\n## ¶\n\n## B {#x}\n\n## C {#x}\n\n[^1]: N.'
      expect((await render(text)).headings).toEqual([
        {depth: 1, slug: 'cafe-ab-c', text: 'Café a<b & c'},
        {depth: 2, slug: '_1', text: '¶'},
        {depth: 2, slug: 'x', text: 'B'},
        {depth: 2, slug: 'x', text: 'C'}
      ])
    }
  )

  test('are clean in MDX too', async () => {
    const {compileMdx} = setUp({extensions: ['attr_list', 'toc(permalink=true)']})
    const code = await compileMdx('## One {#first}\n\n## Of {frontmatter.name}', {name: 'two'})
    const headings = JSON.parse(/getHeadings\(\) \{\s*return (\[.*?\]);/s.exec(code)[1])
    expect(headings.map(({text}) => text)).toEqual(['One', 'Of two'])
    expect(headings[0].slug).toBe('first')
  })
})

describe('front matter', () => {
  test('gets our data, in a copy', async () => {
    const given = {title: 'T', tags: ['a', 1]}
    const {frontmatter} = await setUp({extensions: ['toc']}).render('# A', given)
    expect(frontmatter).toMatchObject({
      title: 'T',
      pymd: {meta: {title: ['T'], tags: ['a', '1']}, tocTokens: [{id: 'a'}]}
    })
    expect(given).not.toHaveProperty('pymd')
  })

  test('is the header, so a trimmed body has no second one', async () => {
    const {render} = setUp({extensions: ['meta', 'wikilinks']})
    const {html} = await render('Note: see [[A]].', {wiki_base_url: '/wiki/'})
    expect(normalizeHtml(html)).toBe(
      normalizeHtml('<p>Note: see <a class="wikilink" href="/wiki/A/">A</a>.</p>')
    )
  })
})

describe('code', () => {
  const text = '- ```{.python #setup .wide data-file="a.py"}\n    print(1)\n    ```'

  test.each(['shiki', 'prism'])('keeps its attributes under %s', async (syntaxHighlight) => {
    const {render} = setUp({extensions: ['extra']}, {syntaxHighlight})
    const {html} = await render(text)
    expect(html).toMatch(/<li>\s*<pre class="[^"]+ wide"[^>]* id="setup"/)
    expect(html).toMatch(/<code class="language-python"[^>]* data-file="a.py"><span/)
    expect(html).not.toContain('pymd')
  })

  test('keeps its attributes in MDX', async () => {
    const code = await setUp({extensions: ['extra']}).compileMdx(text)
    expect(code).toMatch(/class: "astro-code github-dark wide".*id: "setup".*"data-file": "a.py"/s)
    expect(code).not.toMatch(/pymd-code|metastring/)
  })

  test('is as the library gives it without a highlighter', async () => {
    const options = {extensions: ['extra']}
    const {html} = await setUp(options, {syntaxHighlight: false}).render(text)
    expect(normalizeHtml(html)).toBe(normalizeHtml(markdown(text, options)))
  })

  test.each([
    [{extensions: ['markdown.extensions.codehilite']}, false],
    [{extensions: ['mdx_bleach']}, false],
    [{extensions: ['pymdownx.superfences']}, false],
    [{extensions: ['pymdownx.superfences', 'pymdownx.highlight(use_host=true)']}, 'shiki'],
    [{safe_mode: 'escape'}, false],
    [{safeMode: 'False', extensions: ['extra', 'toc']}, 'shiki']
  ])("with %j, Astro's highlighter is %s", (options, expected) => {
    expect(setUp(options).config.markdown.syntaxHighlight).toBe(expected)
  })
})

describe.each([
  ['bleach', {extensions: ['extra', 'toc', 'bleach']}],
  ['safeMode', {extensions: ['extra', 'toc'], safeMode: 'escape'}]
])('%s', (name, options) => {
  test("cleans the page, the table of contents and what the user's plugins add", async () => {
    const rehypeHandler = () => (tree) => {
      tree.children[0].properties.onClick = 'run()'
    }
    const {render} = setUp(options, {processor: unified({rehypePlugins: [rehypeHandler]})})
    const {html, frontmatter} = await render(
      '# A <img src=x onerror=run()>\n\n<script>run()</script>\n\n[a](javascript:run()){: onclick="run()"}',
      {pymd: {toc: '<script>'}}
    )
    const {toc, tocTokens} = frontmatter.pymd
    expect(html).toContain('<a>a</a>')
    for (const result of [html, toc, tocTokens[0].html]) {
      expect(result).not.toMatch(/<script|<[^<>]*\son\w+=|javascript:/)
    }
  })

  test('leaves images as written', async () => {
    const {html, localImagePaths} = await setUp(options).render('![a](../private.png)')
    expect(html).toContain('src="../private.png"')
    expect(localImagePaths).toEqual([])
  })

  test('is refused in MDX', async () => {
    await expect(setUp(options).compileMdx('# A')).rejects.toThrow(`cannot apply \`${name}\``)
  })
})

test('Astro still gets the images of trusted pages', async () => {
  expect((await setUp({}).render('![a](a.png)')).localImagePaths).toEqual(['a.png'])
})
