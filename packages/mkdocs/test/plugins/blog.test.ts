import {fileURLToPath} from 'node:url'
import {describe, expect, test} from 'vitest'
import {loadSite} from '../../dist/index.js'
import {navLines, siteWith, urlsIn} from '../support/site.js'

const pottery = (options?) =>
  loadSite(fileURLToPath(new URL('../sites/blog-pottery', import.meta.url)), options)
const post = (date, rest = '', text = '') => `---\ndate: ${date}\n${rest}\n---\n${text}`
const blogWith = (options, docs, more = '', load?) =>
  siteWith(`${more}\nplugins: [{blog: {${options}}}]`, {'blog/index.md': '# News', ...docs}, load)
const urls = (site) => site.pages.map(({url}) => url)
const htmlAt = async (site, url) =>
  (await site.render(site.pages.find((page) => page.url === url).path)).html
const problems = ({messages}) =>
  messages.map(({file, line, ruleId}) => `${file.split(/[/\\]/).at(-1)}:${line} ${ruleId}`)
const days = (count) =>
  Object.fromEntries(
    Array.from({length: count}, (_, day) => [
      `blog/posts/p${day + 1}.md`,
      post(`2024-01-0${day + 1}`)
    ])
  )

describe('a whole blog', () => {
  test('has its lists in the navigation, and no posts', async () => {
    const site = await pottery()
    expect(navLines(site.nav).slice(2)).toEqual([
      'Blog:',
      '  Studio notes -> blog/',
      '  Archive:',
      '    2023 -> blog/archive/2023/',
      '    2024 -> blog/archive/2024/',
      '  Categories:',
      '    Glazes -> blog/category/glazes/',
      '    Kiln -> blog/category/kiln/',
      '  Authors:',
      '    The potter -> blog/author/potter/'
    ])
    expect(site.files.map(({url}) => url)).toEqual(['blog/pot.svg'])
    expect(site.messages).toEqual([])
  })

  test('lists pinned posts first, with excerpts whose links lead to the same places', async () => {
    const {html, tocTokens, messages} = await (await pottery()).render('blog/index.md')
    const first = '2023/03/01/the-first-firing-firing/'
    expect(html).toContain(`<h2 id="firing"><a href="${first}">The <em>first</em> firing</a></h2>`)
    expect(urlsIn(html).slice(0, 9)).toEqual([
      ...[first, 'pot.svg', 'author/potter/', 'category/kiln/'],
      ...[`${first}#fn:cone`, '2024/01/31/glazes--slips/', `${first}#results`, 'pot.svg', first]
    ])
    expect(html).not.toContain('cracked')
    expect(html).toContain('<h3 id="celadon">Celadon</h3>')
    expect(tocTokens).toMatchObject([{id: 'studio-notes', children: []}])
    expect(messages).toEqual([])
  })

  test('gives a layout what it shows around a post', async () => {
    expect((await pottery()).page('blog/posts/glazes.md').details.post).toEqual({
      created: {iso: '2024-01-31T00:00:00+00:00', text: 'January 31, 2024'},
      authors: [
        {
          name: 'The potter',
          description: 'Throws and fires',
          avatar: 'blog/pot.svg',
          url: 'blog/author/potter/'
        }
      ],
      categories: [
        {name: 'Glazes', url: 'blog/category/glazes/'},
        {name: 'Kiln', url: 'blog/category/kiln/'}
      ],
      readingTime: {minutes: 1, text: '1 min'},
      isPinned: false,
      isDraft: false,
      related: {
        name: 'Related links',
        children: [
          {name: 'Tags', url: 'tags/'},
          {
            name: 'Earlier',
            children: [
              {name: 'The first firing', url: 'blog/2023/03/01/the-first-firing-firing/#results'}
            ]
          }
        ]
      },
      blog: {name: 'Studio notes', url: 'blog/'},
      newer: {name: 'The first firing', url: 'blog/2023/03/01/the-first-firing-firing/'},
      older: {name: 'Old wheel', url: 'blog/2023/07/14/old-wheel/'}
    })
  })

  test('has drafts only where they are wanted', async () => {
    expect(urls(await pottery())).not.toContain('blog/2024/05/01/not-yet/')
    expect(urls(await pottery({drafts: true}))).toContain('blog/2024/05/01/not-yet/')
    const docs = {
      'blog/posts/a.md': post('2999-01-01'),
      'blog/posts/b.md': post('2999-01-01', 'draft: false')
    }
    const site = await blogWith('draft_if_future_date: true, archive: false', docs)
    expect(urls(site)).toEqual(['blog/', 'blog/2999/01/01/b/'])
  })
})

