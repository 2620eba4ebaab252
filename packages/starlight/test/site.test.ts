import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {libraryAt} from '../src/config/scripts.js'
import {adaptCss} from '../src/features/extra-css/adapt.js'
import {palettesOf} from '../src/features/palette/palettes.js'
import {loadStarlight} from './support.js'

const urlsOf = ({head}) =>
  head.flatMap(({attrs}) => attrs?.src ?? attrs?.href ?? []).filter((url) => !url.includes('_pymd'))

describe("a site's CSS", () => {
  const adapt = (css, lacks?) =>
    adaptCss(css, {remSize: 1.25, lacks, scheme: 'own'})
      .replace(/:where\(:is\(\.md-typeset.*?\.pymd-tab\)\)/g, '§')
      .replace(/\s/g, '')

  test('gives the brand colours of its only scheme to the other theme', () => {
    const css =
      '[data-md-color-scheme="own"] { --md-primary-fg-color: red; --md-code-bg-color: #fff }'
    expect(adapt(css, 'dark')).toMatch(
      /^:root:root:where\(\[data-theme=dark]\){--md-primary-fg-color:red;?}/
    )
    expect(adapt(css.replace('own', 'unused'), 'dark') + adapt(css)).not.toContain('data-theme')
  })

  test.each([
    ['a, p > b::after { top: .8rem }', 'a§,p>b§::after{top:1rem}'],
    ['.md-typeset > h1 { top: 0 }', ':is(.md-typeset,.pymd-title-box)>h1§{top:0}'],
    ['a:hover:before { content: "1rem" }', 'a:hover§:before{content:"1rem"}'],
    ['body, p { --a: 1; margin: 0 }', 'body,:root:root{--a:1}p§{--a:1;margin:0}'],
    [':root > * { --a: 1 }', ':root>*,:root:root{--a:1}'],
    ['body { margin: 0; nav { top: 0 } }', 'body,:root:root{nav§{top:0}}'],
    ['@media (width > 8rem) { a { top: 0 } }', '@media(width>8rem){a§{top:0}}'],
    ['@keyframes a { to { top: 0 } }', '@keyframesa{to{top:0}}'],
    ['@import url(//example.com/a) print;', '@import"//example.com/a"layer(starlight.site)print;'],
    ['a { top: 0', 'a§{top:0}']
  ])('%s', (css, expected) => expect(adapt(css)).toBe(expected))

  test('gets colours for the theme that the site lacks', () => {
    expect(adapt('a { color: #333; background: none }', 'dark')).toMatch(
      /^a§\{color:#333;color:light-dark\(#333,lch\(from#333.*\);background:none\}$/
    )
  })

  test('is published as a copy, with imports that form a circle', async () => {
    const files = {'a b.css': '@import "c/d.css?1";', 'c/d.css': '@import "../a b.css";'}
    const {build, given} = await loadStarlight('extra_css: ["a b.css?v=2"]', files)
    expect(urlsOf(given)).toEqual(['/a%20b.starlight.css'])
    const copy = readFileSync(join(await build(), 'c/d.starlight.css'), 'utf8')
    expect(copy).toBe('@import "../a b.starlight.css";')
  })
})

test('extra files can be turned off, and one that is missing is a warning', async () => {
  const settings = 'extra_css: [a.css]\nextra_javascript: [b.mjs, {path: c.js}]'
  const files = {'a.css': '', 'b.mjs': ''}
  const {given, warnings} = await loadStarlight(settings, files)
  expect(urlsOf(given)).toEqual(['/b.mjs', '/a.starlight.css'])
  expect(given.head.find(({attrs}) => attrs?.src === '/b.mjs').attrs.type).toBe('module')
  expect(warnings).toEqual([expect.stringMatching(/`extra_javascript` names `c\.js`/)])

  const off = await loadStarlight(settings, files, {extraCss: false, extraJavascript: false})
  expect(urlsOf(off.given)).toEqual([])
  expect(off.given).not.toHaveProperty('extraCss')
  await expect(loadStarlight('', {}, {extraCss: ['a.css']})).rejects.toThrow(/`extraCss`/)
})

test.each([
  ['https://cdn.example.com/ajax/libs/mathjax/2.7.7/MathJax.js?config=TeX-AMS', 'mathjax'],
  ['vendor/mathjax/tex-mml-chtml.js?1', 'mathjax'],
  ['https://example.com/katex@0/dist/contrib/auto-render.min.js', 'katex'],
  ['https://example.com/mermaid@10.9.1/dist/mermaid.min.js', 'mermaid'],
  ['js/mathjax.js', undefined],
  ['js/katex.js', undefined],
  ['js/mermaid.js', undefined]
])('%s is the library %s', (url, name) => expect(libraryAt(url)).toBe(name))

test("takes MathJax's configuration and analytics from templates", async () => {
  const settings = `theme: {name: material, custom_dir: theme}
extra: {analytics: {provider: tally, property: T1}}`
  const {build, given, warnings} = await loadStarlight(settings, {
    'a.md': '',
    '../theme/main.html': '{% block a %}<script>MathJax = {tex: {}}</script>{% endblock %}',
    '../theme/partials/integrations/analytics/tally.html':
      '<script src="/t.js" data-site="{{ config.extra.analytics.property }}" defer></script>'
  })
  expect(warnings).toEqual([])
  expect(given.head.at(-1).attrs).toEqual({src: '/t.js', 'data-site': 'T1', defer: true})
  expect(readFileSync(join(await build(), '_pymd/math-0.js'), 'utf8')).toBe('MathJax = {tex: {}}')
})

test.each([
  ['extra: {consent: {title: C}, analytics: {provider: google, property: G-1}}', /consent/],
  ['extra: {analytics: {provider: tally}}', /`tally` are left out/],
  ['theme: {name: material, font: {text: Lora}}\nplugins: [privacy]', /not loaded from Google/],
  ['theme: {name: material, icon: {logo: material/none-such}}', /install `@mdi\/svg`/]
])('%j asks no other host, and warns', async (settings, warning) => {
  const {given, warnings} = await loadStarlight(settings, {'a.md': ''})
  expect(urlsOf(given)).toEqual([])
  expect(warnings).toContainEqual(expect.stringMatching(warning))
})

test.each([
  [{primary: 'deep purple'}, 'default deep-purple', 'slate deep-purple', 'dark'],
  [[{scheme: 'slate', primary: 'teal'}], 'default teal', 'slate teal', 'light'],
  [
    [{media: '(prefers-color-scheme)'}, {scheme: 'a-dark', primary: 'red'}, {scheme: 'a'}],
    'a undefined',
    'a-dark red',
    undefined
  ]
])('the palette %j has two themes', (palette, ...expected) => {
  const {light, dark, lacks} = palettesOf({settings: {theme: {palette}}})
  const names = [light, dark].map(({scheme, primary}) => `${scheme} ${primary}`)
  expect([...names, lacks]).toEqual(expected)
})
