import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import {describe, expect, test} from 'vitest'
import {checkSite} from '../dist/index.js'
import {siteFolder} from './support/site.js'

const bin = fileURLToPath(new URL('../bin/pymd-mkdocs.js', import.meta.url))

function run({root}, line, env = {}) {
  const options = {cwd: root, encoding: 'utf8', env: {...process.env, ...env}}
  return spawnSync(process.execPath, [bin, ...line.split(' ')], options)
}

/** Each message, with what is lost by it, or else its level. */
async function check({root}, options?) {
  const {messages} = await checkSite(root, options)
  return messages.map(({file, line, ruleId, loss, fatal}) => {
    const weight = fatal === undefined ? 'info' : (loss ?? 'warning')
    return `${relative(root, file)}:${line ?? ''} ${ruleId} ${weight}`
  })
}

describe('checkSite', () => {
  test('finds what does not carry over, with file and line', async () => {
    const folder = siteFolder(
      'INHERIT: base.yml\nmarkdown_extensions:\n  - pymdownx.snippets\n  - mkdocs-click',
      {
        'index.md': '---\ntitle: A\n---\n\n::: mkdocs-click\n\n`[@a]` [@b]\n\n--8<-- "g"',
        'b.md': '> '.repeat(1000),
        'c.ipynb': ''
      },
      {'base.yml': 'plugins:\n  bibtex: {}\n  mknotebooks: {}\n  other: {}'}
    )
    expect(await check(folder)).toEqual([
      'base.yml:2 unsupported-plugin content',
      'base.yml:3 unsupported-plugin pages',
      'base.yml:4 unsupported-plugin warning',
      'mkdocs.yml:5 unsupported-extension content',
      'docs/b.md: not-rendered pages',
      'docs/c.ipynb: unsupported-syntax pages',
      'docs/index.md:5 unsupported-syntax content',
      'docs/index.md:7 unsupported-syntax content',
      'docs/index.md:9 missing-snippet content'
    ])
  })

  test('does not warn of what no reader misses', async () => {
    const plugins = '[search, minify, codeinclude, {mike: {enabled: false}}, section-index]'
    expect(await check(siteFolder(`plugins: ${plugins}`))).toEqual(
      Array(3).fill('mkdocs.yml:2 unsupported-plugin info')
    )
  })

  test("takes Zensical's extensions for the plugins that they are", async () => {
    const extensions = '[zensical.extensions.macros, zensical.extensions.glightbox]'
    expect(await check(siteFolder(`markdown_extensions: ${extensions}`))).toEqual([
      'mkdocs.yml:2 unsupported-plugin info'
    ])
  })

  test('judges a hook by its events, and runs none', async () => {
    const hooks = {
      'a.py': 'open("ran", "w")\ndef on_config(): pass\ndef on_page_markdown(): pass',
      'b.py': 'def on_serve(): pass',
      'c.py': 'def on_env(): pass'
    }
    const folder = siteFolder('hooks:\n- a.py\n- b.py\n- c.py\n- gone.py', undefined, hooks)
    expect(await check(folder, {plugins: [{name: 'c.py'}]})).toEqual([
      'mkdocs.yml:3 unsupported-hook content',
      'mkdocs.yml:4 unsupported-hook info',
      'mkdocs.yml:6 unsupported-hook warning'
    ])
    expect(existsSync(folder.path('ran'))).toBe(false)
  })

  test('finds the templates of pages and of the theme', async () => {
    const folder = siteFolder(
      'theme: {name: material, custom_dir: own}',
      {
        'index.md': '---\ntitle: A\ntemplate: home.html\n---\n# A',
        'a.md': '---\ntemplate: home.html\n---\nText',
        'b.md': '---\ntemplate: main.html\n---\n',
        'c.md': '---\ntemplate: redirect.html\nlocation: https://example.com\n---\n'
      },
      {'own/home.html': '', 'own/main.html': '{% block announce %}', 'own/partials/a.html': ''}
    )
    expect(await check(folder)).toEqual([
      'own/main.html: theme-template looks',
      'own/partials/a.html: theme-template info',
      'docs/a.md:2 page-template content',
      'docs/c.md:2 page-template links',
      'docs/index.md:3 page-template pages'
    ])
  })

  test.each([
    ['', {'a.md': ''}, 1],
    ['', {'index.html': ''}, 0],
    ['plugins: [{redirects: {redirect_maps: {index.md: a.md}}}]', {'a.md': ''}, 0],
    ['plugins: [{i18n: {default_language: en, languages: {fr: F}}}]', {'index.fr.md': ''}, 1]
  ])('knows whether there is a home page with %j and %j', async (settings, docs, count) => {
    expect(await check(siteFolder(settings, docs))).toEqual(
      Array(count).fill('mkdocs.yml: missing-home-page pages')
    )
  })

  test("finds the places that need a site's own function or block", async () => {
    const settings = `markdown_extensions:
  - pymdownx.blocks.tab
  - pymdownx.superfences:
      custom_fences:
        - {name: plot, class: plot, format: !!python/name:own.plot ''}
        - {name: mermaid, class: mermaid}`
    const text = '```plot\na\n```\n\n```plotly\n```\n\n/// tab | A\n///\n\n/// quiz | B\n///'
    expect(await check(siteFolder(settings, {'index.md': text}))).toEqual([
      'mkdocs.yml:4 python-function warning',
      'docs/index.md:1 unknown-language info',
      'docs/index.md:1 unsupported-syntax content',
      'docs/index.md:5 unknown-language info',
      'docs/index.md:11 unknown-block content'
    ])
  })

  test('finds missing anchors as `validation` says, once for all languages', async () => {
    const docs = {
      'index.md':
        '[a](b.md#b) [a](b.md#raw) [a](b.md#%C3%A9) [a](c.pdf#2) [a](#)\n[a](b.md#no)\n[a](#b)',
      'b.md': '# B\n\n<a name="raw"></a><i id="é"></i> `<i id="no">`',
      'c.pdf': ''
    }
    const found = ['docs/index.md:2 missing-anchor info', 'docs/index.md:3 missing-anchor info']
    const languages = 'plugins: [{i18n: {default_language: en, languages: {fr: F}}}]'
    expect(await check(siteFolder('', docs))).toEqual(found)
    expect(await check(siteFolder(languages, docs))).toEqual(found)
    expect(await check(siteFolder('validation: {anchors: ignore}', docs))).toEqual([])
  })
})

