// The values are those of mkdocs-static-i18n 1.3.1.
import {relative} from 'node:path'
import {describe, expect, test} from 'vitest'
import {urlsIn} from '../support/site.js'
import {outline, siteOf} from './nav-support.js'

const settingsWith = ({options = '', french = '', plugins = '', others = ''} = {}) => `${others}
plugins:
  - i18n:
      ${options}
      languages:
        - {locale: fr, name: Français, ${french}}
        - {locale: en, name: English, default: true}
        - {locale: de, name: Deutsch, build: false}
  ${plugins}`
const inFolders = {options: 'docs_structure: folder'}

const sourcesOf = ({pages, files, docsDir}) =>
  [...pages, ...files].map(({url, sourcePath}) => `${url}<${relative(docsDir, sourcePath)}`).sort()
const navsOf = ({locales}) => locales.map(({nav}) => outline(nav))
const render = (site, url) => site.render(site.pages.find((page) => page.url === url).path)

describe('with suffixes', () => {
  const pages = 'index.md a.en.md a.fr.md b.fr.md c.de.md d.es.md i.png i.fr.png j.png k.ui.js'

  test('each language has its files, and the default one stands in', async () => {
    const links = '[](a.md) [](b.md) ![](i.png) ![](j.png)'
    const site = await siteOf(settingsWith(), pages, {'index.md': links})
    expect(sourcesOf(site)).toEqual([
      '<index.md',
      'a/<a.en.md',
      'fr/<index.md',
      'fr/a/<a.fr.md',
      'fr/b/<b.fr.md',
      'fr/i.png<i.fr.png',
      'i.png<i.png',
      'j.png<j.png',
      'k.ui.js<k.ui.js'
    ])
    expect(site.locales).toMatchObject([
      {locale: 'en', name: 'English', url: ''},
      {locale: 'fr', name: 'Français', url: 'fr/'}
    ])
    expect(navsOf(site)).toEqual(['Home=, A=a/', 'Index=fr/, A=fr/a/, B=fr/b/'])
    expect(urlsIn((await render(site, '')).html)).toEqual(['a/', 'b.md', 'i.png', 'j.png'])
    expect(urlsIn((await render(site, 'fr/')).html)).toEqual(['a/', 'b/', 'i.png', '../j.png'])
    expect(site.messages).toMatchObject([{ruleId: 'unlisted-language', fatal: undefined}])
  })

  test.each([
    ['fallback_to_default: false', ['Home=, A=a/', 'A=fr/a/, B=fr/b/']],
    ['build_only_locale: fr', ['Home=, A=a/, B=b/']]
  ])('%s', async (options, navs) => {
    expect(navsOf(await siteOf(settingsWith({options}), pages))).toEqual(navs)
  })
})

describe('with folders', () => {
  const pages = 'en/index.md en/a.md en/z/x.md fr/a.md fr/y/x.md assets/i.png'

  test("the languages' folders are lifted out of the URLs and the navigation", async () => {
    const links = '[](index.md) [](../en/z/x.md) [](fr/y/x.md) ![](../assets/i.png)'
    const site = await siteOf(settingsWith(inFolders), pages, {'fr/a.md': links})
    expect(navsOf(site)).toEqual([
      'Index=, A=a/, Z[X=z/x/]',
      'Index=fr/, A=fr/a/, Y[X=fr/y/x/], Z[X=fr/z/x/]'
    ])
    expect(urlsIn((await render(site, 'fr/a/')).html)).toEqual([
      '../',
      '../z/x/',
      '../y/x/',
      '../../assets/i.png'
    ])
  })

  test('`nav` names pages without their language, and its titles are translated', async () => {
    const settings = settingsWith({
      ...inFolders,
      french: 'nav_translations: {T: Tf, S: Sf, Home: Accueil}',
      others: 'nav: [{T: a.md}, {S: [z/x.md]}]',
      plugins: '- section-index'
    })
    const site = await siteOf(settings, pages)
    expect(navsOf(site)).toEqual(['T=a/, S=z/x/[]', 'Tf=fr/a/, Sf=fr/z/x/[]'])
    expect((await render(site, 'fr/z/x/')).title).toBe('Sf')
  })

  test('a language has its own `.nav.yml`', async () => {
    const site = await siteOf(settingsWith({...inFolders, plugins: '- awesome-nav'}), pages, {
      'en/.nav.yml': 'nav: [E: a.md]',
      'fr/.nav.yml': 'nav: [F: a.md]'
    })
    expect(navsOf(site).map((nav) => nav.split(',')[0])).toEqual(['E=a/', 'F=fr/a/'])
  })
})

test('a language has settings of its own', async () => {
  const settings = settingsWith({
    others: 'extra: {a: 1, b: 1}\ntheme: {name: material, palette: [{scheme: x, primary: red}]}',
    french: 'site_name: F, nav: [B: a.md], extra: {b: 2}, theme: {palette: [{primary: blue}]}'
  })
  const site = await siteOf(settings, 'a.md')
  expect(navsOf(site)).toEqual(['A=a/', 'B=fr/a/'])
  expect(site.locales.map(({settings}) => settings)).toMatchObject([
    {site_name: 'S', extra: {a: 1, b: 1}, theme: {language: 'en'}},
    {
      site_name: 'F',
      extra: {a: 1, b: 2},
      theme: {name: 'material', language: 'fr', palette: [{scheme: 'x', primary: 'blue'}]}
    }
  ])
})

test("a mistake in a language's `nav` is reported at its own line", async () => {
  const settings = settingsWith({others: 'nav: [a.md]', french: 'nav: [gone.md]'})
  expect((await siteOf(settings, 'a.md')).messages).toContainEqual(
    expect.objectContaining({ruleId: 'missing-nav-target', line: 7})
  )
})

test('admonitions without a title get that of the language', async () => {
  const settings = settingsWith({
    others: 'markdown_extensions: [admonition, pymdownx.details]',
    french: 'admonition_translations: [{Tip: Conseil}]'
  })
  const site = await siteOf(settings, 'a.md', {'a.md': '!!! tip\n\n??? tip\n\n!!! tip "Own"'})
  const titlesAt = async (url) => (await render(site, url)).html.match(/(?<=>)\w+/g)
  expect(await titlesAt('a/')).toEqual(['Tip', 'Tip', 'Own'])
  expect(await titlesAt('fr/a/')).toEqual(['Conseil', 'Conseil', 'Own'])
})

test('the older map of languages forwards from the copy of the default one', async () => {
  const settings = `nav: [T: a.md]
plugins:
  - i18n:
      default_language: en
      languages: {en: English, fr: {name: Français, site_name: F}}
      nav_translations: {fr: {T: Tf}}`
  const site = await siteOf(settings, 'a.md')
  expect(navsOf(site)).toEqual(['T=a/', 'Tf=fr/a/'])
  expect([site.locales[0].name, site.redirects, site.messages]).toEqual([
    'English',
    {'en/a/': 'a/'},
    []
  ])
})

test.each([
  ['{languages: [{locale: en}]}', /`languages` must be a list in which one has `default: true`/],
  ['{languages: [{locale: ../x, default: true}]}', /`locale` must be a code such as `pt_BR`/],
  ['{languages: [{locale: en, default: true}, {locale: en}]}', /`locale` must be listed once/],
  ['{languages: [en]}', /`languages` must be a list of maps/],
  ['{docs_structure: flat}', /`docs_structure` must be `suffix` or `folder`, not "flat"/]
])('refuses %s', async (options, error) => {
  await expect(siteOf(`plugins: [i18n: ${options}]`, 'a.md')).rejects.toThrow(error)
})
