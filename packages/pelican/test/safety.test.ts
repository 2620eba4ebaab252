import {dirname} from 'node:path'
import {expect, test} from 'vitest'
import {loadBlog} from '../src/index.js'
import {load, post, problems, targets, urls, write} from './support.js'

const MARKDOWN = {extensions: ['bleach']}

test.each(['javascript://%0Aalert(1)', 'Java\u0001Script:alert(1)', 'data:text/html,alert'])(
  'the URL %j reaches no page, list or feed',
  async (url) => {
    const blog = await load(
      {'a.md': post('A', `URL: ${url}`), 'b.md': post('B', '\n[a]({filename}a.md)')},
      {MARKDOWN}
    )
    expect(JSON.stringify([blog.articles, blog.lists, blog.feeds])).not.toContain('alert')
    expect(targets(blog.articles[1].html)).toEqual(['/a.html'])
    expect(problems(blog)).toEqual(['a.md invalid-url'])
  }
)

test('a slug is no scheme', async () => {
  expect(urls((await load({'a.md': post('A', 'Slug: javascript:a')})).articles)).toEqual([
    'javascript%3Aa.html'
  ])
})

test('the sanitizer sees the resolved links, and every summary', async () => {
  const {articles} = await load(
    {
      'a.md': post('A', 'URL: http://example.com/\nSummary: <script>'),
      'b.md': post('B', '\n[a]({filename}a.md) <a href="{filename}a.md">a</a> [b]({filename}b.md)')
    },
    {MARKDOWN: {extension_configs: {bleach: {protocols: ['https']}}}, FORMATTED_FIELDS: []}
  )
  expect(articles[0].summary).not.toContain('<script')
  expect([targets(articles[1].html), targets(articles[1].summary)]).toEqual([
    ['/b.html'],
    ['/b.html']
  ])
})

test('a summary is not cut inside an attribute', async () => {
  const text = '\n<div title="<p><img onerror=a></p>">a</div>\n\nb'
  const {articles} = await load({'a.md': post('A', text)}, {SUMMARY_MAX_PARAGRAPHS: 1})
  expect(articles[0].summary).toBe('<p>b</p>')
})

test.each([String.raw`a\b\c/../../../x.html`, String.raw`..\x.html`, '/x.html', 'C:/x.html'])(
  '`Save_as: %s` publishes nothing',
  async (path) => {
    const blog = await load({
      'a.md': post('A', `Save_as: ${path}\n\n[f]({attach}f.txt)`),
      'f.txt': ''
    })
    expect([blog.articles, blog.files, problems(blog)]).toEqual([[], [], ['a.md invalid-file']])
  }
)

test('a static file beside `PATH` is published if it is in the project', async () => {
  const PATH = write({'../site/content/a.md': post('A'), '../site/CNAME': '', '../secret': ''})
  const blog = await loadBlog(
    {
      PATH: 'content',
      STATIC_PATHS: ['../CNAME', '../../secret'],
      EXTRA_PATH_METADATA: {'../CNAME': {path: 'CNAME'}, '../../secret': {path: 'secret'}}
    },
    {cwd: `${dirname(PATH)}/site`}
  )
  expect([urls(blog.files), problems(blog)]).toEqual([['CNAME'], ['../../secret invalid-file']])
})