describe('the command', () => {
  test('gives each cause once, the worst first', () => {
    const folder = siteFolder('plugins: [search, codeinclude]', {
      'a.md': `${'[a](gone.md)\n'.repeat(5)}\n<!--codeinclude-->`
    })
    expect(run(folder, 'check').stdout).toBe(`Pages that are lost

  warning: The site has no home page [missing-home-page]
    mkdocs.yml
    > Add an \`index.md\`, or a redirect from it. If a script or a hook makes one, port that.

Content that is lost or wrong

  warning: Plugin \`codeinclude\` is not run (2 places in 2 files) [unsupported-plugin]
    mkdocs.yml:2:1
    docs/a.md:7:1: \`<!--codeinclude-->\` relies on \`codeinclude\`
    > Include the files with \`pymdownx.snippets\`.

Links that are dead

  warning: Link \`gone.md\` is not among the site's files (5 places in 1 file) [missing-target]
    docs/a.md:1:1
    docs/a.md:2:1
    docs/a.md:3:1
    and 2 more, which --verbose lists
    > Such a link is dead in MkDocs too, unless something that is left out made its target.

For your information

  info: Plugin \`search\` is not run [unsupported-plugin]
    mkdocs.yml:2:1
    > Starlight has a search of its own.

Checked 1 page: 0 errors, 8 warnings, 1 info
`)
    expect(run(folder, '--verbose check').stdout).toContain('    docs/a.md:5:1\n    > Such')
  })

  test('is harmless in a terminal, and writes JSON', () => {
    const folder = siteFolder('', {'index.html': '', 'a\u001B.md': '[a](b\u009B.md)\n[a](#c)'})
    const env = {NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true'}
    expect(run(folder, 'check', env)).toMatchObject({
      status: 0,
      stderr: '\u001B[K[1/1] a .md\r\u001B[K\r',
      stdout: expect.stringMatching(/^[ -~\n]+Link `b \.md`[ -~\n]+docs\/a \.md:1:1[ -~\n]+$/)
    })

    const {status, stdout} = run(folder, 'check --json --strict mkdocs.yml')
    expect([status, stdout]).toEqual([1, expect.stringMatching(/^[ -~]+\n$/)])
    expect(JSON.parse(stdout)).toMatchObject({
      messages: [
        {file: 'docs/a\u001B.md', line: 1, severity: 'warning', loss: 'links'},
        {ruleId: 'missing-anchor'}
      ],
      summary: {pages: 1, errors: 0, warnings: 1, infos: 1}
    })
  })

  test.each([
    ['check --strict --options own.mjs', 0, /^Checked 1 page: no problems\n$/],
    ['check --strict', 1, /Plugin `own` is not run/],
    ['check gone.yml', 1, /^pymd-mkdocs: gone.yml: no such file or directory\n$/],
    ['check --options gone.mjs', 1, /^pymd-mkdocs: gone.mjs: Cannot find module/],
    ['check --loud', 2, /^pymd-mkdocs: Unknown option '--loud'; see --help\n$/],
    ['build', 2, /^pymd-mkdocs: expected the command `check`.*, not `build`; see --help\n$/]
  ])('pymd-mkdocs %s', (line, expectedStatus, output) => {
    const others = {'own.mjs': "export default {plugins: [{name: 'own'}]}"}
    const {status, stdout, stderr} = run(siteFolder('plugins: [own]', undefined, others), line)
    expect([status, stdout + stderr]).toEqual([expectedStatus, expect.stringMatching(output)])
  })
})

test("knows Starlight's own pages as targets", async () => {
  const docs = {'index.md': '[n](new.mdx#top) [g](gone.mdx)'}
  const folder = siteFolder('nav: [index.md, new.mdx]', docs, {'src/content/docs/new.mdx': ''})
  const {messages} = await checkSite(folder.path('mkdocs.yml'))
  expect(messages.map(({reason}) => reason)).toEqual([expect.stringContaining('gone.mdx')])
})