test.each([
  ['', 'title: Äb c', '# Other', 'blog/2024/01/31/%C3%A4b-c/'],
  ['', 'slug: My Slug', '', 'blog/2024/01/31/My%20Slug/'],
  ['', '', 'Setext\n===', 'blog/2024/01/31/a-b/'],
  ['post_url_format: "{categories}/{file}"', '', '', 'blog/a_b/'],
  [
    'post_url_format: "{categories}/{slug}", post_url_max_categories: 2',
    'categories: [X, Y, Z]',
    '',
    'blog/x/y/a-b/'
  ],
  ['post_url_date_format: "yy-MMM"', '', '', 'blog/24-Jan/a-b/'],
  [
    'post_slugify: !!python/object/apply:pymdownx.slugs.slugify {}, post_slugify_separator: _',
    '',
    '# A B',
    'blog/2024/01/31/A_B/'
  ],
  ['blog_dir: ., post_dir: blog/posts', '', '', '2024/01/31/a-b/']
])('the URL of a post with {%s} and {%s}', async (options, header, text, url) => {
  const site = await blogWith(options, {
    'blog/posts/a_b.md': post('2024-01-31 23:30:00 -05:00', header, text)
  })
  expect(site.page('blog/posts/a_b.md').url).toBe(url)
})

test('paging follows its format, and further pages repeat the introduction on request', async () => {
  const format = 'pagination_format: "$link_previous ~1~ $link_last $page/$page_count"'
  const docs = {...days(7), 'blog/index.md': '# News\n\n[A](posts/p1.md)'}
  const site = await blogWith(
    `pagination_per_page: 1, pagination_keep_content: true, ${format}`,
    docs
  )
  const html = await htmlAt(site, 'blog/page/4/')
  expect(html.match(/<nav.*/s)[0].replace(/<.*?>/g, '')).toBe('‹ 1 … 3 4 5 … 7 » 4/7')
  expect(urlsIn(html).slice(0, 3)).toEqual([
    '../../2024/01/01/p1/',
    '../../2024/01/04/p4/',
    '../3/'
  ])
  expect(urls(site)).toContain('blog/archive/2024/page/7/')
})

test('an excerpt may end inside raw HTML, whose links are moved too', async () => {
  const text = '<div>\n<img src="../a.png">\n<!-- more -->\nRest\n</div>'
  const site = await blogWith('blog_toc: true', {'blog/posts/a.md': post('2024-01-31', '', text)})
  const {html, tocTokens} = await site.render('blog/index.md')
  expect(html).toMatch(/<div>\n<img src="2024\/01\/31\/a.png">\s*<\/div>\s*<\/div>/)
  expect(tocTokens[0].children).toMatchObject([{name: 'A'}])
})

test("labels and dates are in the site's language", async () => {
  const options = 'archive_date_format: LLLL yyyy, post_date_format: d MMMM'
  const site = await blogWith(options, days(1), 'theme: {name: material, language: ru}')
  expect(navLines(site.nav).slice(2)).toEqual(['  Архив:', '    январь 2024 -> blog/archive/2024/'])
  expect(site.page('blog/posts/p1.md').details.post.created.text).toBe('1 января')
})

test('reading time counts words and images, but no markup', async () => {
  const text = `${'word [a](https://example.com/b/c) '.repeat(50)}![x](a.png) <!-- ${'no '.repeat(99)} -->`
  const site = await blogWith('post_readtime_words_per_minute: 60', {
    'blog/posts/a.md': post('2024-01-31', '', text),
    'blog/posts/b.md': post('2024-01-30', 'readtime: 9')
  })
  expect(site.pages.flatMap(({details}) => details?.post.readingTime.minutes ?? [])).toEqual([2, 9])
})

