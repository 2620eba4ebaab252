import {symlinkSync, utimesSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {loadBlog} from '../src/index.js'
import {load, only, post, problems, targets, urls, write} from './support.js'

test('an article is plain data', async () => {
  const header = 'Tags: sea, walks, sea\nAuthors: Doe, Jo; Al\nSummary: Note: *low*\nMood: calm'
  const blog = await load(
    {'trips/a.md': post('Low tide', `${header}\n\nOut.`)},
    {TIMEZONE: 'Asia/Tokyo'}
  )
  expect(JSON.parse(JSON.stringify(blog.articles))).toStrictEqual(blog.articles)
  expect(blog.articles).toEqual([
    {
      type: 'article',
      path: 'trips/a.md',
      url: 'low-tide.html',
      outputPath: 'low-tide.html',
      slug: 'low-tide',
      title: 'Low tide',
      date: '2020-07-01T09:30:00+09:00',
      localeDate: 'Wed 01 July 2020',
      tags: ['sea', 'walks'],
      category: 'trips',
      authors: ['Doe, Jo', 'Al'],
      lang: 'en',
      status: 'published',
      listed: true,
      translations: [],
      summary: '<p>Note: <em>low</em></p>',
      html: '<p>Out.</p>',
      metadata: expect.objectContaining({mood: 'calm'})
    }
  ])
  expect(blog.authors[1]).toEqual({
    name: 'Doe, Jo',
    slug: 'doe-jo',
    url: 'author/doe-jo.html',
    outputPath: 'author/doe-jo.html',
    articles: ['trips/a.md']
  })
})

describe('addresses', () => {
  test.each([
    ['Ça & <b>là</b> — ß', {}, 'ca-la-ss'],
    ['Привет, мир!', {}, 'privet-mir'],
    ['你好 しち 😀', {}, 'ni-hao-shichi'],
    ['Ça va_bien', {SLUGIFY_USE_UNICODE: true, SLUGIFY_PRESERVE_CASE: true}, 'Ça-va_bien'],
    ['Title', {SLUGIFY_SOURCE: 'basename'}, 'a'],
    [
      'C++ is $1',
      {
        SLUG_REGEX_SUBSTITUTIONS: [
          ['c\\+\\+', 'cpp'],
          ['(?u)\\A(?P<a>\\w+)\\ (\\w+)', '\\2-\\g<a>'],
          ['[^\\w-]', '']
        ]
      },
      'is-cpp1'
    ]
  ])('the slug of %j', async (title, settings, slug) => {
    expect((await only(post(title), settings)).slug).toBe(slug)
  })

  test("take the date in the blog's zone, and any field", async () => {
    const article = await only('Title: A\nDate: 2020-01-01 0:30\nSeries: s', {
      TIMEZONE: 'Pacific/Auckland',
      AUTHOR: 'Jo Ann',
      ARTICLE_URL: '{category}/{author}/{series}/{date:%Y/%b/%-d}/{date.month:02d}/{slug}/'
    })
    expect(article.url).toBe('misc/jo-ann/s/2020/Jan/1/01/a/')
  })

  test('come from the header first', async () => {
    const {pages} = await load({'pages/a.md': '\uFEFFTitle: A\r\nURL:\r\nSave_as: index.html'})
    expect(pages).toMatchObject([{url: '', outputPath: 'index.html'}])
  })
})

test("the file's name and folder fill in the header", async () => {
  const files = {'x/2019-05-01-sea.md': 'Title: A\nCategory:', 'x/b.md': post('B', 'Category: Y')}
  expect((await load(files)).articles).toMatchObject([
    {category: 'Y'},
    {category: 'x', date: '2019-05-01T00:00:00+00:00'}
  ])
  const settings = {
    FILENAME_METADATA: '(?P<date>[\\d-]{10})-(?P<slug>.*)',
    USE_FOLDER_AS_CATEGORY: false
  }
  expect((await load(files, settings)).articles[1]).toMatchObject({slug: 'sea', category: 'misc'})
})

test('`DEFAULT_DATE`', async () => {
  const PATH = write({'a.md': 'Title: A'})
  utimesSync(join(PATH, 'a.md'), 86_400, 86_400)
  const dateWith = async (DEFAULT_DATE) =>
    (await loadBlog({PATH, DEFAULT_DATE, TIMEZONE: 'Asia/Tokyo'})).articles[0].date
  expect(await dateWith('fs')).toBe('1970-01-02T09:00:00+09:00')
  expect(await dateWith([2012, 3, 2, 14])).toBe('2012-03-02T14:00:00+09:00')
})

test('drafts stay apart; hidden entries and translations are online, but not listed', async () => {
  const blog = await load(
    {
      'a.md': post('A', 'Tags: t'),
      'a-fr.md': post('A', 'Lang: fr\nTags: t'),
      'b.md': post('B', 'Status: Hidden\nTags: u'),
      'c.md': 'Title: C\nStatus: draft',
      'd.md': 'Title: D\nDate: 2999-01-01',
      'pages/e.md': 'Title: E',
      'pages/f.md': 'Title: F\nStatus: draft'
    },
    {WITH_FUTURE_DATES: false}
  )
  expect(urls(blog.articles).sort()).toEqual(['a-fr.html', 'a.html', 'b.html'])
  expect(blog.articles.filter(({listed}) => listed)).toMatchObject([
    {url: 'a.html', translations: [{lang: 'fr', url: 'a-fr.html'}]}
  ])
  expect(urls(blog.pages)).toEqual(['pages/e.html'])
  expect(urls(blog.drafts)).toEqual(['drafts/c.html', 'drafts/d.html', 'drafts/pages/f.html'])
  expect(blog.tags).toMatchObject([{name: 't', articles: ['a.md']}])
})

test.each([
  ['One *two three* four', {}, '<p>One <em>two …</em></p>'],
  ["It's well-known too", {SUMMARY_END_SUFFIX: ''}, "<p>It's well-known</p>"],
  ['<p>caf&eacute;s<br>&amp; b c</p>', {}, '<p>caf&eacute;s<br>&amp; b …</p>'],
  ['你好世界', {}, '<p>你好 …</p>'],
  ['One', {}, '<p>One</p>'],
  [
    "```text\nit's\n```",
    {},
    '<div class="highlight">\n<pre><span></span><code>it\'s …</code></pre></div>'
  ],
  ['a b c\n\nd', {SUMMARY_MAX_LENGTH: null, SUMMARY_MAX_PARAGRAPHS: 1}, '<p>a b c</p>']
])('the summary of %j', async (text, settings, summary) => {
  const article = await only(post('A', `\n${text}`), {SUMMARY_MAX_LENGTH: 2, ...settings})
  expect(article.summary).toBe(summary)
})

describe('links', () => {
  const text = `Summary: ![a]({static}/images/a b.png)

[a]({filename}../pages/b.md#top) [a](|filename|/pages/b.md) ![a]({filename}/images/a%20b.png)
[a]({attach}f/c.pdf?p=1) <img data-src='{static}é.png'> [a]({tag}A b) [a]({category}x)
[a]({author}Jo) [a]({index}) \`{static}a\``
  const files = {
    'x/a.md': post('A', text),
    'pages/b.md': 'Title: B',
    ...Object.fromEntries(
      ['images/a b.png', 'x/f/c.pdf', 'x/é.png', 'x/unused'].map((path) => [path, ''])
    )
  }
  const settings = {ARTICLE_SAVE_AS: 'posts/{slug}/index.html', SITEURL: '/blog/'}

  test('resolve, and publish the files that they name', async () => {
    const blog = await load(files, settings)
    expect(targets(blog.articles[0].html)).toEqual([
      '/blog/pages/b.html#top',
      '/blog/pages/b.html',
      '/blog/images/a b.png',
      '/blog/posts/a/f/c.pdf?p=1',
      '/blog/x/é.png',
      '/blog/tag/a-b.html',
      '/blog/category/x.html',
      '/blog/author/jo.html',
      '/blog/index.html'
    ])
    expect(blog.articles[0].html).toContain('<code>{static}a</code>')
    expect(targets(blog.articles[0].summary)).toEqual(['/blog/images/a b.png'])
    expect(urls(blog.files)).toEqual(['images/a b.png', 'posts/a/f/c.pdf', 'x/é.png'])
    expect(blog.messages).toEqual([])
  })

  test('are relative with `RELATIVE_URLS`, but not in a summary', async () => {
    const [{html, summary}] = (await load(files, {...settings, RELATIVE_URLS: true})).articles
    expect([targets(html)[0], ...targets(summary)]).toEqual([
      '../../pages/b.html#top',
      '/blog/images/a b.png'
    ])
  })

  test('publish no source and nothing outside `PATH`', async () => {
    const links =
      '[a]({static}../secret) [a]({attach}/%2E%2E/secret) [a]({static}b.md) [a]({filename}no.md)'
    const blog = await load({'a.md': post('A', `\n${links}`), 'b.md': post('B'), '../secret': ''})
    expect(blog.files).toEqual([])
    expect(problems(blog)).toEqual(Array(4).fill('a.md dead-link'))
  })
})

test('static files', async () => {
  const PATH = write({
    'images/a.png': '',
    'images/b.swp': '',
    'images/raw/c': '',
    'extra/robots.txt': ''
  })
  symlinkSync(join(PATH, 'images'), join(PATH, 'images/loop'))
  const {files} = await loadBlog(
    {
      PATH: 'content',
      STATIC_PATHS: ['./images/', 'extra/robots.txt', 'missing'],
      STATIC_EXCLUDES: ['images/raw'],
      IGNORE_FILES: ['*.sw[op]'],
      EXTRA_PATH_METADATA: {'extra/robots.txt': {path: 'robots.txt'}}
    },
    {cwd: dirname(PATH)}
  )
  expect(files.map(({outputPath, sourcePath}) => [outputPath, sourcePath])).toEqual([
    ['robots.txt', join(PATH, 'extra/robots.txt')],
    ['images/a.png', join(PATH, 'images/a.png')]
  ])
})

test('a bad file is named, and does not stop the rest', async () => {
  const blog = await load({
    'a.md': 'No header',
    'b.md': 'Title: B',
    'c.md': 'Title: C\nDate: soon',
    'd.md': post('D', 'Save_as: ../d.html'),
    'e.md': post('E', 'Status: maybe'),
    'f.rst': '',
    'g.md': post('G'),
    'h.md': post('G')
  })
  expect(blog.articles.map(({path}) => path)).toEqual(['g.md', 'h.md'])
  expect(problems(blog)).toEqual([
    ...[...'abcde'].map((name) => `${name}.md invalid-file`),
    'f.rst unsupported-format',
    'h.md duplicate-output'
  ])
})

test('`MARKDOWN`, and what needs Python', async () => {
  const blog = await load(
    {'a.md': post('A', '\n# "B"')},
    {
      MARKDOWN: {
        extensions: ['mine'],
        extension_configs: {'markdown.extensions.toc': {baselevel: 2}}
      },
      PLUGINS: ['sitemap'],
      TYPOGRIFY: true,
      THEME: 'any'
    }
  )
  expect(blog.articles[0].html).toMatch(/^<h2 id="b">(?:“|&ldquo;)B/)
  expect(blog.messages.map(({ruleId}) => ruleId)).toEqual([
    'unsupported-plugin',
    'unsupported-setting',
    'unsupported-extension'
  ])
})

test.each([
  [7, /expected settings/],
  ['no-such.py', /no-such.py: There is no such file/],
  [{path: 'content'}, /unknown setting `path`/],
  [{STATIC_PATHS: 'images'}, /`STATIC_PATHS` accepts a list/],
  [{TIMEZONE: 'Mars/Olympus'}, /`TIMEZONE`: "Mars\/Olympus" is not a time zone/],
  [{PATH: 'no-such-folder'}, /no-such-folder, which is not a folder/],
  [{FILENAME_METADATA: '(?P<a'}, /cannot read the pattern "\(\?P<a"/]
])('%j is refused', async (settings, error) => {
  await expect(loadBlog(settings)).rejects.toThrow(error)
})

test('UTF-16 is read, and other encodings are named with their line', async () => {
  const blog = await load({
    'a.md': Buffer.from(`\uFEFF${post('Café')}`, 'utf16le'),
    'b.md': Buffer.from(post('B', '\nCafé'), 'latin1')
  })
  expect(blog.articles).toMatchObject([{title: 'Café'}])
  expect(blog.messages).toMatchObject([{file: 'b.md', line: 4, fatal: true}])
})

test("fields take Python's formats, and `Status: skip` is silent", async () => {
  const blog = await load(
    {'a.md': post('Sea', 'Id: 7'), 'b.md': 'Status: skip'},
    {
      ARTICLE_URL: '{id:0>4}/{slug[0]}/{slug:.2}/{id:_^3}',
      TIMEZONE: 'Europe/Paris',
      DEFAULT_DATE_FORMAT: '%c|%Z|%x|%e'
    }
  )
  expect(blog).toMatchObject({
    articles: [{url: '0007/s/se/_7_', localeDate: 'Wed Jul  1 09:30:00 2020|CEST|07/01/20|%e'}],
    messages: []
  })
})

test.each([
  ['source_path', 'c b a', []],
  ['reversed-url', 'c b a', []],
  ['rank', 'a b c', ['pages/y/1.md missing-field']]
])('pages in the order %s', async (PAGE_ORDER_BY, slugs, messages) => {
  const files = {
    'pages/x/2.md': 'Title: C\nRank: 1',
    'pages/y/1.md': 'Title: B',
    'pages/z/0.md': 'Title: A\nRank: 2'
  }
  const blog = await load(files, {PAGE_ORDER_BY})
  expect([blog.pages.map(({slug}) => slug).join(' '), problems(blog)]).toEqual([slugs, messages])
})

test('`INTRASITE_LINK_REGEX` and `OUTPUT_SOURCES`', async () => {
  const blog = await load(
    {'a.md': post('A', '\n[a](^filename^a.md#b) [a]({filename}a.md)')},
    {INTRASITE_LINK_REGEX: String.raw`\^(?P<what>\w+)\^`, OUTPUT_SOURCES: true}
  )
  expect(targets(blog.articles[0].html)).toEqual(['/a.html#b', '{filename}a.md'])
  expect(urls(blog.files)).toEqual(['a.text'])
})

describe('notebooks', () => {
  const outputs = [{output_type: 'stream', text: '<2>'}]
  const cells = [
    {cell_type: 'markdown', source: '[b]({filename}b.md)'},
    {cell_type: 'code', source: 'print(x)', outputs}
  ]
  const files = {
    'a.ipynb': JSON.stringify({cells}),
    'a.nbdata': post('A', ''),
    'b.md': post('B', '\n[c]({static}c.ipynb)'),
    'c.ipynb': '{}',
    'd.org': ''
  }

  test('are named if they are left out, like other sources', async () => {
    expect(problems(await load(files))).toEqual([
      'a.ipynb unsupported-format',
      'd.org unsupported-format'
    ])
  })

  test('are articles if the blog had their plugin', async () => {
    const blog = await load(files, {PLUGINS: ['pelican_jupyter.markup'], IGNORE_FILES: ['[cd].*']})
    const [{title, html}] = blog.articles
    expect([title, targets(html), blog.messages]).toEqual(['A', ['/b.html'], []])
    expect(html).toMatch(/class="highlight".*print.*<pre>&lt;2(?:>|&gt;)<\/pre>/s)
  })
})
