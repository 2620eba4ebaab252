import {expect, test} from 'vitest'
import {load, post, problems, urls} from './support.js'

const dated = (title, date, rest = '') =>
  `Title: ${title}\nDate: ${date}\nTags: t\n${rest}\n\nText.`
const files = {
  'a.md': dated('A', '2020-01-05'),
  'b.md': dated('B', '2020-02-05'),
  'c.md': dated('C', '2021-02-05'),
  'c-fr.md': dated('C', '2021-02-06', 'Lang: fr'),
  'd.md': dated('D', '2021-03-05', 'Status: hidden')
}
const pagesOf = ({lists}, type) =>
  lists
    .filter((list) => list.type === type)
    .map(({outputPath, articles}) => `${outputPath} ${articles}`)
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])

test('the default lists and feeds', async () => {
  const blog = await load(files, {AUTHOR: 'Jo'})
  expect(urls(blog.lists).join(' ')).toBe(
    'index.html tags.html categories.html authors.html archives.html tag/t.html category/misc.html author/jo.html'
  )
  expect(urls(blog.feeds).map((url) => url.slice(6))).toEqual(
    'all.atom.xml misc.atom.xml jo.atom.xml jo.rss.xml all-fr.atom.xml all-en.atom.xml'.split(' ')
  )
})

test.each([
  [{}, ['index.html c.md,b.md', 'index2.html a.md']],
  [{DEFAULT_ORPHANS: 1}, ['index.html c.md,b.md,a.md']],
  [{PAGINATED_TEMPLATES: {tag: 1}}, ['index.html c.md,b.md,a.md']],
  [
    {
      PAGINATED_TEMPLATES: {index: 1},
      PAGINATION_PATTERNS: [
        [2, '{base_name}/{number}/', '{base_name}/{number}/index.html'],
        [1, '{url}', '{save_as}'],
        [-1, 'last', 'last{extension}']
      ]
    },
    ['index.html c.md', '2/index.html b.md', 'last.html a.md']
  ]
])('pages with %j', async (settings, expected) => {
  expect(pagesOf(await load(files, {DEFAULT_PAGINATION: 2, ...settings}), 'index')).toEqual(
    expected
  )
})

test('a page knows its neighbours', async () => {
  const {lists} = await load(files, {DEFAULT_PAGINATION: 1})
  expect(lists.find(({url}) => url === 'tag/t2.html').pagination).toEqual({
    page: 2,
    pages: 3,
    previous: 'tag/t.html',
    next: 'tag/t3.html'
  })
})

test('archives by period', async () => {
  const blog = await load(files, {
    YEAR_ARCHIVE_SAVE_AS: '{date:%Y}/index.html',
    MONTH_ARCHIVE_SAVE_AS: '{date:%Y/%b}.html',
    NEWEST_FIRST_ARCHIVES: false
  })
  expect(pagesOf(blog, 'period')).toEqual([
    '2020/index.html a.md,b.md',
    '2021/index.html c.md',
    '2020/Jan.html a.md',
    '2020/Feb.html b.md',
    '2021/Feb.html c.md'
  ])
  expect(blog.lists.at(-1)).toMatchObject({name: 'February 2021', period: [2021, 2]})
})

test('a page may take the place of a list, but two lists in one place are a warning', async () => {
  const blog = await load(
    {'a.md': post('A', 'Tags: misc'), 'pages/b.md': 'Title: B\nSave_as: index.html'},
    {TAG_SAVE_AS: '{slug}.html', CATEGORY_SAVE_AS: '{slug}.html'}
  )
  expect([pagesOf(blog, 'index'), pagesOf(blog, 'category')]).toEqual([[], []])
  expect(problems(blog)).toEqual([' duplicate-output'])
})

test('a name without a slug is a message for its post', async () => {
  const blog = await load({'a.md': post('A', 'Tags: ???, t')}, {TAG_SAVE_AS: '{slug}/index.html'})
  expect([problems(blog), pagesOf(blog, 'tag')]).toEqual([
    ['a.md invalid-name'],
    ['t/index.html a.md']
  ])
})

test("feeds have Pelican's ids, and links that start at `SITEURL`", async () => {
  const {feeds} = await load(
    {
      ...files,
      'e.md': 'Title: <b>E</b> &amp; Vec<T>\nSlug: é\nDate: 2022-01-01 0:30\n\n[a]({filename}a.md)'
    },
    {
      SITEURL: 'https://Example.com:8080/blog',
      RELATIVE_URLS: true,
      TIMEZONE: 'Asia/Tokyo',
      FEED_RSS: 'rss.xml',
      FEED_MAX_ITEMS: 2,
      FEED_APPEND_REF: true
    }
  )
  const [rss, atom] = feeds.map(({text}) => text)
  const first = 'tag:example.com,2022-01-01:/blog/é.html'
  expect(all(rss, /<guid.*?>(.*)</g)).toEqual([first, 'tag:example.com,2021-02-05:/blog/c.html'])
  expect(all(atom, /<id>(tag.*)</g)).toEqual([first, 'tag:example.com,2021-02-06:/blog/c-fr.html'])
  expect(rss).toContain('<link>https://Example.com:8080/blog/%C3%A9.html?ref=feed</link>')
  expect(atom).toContain('<title>E &amp; Vec&lt;T&gt;</title>')
  expect(atom).toContain('&lt;a href="https://Example.com:8080/blog/a.html"&gt;')
})
