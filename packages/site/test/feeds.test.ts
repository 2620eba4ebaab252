import {expect, test} from 'vitest'
import {toAtom, toJsonFeed, toRss} from '../src/feeds/index.js'

const item = {
  title: '<b> & "\u0001]]>',
  url: 'https://example.com/a é.html',
  id: 'tag:example.com,2020-03-01:/a.html',
  published: '2020-03-01T09:30:00+01:00',
  summaryHtml: '<p>a &amp; b</p>',
  contentHtml: '<p>all</p>',
  authors: [{name: 'Ann'}],
  categories: ['"x"'],
  enclosure: {url: 'https://example.com/a.mp3', type: 'audio/mpeg'},
  comments: 'https://example.com/a.html#comments'
}
const feed = {title: 'Clay', url: 'https://example.com/', items: [item]}
const lines = (text) => text.split('\n')

test('Atom', () => {
  expect(lines(toAtom(feed))).toEqual(
    expect.arrayContaining([
      '<id>https://example.com/</id>',
      '<updated>2020-03-01T09:30:00+01:00</updated>',
      '<title>&lt;b&gt; &amp; "]]&gt;</title>',
      '<link href="https://example.com/a%20%C3%A9.html" rel="alternate"/>',
      '<id>tag:example.com,2020-03-01:/a.html</id>',
      '<summary type="html">&lt;p&gt;a &amp;amp; b&lt;/p&gt;</summary>',
      '<category term="&quot;x&quot;"/>'
    ])
  )
})

test('an Atom feed stands in for a missing author', () => {
  expect(toAtom(feed)).not.toContain('<name>Clay</name>')
  expect(toAtom({...feed, items: [{...item, authors: []}]})).toContain('<name>Clay</name>')
})

test('RSS', () => {
  const authors = [{name: 'Bo', email: 'bo@example.com'}]
  expect(lines(toRss({...feed, authors, ttl: 60, stylesheet: 'a.xsl?>'}))).toEqual(
    expect.arrayContaining([
      '<?xml-stylesheet type="text/xsl" href="a.xsl?%3E"?>',
      '<managingEditor>bo@example.com (Bo)</managingEditor>',
      '<ttl>60</ttl>',
      '<guid isPermaLink="false">tag:example.com,2020-03-01:/a.html</guid>',
      '<pubDate>Sun, 01 Mar 2020 09:30:00 +0100</pubDate>',
      '<dc:creator>Ann</dc:creator>',
      '<content:encoded>&lt;p&gt;all&lt;/p&gt;</content:encoded>',
      '<comments>https://example.com/a.html#comments</comments>',
      '<enclosure url="https://example.com/a.mp3" type="audio/mpeg" length="0"/>'
    ])
  )
})

test('JSON Feed', () => {
  expect(JSON.parse(toJsonFeed(feed)).items).toEqual([
    {
      id: item.id,
      url: 'https://example.com/a%20%C3%A9.html',
      title: item.title,
      content_html: '<p>all</p>',
      summary: 'a & b',
      date_published: item.published,
      authors: [{name: 'Ann'}],
      tags: ['"x"'],
      attachments: [{url: 'https://example.com/a.mp3', mime_type: 'audio/mpeg'}]
    }
  ])
})

test.each([
  ['2020-03-01T09:30:00.123Z', 'Sun, 01 Mar 2020 09:30:00 +0000'],
  ['2020-03-01', 'Sun, 01 Mar 2020 00:00:00 +0000']
])('the date %s', (updated, expected) => {
  expect(toRss({...feed, updated})).toContain(`<lastBuildDate>${expected}<`)
})