test("a page at a category's path introduces it, and a blog's pages keep their titles", async () => {
  const docs = {
    'blog/category/b.md': '# Own',
    'blog/posts/a.md': post('2024-01-31', 'categories: [A, B]'),
    'blog/posts/b.md': post('2024-01-30', 'categories: [b]')
  }
  const order =
    'categories_sort_by: !!python/name:material.plugins.blog.view_post_count , categories_sort_reverse: true'
  const site = await blogWith(`archive: false, ${order}`, docs, 'nav: [{S: [{T: blog/index.md}]}]')
  expect(navLines(site.nav)).toEqual([
    ...['S:', '  News -> blog/', '  Categories:'],
    ...['    Own -> blog/category/b/', '    A -> blog/category/a/']
  ])
})

test('each instance has its own posts, and a first page is made if there is none', async () => {
  const site = await siteWith(
    'plugins: [{blog: {archive: false}}, {blog: {blog_dir: news, archive: false}}]',
    {
      'blog/posts/a.md': post('2024-01-31'),
      'news/posts/b.md': post('2024-01-31')
    }
  )
  expect(urlsIn(await htmlAt(site, 'blog/'))).toEqual(['2024/01/31/a/'])
  expect(urlsIn(await htmlAt(site, 'news/'))).toEqual(['2024/01/31/b/'])
})

test('a fault names its file, and the other posts are published', async () => {
  const site = await blogWith('categories_allowed: [A], archive: false, categories: false', {
    'blog/posts/a.md': post('2024-02-30'),
    'blog/posts/b.md': '# No header',
    'blog/posts/c.md': post('2024-01-31', 'authors: [constructor]\ncategories: [B]'),
    'blog/posts/d.md': post('2024-01-31', 'slug: ../../../../../x'),
    'blog/posts/e.md': post('2024-01-31', 'links: [no.md, "javascript:x"]')
  })
  expect(problems(site)).toEqual([
    ...['a.md:2 invalid-date', 'b.md:undefined invalid-date', 'c.md:3 unknown-author'],
    ...['c.md:4 unknown-category', 'd.md:3 invalid-slug', 'e.md:3 missing-target']
  ])
  expect(site.messages[0].reason).toContain('"2024-02-30" is not a date')
  expect(urls(site)).toEqual(['blog/', 'blog/2024/01/31/c/', 'blog/2024/01/31/e/'])
  expect(site.page('blog/posts/e.md').details.post.related.children).toEqual([
    {name: 'no.md'},
    {name: 'javascript:x'}
  ])
})

test("a post's dead link or broken snippet does not spread to its lists", async () => {
  const docs = {
    'blog/posts/a.md': post('2024-01-31', '', '[Dead](no.md)'),
    'blog/posts/b.md': post('2024-01-30', '', '--8<-- "no.txt"')
  }
  const site = await blogWith(
    '',
    docs,
    'markdown_extensions: [{pymdownx.snippets: {check_paths: true}}]'
  )
  const {html, messages} = await site.render('blog/index.md')
  expect([urlsIn(html).includes('2024/01/30/b/'), messages]).toEqual([true, []])
  expect((await site.render('blog/posts/a.md')).messages).toHaveLength(1)
})

test('with a sanitizer, a list shows none of its own tags, and no link leads to a script', async () => {
  const site = await blogWith(
    'pagination_if_single_page: true',
    {
      'blog/.authors.yml': 'authors: {a: {name: <b>, url: " JavaScript:x"}}',
      'blog/posts/a.md': post('2024-01-31', 'authors: [a]', '<script>')
    },
    'markdown_extensions: [bleach]'
  )
  expect((await htmlAt(site, 'blog/')).match(/&lt;\w+/g)).toEqual(['&lt;b', '&lt;script'])
  expect(site.page('blog/posts/a.md').details.post.authors).toEqual([{name: '<b>'}])
  expect(site.messages).toMatchObject([{ruleId: 'invalid-authors'}])
})

