import {expect, test} from 'vitest'
import {markdown} from '../dist/index.js'

test.each(['a', '\n a\n'])(
  'a raw heading %j in an element with Markdown gains no space',
  (text) => {
    const html = markdown(`<div markdown>\n<h1>${text}</h1>\n</div>`, {
      extensions: ['md_in_html', 'toc'],
      extensionConfigs: {toc: {permalink: true}}
    })
    expect(html).toContain(`<h1 id="a">${text}<a class="headerlink"`)
  }
)
