import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {loadSite} from '../../dist/index.js'
import {navLines, siteFolder} from '../support/site.js'
import {homeOf, sanitized} from './text-support.js'

const macros = (options = '') => `plugins:\n  - macros: {${options}}\n`

test('variables, data files, includes and titles', async () => {
  const site = await loadSite(
    fileURLToPath(new URL('../sites/macros-kilns/mkdocs.yml', import.meta.url))
  )
  const {html, title, messages} = await site.render('index.md')
  expect([title, messages]).toEqual(['Riverside 2.0', []])
  expect(html.match(/(?<=<td>)\w+/g)).toEqual(['2021', 'Wood', '2019', 'Gas'])
  expect(html).toContain('<a href="firing/">Firing in Kilns</a>')
})

test.each([
  ['config.site_url', 'https://example.com/pots/'],
  ['config.repo_name', 'GitHub'],
  ['config.copyright', 'None'],
  ['config.extra.a.b ~ extra.a.b ~ a.b', '1.01.01.0'],
  ['page.canonical_url', 'https://example.com/pots/'],
  ['page.file.src_uri ~ page.is_homepage', 'index.mdTrue'],
  ['page.meta.sizes[1]', '3.0'],
  ['navigation | map(attribute="title") | join', 'StartMore 1.0'],
  ['navigation.pages[1].parent.children[0].url', 'more/'],
  ['files.documentation_pages() | length', '2'],
  ['now().year > 2000', 'True'],
  ['git.status', 'False'],
  ['fix_url("a.png")', '../a.png']
])('%s', async (expression, text) => {
  const settings = `site_url: https://example.com/pots
repo_url: https://github.com/example/pots
extra: {a: {b: 1.0}}
nav: [Start: index.md, 'More {{ a.b }}': [more.md]]
${macros()}`
  const docs = {'index.md': `---\nsizes: [2, 3.0]\n---\n{{ ${expression} }}`, 'more.md': ''}
  expect((await homeOf(settings, docs)).html).toBe(`<p>${text}</p>`)
})

test('data files are merged, and a bad one is named', async () => {
  const others = {'a.yml': 'x: {b: 2}', 'b.yml': '[3]', 'c.yml': 'a: 1\nb: ['}
  const settings = `extra: {x: {a: 1}}\n${macros('include_yaml: [a.yml, y: b.yml, c.yml, d.yml]')}`
  const {site, html} = await homeOf(
    settings,
    {'index.md': '{{ x.a }}{{ x.b }}{{ y[0] }}'},
    {others}
  )
  expect(html).toBe('<p>123</p>')
  expect(site.messages).toMatchObject([
    {file: expect.stringMatching(/c\.yml$/), line: 2},
    {reason: 'The data file `d.yml` is not in the project'}
  ])
})

test.each([
  ['', '---\nrender_macros: false\n---\n', '{{ 1 }}'],
  ['render_by_default: false', '', '{{ 1 }}'],
  ['render_by_default: false', '---\nrender_macros: true\n---\n', '1'],
  ['render_by_default: false, force_render_paths: "ind*"', '', '1'],
  ['j2_variable_start_string: "[[", j2_variable_end_string: "]]"', '[[ 2 ]]', '2{{ 1 }}']
])('with {%s} and %j', async (options, before, text) => {
  expect((await homeOf(macros(options), {'index.md': `${before}{{ 1 }}`})).html).toBe(
    `<p>${text}</p>`
  )
})

test('macros, filters and variables in JavaScript', async () => {
  const own = {
    macros: {
      price(amount, {unit = '€'} = {}) {
        return `${amount}${unit} on ${this.page.title}`
      }
    },
    filters: {twice: (items) => [...items, ...items]},
    variables: {shop: {sizes: [1]}}
  }
  const {site, html} = await homeOf(
    macros(),
    {'index.md': '{{ price(3, unit="$") }} {{ shop.sizes | twice | sum }}'},
    {others: {'main.py': ''}, pluginOptions: {macros: own}}
  )
  expect([html, site.messages]).toEqual(['<p>3$ on Home 2</p>', []])
})