describe('with other plugins', () => {
  const languages = 'languages: [{locale: en, name: E, default: true}, {locale: fr, name: F}]'
  const listed = async (site, url) => urlsIn(await htmlAt(site, url))

  test('each language has its posts, or else those of the default one', async () => {
    const site = await siteWith(`plugins: [blog, {i18n: {${languages}}}]`, {
      'blog/index.md': '# News',
      'blog/posts/a.md': post('2024-01-31', 'categories: [A]'),
      'blog/posts/a.fr.md': post('2024-01-31', 'categories: [A]', '# Un'),
      'blog/posts/b.md': post('2024-01-30', '', '![](b.png)'),
      'blog/posts/b.png': ''
    })
    expect(await listed(site, 'blog/')).toEqual([
      '2024/01/31/a/',
      'category/a/',
      '2024/01/30/b/',
      'b.png'
    ])
    expect(await listed(site, 'fr/blog/')).toEqual([
      '2024/01/31/un/',
      'category/a/',
      '2024/01/30/b/',
      '../../blog/b.png'
    ])
    expect(navLines(site.locales[1].nav).slice(-2)).toEqual([
      '  Catégories:',
      '    A -> fr/blog/category/a/'
    ])
    expect(site.messages).toEqual([])
  })

  test.each([
    'blog',
    '{blog: {blog_dir: en/blog}}',
    '{blog: {blog_dir: en/blog}}, {blog: {blog_dir: fr/blog}}'
  ])('languages in folders, with %s', async (blogs) => {
    const site = await siteWith(
      `plugins: [${blogs}, {i18n: {docs_structure: folder, ${languages}}}]`,
      {
        'en/blog/index.md': '# News',
        'en/blog/posts/a.md': post('2024-01-31'),
        'fr/blog/index.md': '# Nouvelles',
        'fr/blog/posts/b.md': post('2024-01-30')
      }
    )
    expect(await listed(site, 'blog/')).toEqual(['2024/01/31/a/'])
    expect(await listed(site, 'fr/blog/')).toEqual(['2024/01/31/a/', '2024/01/30/b/'])
    expect(site.messages).toEqual([])
  })

  test.each([
    ['awesome-pages', {'blog/.pages': 'title: T\nnav: [...]'}, ['T:', '  News -> blog/']],
    ['awesome-nav', {'blog/.nav.yml': 'title: T'}, ['T:', '  News -> blog/']],
    ['section-index', {}, ['Blog:']]
  ])('the archive joins the section that %s makes', async (plugin, docs, start) => {
    const site = await siteWith(`plugins: [blog, ${plugin}]`, {
      'blog/index.md': '# News',
      ...days(1),
      ...docs
    })
    expect(navLines(site.nav)).toEqual([...start, '  Archive:', '    2024 -> blog/archive/2024/'])
  })
})

test('a broken file of authors is one message', async () => {
  const site = await blogWith('', {
    'blog/.authors.yml': 'authors:\n  a: [\n',
    'blog/posts/a.md': post('2024-01-31', 'authors: [a]')
  })
  expect(problems(site)).toEqual([expect.stringMatching(/^\.authors\.yml:\d invalid-authors/)])
})

test.each([
  'pagination_per_page: 0',
  'post_url_format: "{year}"',
  'blog_dir: ../x',
  'post_excerpt: maybe'
])('the option {%s} is refused', (option) =>
  expect(blogWith(option, {})).rejects.toThrow(option.split(':')[0])
)

test("a site's own function is a warning, until it is given in JavaScript", async () => {
  const option = 'post_slugify: !!python/name:own.slugify '
  expect((await blogWith(option, days(1))).messages).toMatchObject([{ruleId: 'python-function'}])
  const pluginOptions = {blog: {post_slugify: (text, separator) => text + separator}}
  const site = await blogWith(option, days(1), '', {pluginOptions})
  expect([site.page('blog/posts/p1.md').url, site.messages]).toEqual(['blog/2024/01/01/P1-/', []])
})

test.each([
  ['[index.md]', 'Home'],
  ['[{News: [index.md]}]', 'Index']
])('with the nav %s, a further page is called %s, as the first is', async (nav, title) => {
  const docs = {'index.md': '', 'posts/a.md': post('2024-01-01'), 'posts/b.md': post('2024-01-02')}
  const plugins = 'plugins: [{blog: {blog_dir: ., pagination_per_page: 1}}]'
  const site = await siteWith(`nav: ${nav}\n${plugins}`, docs)
  const titleAt = async (url) =>
    (await site.render(site.pages.find((page) => page.url === url).path)).title
  expect([await titleAt(''), await titleAt('page/2/')]).toEqual([title, title])
})
