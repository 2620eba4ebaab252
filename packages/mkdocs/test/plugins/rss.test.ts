import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {loadSite} from '../../dist/index.js'
import {siteWith} from '../support/site.js'

const textsOf = async (site) =>
  Object.fromEntries((await site.outputs()).map(({outputPath, text}) => [outputPath, text]))
const siteOf = (options, docs) =>
  siteWith(
    `site_url: https://example.com/s\nplugins: [{rss: {use_git: false, ${options}}}]`,
    docs,
    {
      env: {SOURCE_DATE_EPOCH: '86400'}
    }
  )
const itemsOf = async (site, name = 'feed_json_created.json') =>
  JSON.parse((await textsOf(site))[name]).items

test("a blog's feeds have its posts, with their addresses as ids", async () => {
  const site = await loadSite(fileURLToPath(new URL('../sites/blog-pottery', import.meta.url)))
  const texts = await textsOf(site)
  const blog = 'https://example.com/pottery/blog/'
  expect(texts['feed_rss_created.xml'].match(/(?<=<guid isPermaLink="true">)[^<]*/g)).toEqual([
    `${blog}2024/01/31/glazes--slips/`,
    `${blog}2023/07/14/old-wheel/`,
    `${blog}2023/03/01/the-first-firing-firing/`
  ])
  const last = (await itemsOf(site)).at(-1)
  expect(last).toMatchObject({authors: [{name: 'The potter'}], tags: ['Basics', 'Kiln', 'Studio']})
  expect(last.content_html).toContain(`src="${blog}pot.svg"`)
  expect(last.content_html).not.toContain('cracked')
  expect(
    site
      .page('index.md')
      .details.feeds.map(({url}) => url)
      .every((url) => url in texts)
  ).toBe(true)
})

test('dates come from the header, in its format and zone, or else from the build', async () => {
  const dates = `date_from_meta: {as_creation: when.first, as_update: last, datetime_format: "%d %b %Y, %I%p",
    default_timezone: Europe/Paris, default_time: "09:30"}`
  const site = await siteOf(dates, {
    'a.md': '---\nwhen: {first: 2020-07-01}\nlast: 3 Feb 2021, 4pm\n---\n',
    'b.md': '---\nwhen: {first: 2020-08-01T10:00:00Z}\nlast: soon\n---\n',
    'c.md': '---\ndraft: true\n---\n'
  })
  expect(
    (await itemsOf(site, 'feed_json_updated.json')).map((item) => [
      item.date_published,
      item.date_modified
    ])
  ).toEqual([
    ['2020-07-01T09:30:00+02:00', '2021-02-03T16:00:00+01:00'],
    ['2020-08-01T10:00:00+00:00', '1970-01-02T01:00:00+01:00']
  ])
  expect((await textsOf(site))['feed_rss_updated.xml']).toContain('Wed, 03 Feb 2021 16:00:00 +0100')
  expect(site.messages).toMatchObject([{ruleId: 'invalid-date', line: 3}])
})

test.each([
  [10, 'One **two &amp; three**', '<p>One <strong>two...</strong></p>'],
  [15, 'One **two &amp; three**', '<p>One <strong>two &amp; three</strong></p>'],
  [3, 'One two <!-- more --> three', '<p>One two</p>'],
  [3, '---\ndescription: Own\n---\nText', 'Own'],
  [3, '---\ndescription: Own\nrss: {feed_description: Mine}\n---\n', 'Mine'],
  [-1, '---\ndescription: Own\n---\n[A](#b)', '<p><a href="https://example.com/s/a/#b">A</a></p>']
])('a summary of %i characters of %j', async (count, text, expected) => {
  const [item] = await itemsOf(await siteOf(`abstract_chars_count: ${count}`, {'a.md': text}))
  expect(item.content_html).toBe(expected)
})

test('names, parameters, comments and images', async () => {
  const options = `json_feed_enabled: false, feeds_filenames: {rss_created: f/a.xml}, length: 1,
    url_parameters: {a: b c}, comments_path: "#c", feed_title: A & B`
  const docs = {
    'a.md': '---\nimage: i.png\nauthor: a@example.com (A)\n---\n',
    'b.md': '',
    'i.png': '12345'
  }
  const texts = await textsOf(await siteOf(options, docs))
  expect(Object.keys(texts)).toEqual(['f/a.xml', 'feed_rss_updated.xml', 'rss.css'])
  for (const part of [
    'href="../rss.css"',
    '<title>A &amp; B</title>',
    '<link>https://example.com/s/a/?a=b+c</link>',
    '>https://example.com/s/a/</guid>',
    '<comments>https://example.com/s/a/#c</comments>',
    '<author>a@example.com (A)</author>',
    'url="https://example.com/s/i.png" type="image/png" length="5"'
  ]) {
    expect(texts['f/a.xml']).toContain(part)
  }
  expect(texts['f/a.xml'].match(/<item>/g)).toHaveLength(1)
})

test('without `site_url` there is a message, and no feed', async () => {
  const site = await siteWith('plugins: [rss]')
  expect(await site.outputs()).toEqual([])
  expect(site.messages).toMatchObject([{ruleId: 'missing-setting'}])
})