test("messages stand at the page's own lines, and the rest renders", async () => {
  const text =
    "---\na: 1\n---\n{% include 'long.txt' %}\n\n{{ price(3) }} {{ a }}\n\n[b](lost.md)\n\n{{ shop }}"
  const docs = {'index.md': text, 'long.txt': 'line\n\n'.repeat(9)}
  const {site, html, notes} = await homeOf(macros(), docs, {others: {'main.py': ''}})
  expect(html).toContain('<p>{{ price(3) }} 1</p>')
  expect(notes.map(Number.parseFloat).sort((a, b) => a - b)).toEqual([6, 8, 10])
  expect(site.messages.map(({ruleId}) => ruleId)).toEqual(['python-macros'])
})

test('`on_error_fail` makes a mistake an error', async () => {
  const {messages} = await homeOf(macros('on_error_fail: true'), {'index.md': '{{ a() }}'})
  expect(messages.map(({fatal}) => fatal)).toEqual([true])
})

test('an include stays in the project, and off the disk with a sanitizer', async () => {
  const outside = await homeOf(macros(), {
    'index.md': `{% include '${'../'.repeat(20)}${fileURLToPath(import.meta.url)}' %}`
  })
  expect(outside.notes).toEqual(['1 template-error'])
  const {html} = await homeOf(
    macros(),
    {'index.md': "{% include 'a.txt' %}", 'a.txt': 'secret'},
    sanitized
  )
  expect(html).not.toContain('secret')
})

test('markdownextradata has the settings and the data files', async () => {
  const settings = `extra: {a: 1}
nav: ['N{{ a }}': index.md, b.md]
plugins:
  - markdownextradata: {data: 'one, two', jinja_options: {comment_start_string: '[#'}}`
  const others = {'one/1_x/y.json': '{"z": 2}', 'two/w.yml': '3', 'two/__proto__/p.yml': '4'}
  const docs = {
    'index.md': "{{ site_name }}{{ extra['1_x'].y.z }}{{ w }}{#a}{{ no }}",
    'b.md': '# B & {{ w }}'
  }
  const {site, html, notes} = await homeOf(settings, docs, {others})
  expect([html, notes]).toEqual(['<p>S23{#a}{{ no }}</p>', []])
  expect(navLines(site.nav)).toEqual(['N1 -> ', 'B & 3 -> b/'])
  expect({}.p).toBeUndefined()
})

test('the example in the manual works as it is printed', async () => {
  const manual = readFileSync(new URL('../../../../docs/plugins/text.md', import.meta.url), 'utf8')
  const library = new URL('../../dist/index.js', import.meta.url).href
  const code = /```js\n(.*?)```/s.exec(manual)[1].replace('@pymd/mkdocs', library)
  const folder = siteFolder(macros(), {'index.md': '{{ price(3, digits=2) }} {{ "a" | shout }}'})
  const script = `${code}console.log((await site.render('index.md')).html)`
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: folder.path('.')
  })
  expect(String(printed)).toBe('<p>3.00€ A!</p>\n')
})

test('`extra_templates` are published as they render', async () => {
  const template =
    '{{ config.site_name }} {{ base_url }}{% for item in nav %} {{ item.title }}{% endfor %}{{ no }}\n{{ no() }}'
  const docs = {'index.md': '# A', 'b/list.txt': template}
  const {site} = await homeOf('extra_templates: [b/list.txt, lost.txt]', docs)
  expect(await site.outputs()).toEqual([{outputPath: 'b/list.txt', text: 'S .. A\n{{ no() }}'}])
  expect(site.messages.map(({line, ruleId}) => `${line} ${ruleId}`)).toEqual([
    '2 missing-macro',
    '2 template-error'
  ])
})

test('`git` has the last commit', async () => {
  const folder = siteFolder(macros(), {'index.md': '{{ git.date }}|{{ git.author }}|{{ git.tag }}'})
  const env = {...process.env, GIT_COMMITTER_DATE: '2021-03-09T10:00:00+02:00'}
  const author = ['-c', 'user.name=Potter', '-c', 'user.email=potter@example.com']
  for (const words of ['init', 'commit --allow-empty --no-gpg-sign -m a', 'tag --no-sign v1']) {
    execFileSync('git', [...author, ...words.split(' ')], {
      cwd: folder.path('.'),
      env,
      stdio: 'pipe'
    })
  }
  const {html} = await (await loadSite(folder.path('mkdocs.yml'))).render('index.md')
  expect(html).toBe('<p>2021-03-09 10:00:00+02:00|Potter|v1</p>')
})
