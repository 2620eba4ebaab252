import {expect, test} from 'vitest'
import {loadStarlight} from './support.js'

const post = (date, rest = '') => `---\ndate: ${date}\n${rest}\n---\n# Post`
const hrefs = (html) => html.match(/(?<= (?:href|src)=")[^"]*/g)
const styles = ({data}) =>
  data.head.flatMap(({attrs}) => /(?<=_pymd\/)(?:posts|tags)/.exec(attrs?.href) ?? [])

test('a post has its facts, tags and neighbours, with links below the base', async () => {
  const settings = `site_url: https://example.com/t/
plugins: [{blog: {post_url_format: "{file}"}}, tags]`
  const {entries} = await loadStarlight(settings, {
    'index.md': '',
    'tags.md': '<!-- material/tags -->',
    'me.png': '',
    'blog/.authors.yml': 'authors: {a: {name: A <b>, avatar: me.png, url: "https://example.org"}}',
    'blog/posts/old.md': post('2024-01-01'),
    'blog/posts/new.md': post(
      '{created: 2024-02-01, updated: 2024-03-01T23:00:00-05:00}',
      'authors: [a]\ncategories: [C]\ntags: [T]\nlinks: [index.md]'
    )
  })
  const entry = entries.get('blog/new')
  expect(hrefs(entry.rendered.html)).toEqual([
    ...['/t/blog/', '/t/blog/category/c/', '/t/me.png', 'https://example.org'],
    ...['/t/tags/#tag:t', '/t/']
  ])
  expect(entry.rendered.html).not.toContain('<b>')
  expect(entry.data).toMatchObject({
    prev: {link: '/t/blog/old/'},
    next: false,
    lastUpdated: new Date('2024-03-01')
  })
  expect(['blog/new', 'blog', 'tags', 'index'].map((id) => styles(entries.get(id)))).toEqual([
    ['tags', 'posts'],
    ['posts'],
    ['tags'],
    []
  ])
})

test("tags get the theme's icons, and a page can hide its own", async () => {
  const settings = `theme: {name: material, icon: {tag: {web: material/web}}}
extra: {tags: {HTML: web}}
plugins: [tags]`
  const {entries} = await loadStarlight(settings, {
    'a.md': '---\ntags: [HTML]\n---\n',
    'b.md': '---\ntags: [HTML]\nhide: [tags]\n---\n'
  })
  expect(entries.get('a').rendered.html).toContain('<span class="md-tag md-tag--web">HTML</span>')
  expect(JSON.stringify(entries.get('a').data.head)).toMatch(/md-tag--web::before.*%3Csvg/)
  expect(entries.get('b').rendered.html).not.toContain('HTML')
})

test('a page has its date as `lastUpdated`, and the feeds in its head', async () => {
  const settings = `site_url: https://example.com/t/
plugins:
  - git-revision-date-localized: {fallback_to_build_date: true}
  - rss: {json_feed_enabled: false}`
  const {data} = (await loadStarlight(settings, {'a.md': ''})).entries.get('a')
  expect(data.lastUpdated).toBeInstanceOf(Date)
  expect(
    data.head.filter(({attrs}) => attrs?.rel === 'alternate').map(({attrs}) => attrs.href)
  ).toEqual(['/t/feed_rss_created.xml', '/t/feed_rss_updated.xml'])
})
