import remarkPymd, {markdown} from '@pymd/markdown'
import remarkFootnotes from '@pymd/remark-footnotes'
import remarkWikilinks from '@pymd/remark-wikilinks'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import rehypeRaw from 'rehype-raw'
import remarkGfm from 'remark-gfm'
import {expect, onTestFinished, test, vi} from 'vitest'
import {comparable, options, page, rawHtml} from './page.js'

const render = (text, props) => renderToStaticMarkup(createElement(Markdown, props, text))
const preset = (given) => ({remarkPlugins: [[remarkPymd, given]]})

test('renders what the library does, and React has no complaint', () => {
  const complain = vi.spyOn(console, 'error')
  onTestFinished(() => complain.mockRestore())
  expect(comparable(render(page, preset(options)))).toBe(comparable(markdown(page, options)))
  expect(complain).not.toHaveBeenCalled()
})

test('raw HTML is text, unless rehype-raw is there', () => {
  expect(render(rawHtml, preset(options))).toContain('&lt;kbd&gt;')
  const html = render(rawHtml, {...preset(options), rehypePlugins: [rehypeRaw]})
  expect(comparable(html)).toBe(comparable(markdown(rawHtml, options)))
})

test('single plugins work beside remark-gfm, and reach `components`', () => {
  const html = render('~~[[A]]~~[^n]\n\n[^n]: Note.', {
    remarkPlugins: [remarkGfm, remarkWikilinks({baseUrl: '/wiki/'}), remarkFootnotes],
    components: {a: ({href, className}) => `(${className} ${href})`}
  })
  expect(html).toContain('<del>(wikilink /wiki/A/)</del><sup id="fnref:n">(footnote-ref #fn:n)')
})

test('bleach keeps allowed HTML, and takes out what attribute lists add', () => {
  const text = '<em>a</em> <script>run()</script> [b](/c){: style="color:red" ref=x onclick=run() }'
  expect(render(text, preset({extensions: ['attr_list', 'bleach']}))).toBe(
    '<p><em>a</em> &lt;script&gt;run()&lt;/script&gt; <a href="/c">b</a></p>'
  )
})

test('safe mode applies', () => {
  expect(render('a <b>b</b>', preset({safeMode: 'remove'}))).toBe('<p>a b</p>')
})
