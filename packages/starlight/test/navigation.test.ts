import {expect, test} from 'vitest'
import {choicesAt} from '../src/features/languages/choices.js'
import {sidebarHtml} from '../src/features/navigation/markup.js'
import {showNavigation} from '../src/features/navigation/route.js'
import {viewOf} from '../src/features/navigation/view.js'
import {loadStarlight} from './support.js'

const link = (title, href = `/${title.toLowerCase()}/`) => ({title, href})
const nav = [
  link('Home', '/'),
  {
    title: 'Guide',
    hasIndex: true,
    children: [link('Guide'), {title: 'Deep', children: [link('A'), link('B')]}]
  },
  {title: 'More', children: [link('C')]}
]
const view = (href, ...features) =>
  viewOf(nav, href, {
    features: features.map((name) => `navigation.${name}`),
    home: '/',
    indexLabel: 'Overview'
  })
const labels = (entries) =>
  entries.map(({label, entries}) => (entries ? `${label}(${labels(entries)})` : label)).join(' ')

test.each([
  ['/a/', [], 'Home Guide(Overview Deep(A B)) More(C)'],
  ['/a/', ['tabs'], 'Guide Deep(A B)'],
  ['/guide/2020/post/', ['tabs'], 'Guide Deep(A B)'],
  ['/', ['tabs'], 'Home'],
  ['/unlisted/', ['tabs'], 'Home Guide(Overview Deep(A B)) More(C)'],
  ['/guide/', ['prune'], 'Home Guide(Overview Deep) More']
])('at %s with %j, the sidebar is %s', (href, features, expected) => {
  expect(labels(view(href, ...features).sidebar)).toBe(expected)
})

test('tabs and the path lead to the first page of each group', () => {
  const {tabs, path} = view('/b/', 'tabs')
  expect(tabs.map(({href, isCurrent}) => href + (isCurrent ? '*' : ''))).toEqual([
    '/',
    '/guide/*',
    '/c/'
  ])
  expect(path).toEqual([link('Home', '/'), link('Guide'), link('Deep', '/a/')])
})

test("a group's own page is its label, and a section cannot be closed", () => {
  const html = sidebarHtml(view('/guide/').sidebar)
  expect(html).toContain('<a href="/guide/" aria-current="page">Guide</a><details open>')
  expect(html).not.toContain('Overview')
  expect(sidebarHtml(view('/', 'sections').sidebar).match(/<details/g)).toHaveLength(1)
})

test('titles stay text', () => {
  const sidebar = viewOf([link('<b>', '/"/')], '/', {features: []}).sidebar
  expect(sidebarHtml(sidebar)).toContain('<a href="/&quot;/">&lt;b&gt;</a>')
})

test("each language has its navigation, among a plugin's entries", () => {
  const entry = (label, attrs = {}) => ({type: 'link', label, attrs})
  const sidebar = [entry('Before'), entry('Ours', {'data-href': '/'}), entry('After')]
  const locals = {t: String, starlightRoute: {entry: {}, locale: 'fr', sidebar}}
  const locales = [{href: '/fr/', nav: [link('Accueil', '/fr/')]}]
  showNavigation({url: {pathname: '/fr/'}, locals}, {href: '/', nav, locales})
  expect(labels(locals.starlightRoute.sidebar)).toBe('Before Accueil After')
})

test('the picker leads to the same page in each language, or to its home page', () => {
  const locales = ['/', '/fr/', '/de/'].map((href) => ({href, name: href}))
  const choices = choicesAt('/fr/a.html', locales, (href) => href !== '/de/a.html')
  expect(choices.map(({value, selected}) => [value, selected])).toEqual([
    ['/a.html', false],
    ['/fr/a.html', true],
    ['/de/', false]
  ])
})

test.each([
  ['theme: {language: he}', {lang: 'he', dir: 'rtl'}],
  ['theme: {direction: rtl}', {lang: 'en', dir: 'rtl'}]
])('%s sets the language and the direction', async (settings, root) => {
  expect((await loadStarlight(settings, {'a.md': ''})).given.locales).toMatchObject({root})
})

test("Astro's own pages stand beside the site's, in `nav` and as targets of links", async () => {
  const pages = {
    'index.md': '[n](<New Page.mdx>)',
    'x.mdx': '# X',
    '../src/content/docs/New Page.mdx': '---\ntitle: New\n---\n<Card />'
  }
  const {entries, given, warnings} = await loadStarlight(
    'nav: [index.md, New Page.mdx, x.mdx]',
    pages
  )
  expect(given.sidebar.map(({label, link}) => label + link)).toEqual([
    'Home/',
    'New/new-page/',
    'X/x/'
  ])
  expect(entries.get('index').rendered.html).toContain('href="/new-page/"')
  expect(entries.get('new-page')).toMatchObject({deferredRender: true, data: {title: 'New'}})
  expect(entries.get('x')).toMatchObject({deferredRender: true, filePath: 'docs/x.mdx'})
  expect(warnings).toEqual([])
})
