import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {loadSite} from '../../dist/index.js'
import {siteWith} from '../support/site.js'
import {outline, warningsOf} from './nav-support.js'

const notebook = (...cells) => JSON.stringify({cells})
const text = (source) => ({cell_type: 'markdown', source})
const code = (source) => ({cell_type: 'code', source, outputs: []})
const siteOf = (options, files) => siteWith(`plugins: [mkdocs-jupyter: {${options}}]`, files)
const idsOf = (html) => [...html.matchAll(/ id="([^"]*)/g)].map(([, id]) => id)

test('a notebook is a page with its outputs', async () => {
  const site = await loadSite(
    fileURLToPath(new URL('../sites/mkdocs-jupyter-kiln/mkdocs.yml', import.meta.url))
  )
  expect(outline(site.nav)).toBe('Kiln=, A firing=firing/, Blend=blend/')
  const {html, tocTokens, messages} = await site.render('firing.ipynb')
  expect(html).toContain('<pre>1220 &lt;C&gt;</pre>')
  expect(html).toContain('<table><tr><td>6</td></tr></table>')
  expect(html).toContain('<a href="../">Home</a>')
  expect(html).not.toContain('show(log)')
  expect(tocTokens).toMatchObject([{id: 'a-firing', children: [{id: 'the'}]}])
  expect([...site.messages, ...messages]).toEqual([])

  const image = /<img[^>]* src="\.\.\/([^"]+)/.exec(html)[1]
  const files = [...site.files, ...(await site.outputs())].map(({outputPath}) => outputPath)
  expect(files).toEqual(expect.arrayContaining([image, 'firing/firing.ipynb', 'blend/blend.py']))
})

test('headings keep the ids of the old page, of its table of contents, and those that are linked', async () => {
  const site = await siteOf('', {'a.ipynb': notebook(text('## B `c`\n## D e\n## D e\n[f](#D-e)'))})
  expect(idsOf((await site.render('a.ipynb')).html)).toEqual(['b', 'b-c', 'd-e', 'D-e', 'd-e_1'])
})

test('`include`, `ignore` and `ignore_h1_titles`', async () => {
  const one = notebook(text('# One'))
  const files = {'my_a.ipynb': one, 'x/b.ipynb': one, 'c.py': ''}
  const site = await siteOf('include: ["*.ipynb"], ignore: [x/*], ignore_h1_titles: true', files)
  expect(outline(site.nav)).toBe('My a=my_a/')
  expect(site.files.map(({path}) => path)).toEqual(['c.py', 'x/b.ipynb'])
})

test('Markdown is a notebook if its header names a kernel', async () => {
  const body = '```python\na\n```'
  const header = '---\njupyter: {kernelspec: {language: python}}\n---\n'
  const site = await siteOf('show_input: false', {'a.md': `${header}b\n${body}`, 'b.md': body})
  expect((await site.render('a.md')).html).toBe('<p>b</p>')
  expect((await site.render('b.md')).html).toContain('<code')
})

test('a bad notebook and one that was never run are named, and the others build', async () => {
  const site = await siteOf('execute: true, execute_ignore: c.*', {
    'a.ipynb': '{\n"cells": [1 2]}',
    'b.ipynb': notebook(code('run()')),
    'c.ipynb': notebook(code('run()'))
  })
  expect(site.pages.map(({url}) => url)).toEqual(['b/', 'c/'])
  expect(warningsOf(site)).toEqual([
    expect.stringMatching(/^a.ipynb:2 The notebook is left out. It is not valid JSON/),
    expect.stringMatching(/^b.ipynb: The notebook stores no outputs/)
  ])
})

test('nothing of a hidden notebook is published, and a sanitizer sees the outputs', async () => {
  const outputs = [{'image/png': 'AA=='}, {'text/html': '<script>a</script>'}].map((data) => ({
    data
  }))
  const one = notebook({...code(''), outputs})
  const site = await siteWith(
    'markdown_extensions: [bleach]\nplugins: [mkdocs-jupyter, exclude: {glob: [a.ipynb]}]',
    {'a.ipynb': one, 'b.ipynb': one}
  )
  const files = [...site.files, ...(await site.outputs())].map(({outputPath}) => outputPath)
  expect(files.filter((path) => path.endsWith('.png'))).toEqual([expect.stringMatching(/^b_files/)])
  expect((await site.render('b.ipynb')).html).toContain('&lt;script')
})
