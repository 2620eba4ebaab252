import {readdirSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {loadSite} from '@pymd/mkdocs'
import {expect, test} from 'vitest'
import {normalizeHtml} from '../../../test/support/html.js'
import {mkdocs, mkdocsLoader} from '../src/index.js'
import {loadProject} from './support.js'

const folder = fileURLToPath(new URL('../../mkdocs/test/sites/', import.meta.url))

test.each(readdirSync(folder))('%s is the same in Astro as from `site.render`', async (name) => {
  const site = await loadSite(folder + name, {base: '/'})
  const integration = mkdocs({config: site.configPath, strict: false})
  const {entries} = await loadProject({}, [integration], mkdocsLoader(), {
    config: {site: 'https://example.com'}
  })
  expect([...entries.keys()]).toEqual(site.pages.map(({path}) => path))
  expect(entries.size).toBeGreaterThan(0)
  for (const [path, {data, rendered}] of entries) {
    const {html, titleText, tocTokens} = await site.render(path)
    const {pymd} = rendered.metadata.frontmatter
    expect([data.title, pymd.tocTokens, normalizeHtml(rendered.html)]).toEqual([
      titleText,
      tocTokens,
      normalizeHtml(html)
    ])
  }
})
