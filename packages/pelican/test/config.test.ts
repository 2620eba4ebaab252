import {dirname, join} from 'node:path'
import {expect, test} from 'vitest'
import {loadBlog, readSettings} from '../src/index.js'
import {load, post, urls, write} from './support.js'

const project = (files) => dirname(write({'a.md': post('A'), ...files}))
const open = (python, beside = {}, files = {}) =>
  loadBlog('pelicanconf.py', {cwd: project({'../pelicanconf.py': python, ...files}), ...beside})
const places = ({messages}) => messages.map(({file, line, ruleId}) => `${file}:${line} ${ruleId}`)
const feedless = 'SITEURL = "https://example.com"\n'

test.each([
  [String.raw`X = u'a\'\u00e9' r"\d" """b"c"""  # d`, 'a\'é\\db"c'],
  [
    'X: dict = {"a": (1, -2.5,), 3: [None, True], "b": {"c"}, **dict(d=())}',
    {a: [1, -2.5], 3: [null, true], b: ['c'], d: []}
  ],
  ['A = B = "a"; X = A + \\\n  "%s/%%" % B + f"{A}{{b}}" + "{}{c}".format(1, c=2)', 'aa/%a{b}12'],
  ['X = "a b".split()\nX += ["c"]\nX.append("d")\nX = [*X, X[0]]', ['a', 'b', 'c', 'd', 'a']],
  ['X = {"a": {}}\nX["a"]["b"] = 1\nX.update(c=2)', {a: {b: 1}, c: 2}],
  ['X = 1\ndef f(a=2):\n    X = 3\n"""\nX = 4\n"""', 1],
  ['X = {}\nX["__proto__"] = {"a": 1}', JSON.parse('{"__proto__": {"a": 1}}')]
])('reads %s', async (python, value) => {
  const {settings, messages} = await open(feedless + python)
  expect({value: settings.X, messages}).toEqual({value, messages: []})
})

test.each([
  ['import os\nX = os.environ["X"]', 3, undefined],
  ['X = 1\nif True:\n    X = 2', 4, 1],
  ['X = [\n  "a",\n  f()\n]', 2, ['a']],
  ['X = [a for a in "bc"]', 2, undefined],
  ['X = "a" if b else "c"', 2, undefined],
  ['X = [1]\ndel X[0]', 3, [1]],
  ['X, y = 1, 2', 2, undefined],
  ['from other import X', 2, undefined],
  ['X = "a"\nX = X.constructor', 3, 'a'],
  [`x = "ab"\n${'x = x + x\n'.repeat(40)}X = len(x)`, 43, undefined]
])('warns of %j', async (python, line, value) => {
  const blog = await open(feedless + python)
  expect(places(blog)).toEqual([`pelicanconf.py:${line} needs-python`])
  expect(blog.settings.X).toEqual(value)
})

test('a setting beside the path wins, and serves those that are made from it', async () => {
  const blog = await open('SITEURL = f()\nFEED_DOMAIN = SITEURL + "/f"', {
    SITEURL: 'https://example.com'
  })
  expect([blog.settings.FEED_DOMAIN, blog.messages]).toEqual(['https://example.com/f', []])
})

test('`publishconf.py` goes over it, and `PATH` starts beside it', () => {
  const root = project({
    '../pelicanconf.py': 'SITENAME = "a"\nAUTHOR = "b"',
    '../publishconf.py': 'from pelicanconf import *\nSITENAME = SITENAME + "c"'
  })
  const config = join(root, 'pelicanconf.py')
  expect(readSettings(config).settings).toMatchObject({
    SITENAME: 'ac',
    AUTHOR: 'b',
    PATH: 'content'
  })
  expect(readSettings({config, publishConfig: false})).toMatchObject({
    settings: {SITENAME: 'a'},
    files: [config]
  })
})

test("a file's values count as in Python, and a wrong one is a warning", async () => {
  const blog = await open(
    `${feedless}RELATIVE_URLS = 1\nPLUGINS = ''\nSTATIC_PATHS = 'a'\nTEMPLATE_PAGES = {'a': 'b'}`
  )
  expect(blog.settings).toMatchObject({RELATIVE_URLS: true, STATIC_PATHS: ['images']})
  expect(places(blog)).toEqual([
    'pelicanconf.py:4 invalid-setting',
    'pelicanconf.py:5 unsupported-setting'
  ])
})

test.each([
  ['\nX = "a', /pelicanconf.py:2: A string is not closed/],
  ['\nX = [\n1', /pelicanconf.py:2: A bracket is not closed/]
])('%j is refused', async (python, error) => {
  await expect(open(python)).rejects.toThrow(error)
})

test("older versions' settings", async () => {
  const blog = await load(
    {
      'posts/a.md': post('C++ é', 'Tags: c#, a b\nAuthor: C++ Jo'),
      'own/b.md': 'Title: B',
      'private.md': post('Private')
    },
    {
      ARTICLE_DIR: 'posts',
      PAGE_DIR: 'own',
      CLEAN_URLS: true,
      SLUG_SUBSTITUTIONS: [['c++', 'cpp']],
      TAG_SUBSTITUTIONS: [['c#', 'cs', true]],
      CATEGORY_FEED_ATOM: 'f/%s.xml'
    }
  )
  expect(urls([...blog.articles, ...blog.pages, ...blog.tags, ...blog.authors])).toEqual([
    'cpp-e/',
    'pages/b/',
    'tag/a b.html',
    'tag/cs.html',
    'author/c-jo.html'
  ])
  expect(urls(blog.feeds)).toContain('f/posts.xml')
})
