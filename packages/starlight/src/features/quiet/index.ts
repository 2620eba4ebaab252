/// <reference types="node" />
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import type {Feature} from '../../feature/types.js'

const id = '\0pymd-optional-content'
const sitemap = '@astrojs/sitemap'
const asker = /starlight\/(?:dist\/)?utils\/(?:translations|routing\/data)\.[jt]s(?:\?|$)/

/** Keeps Astro from warning that a `404` page, an `i18n` collection or the site's URL is missing. */
export const quiet: Feature = {
  name: 'quiet',
  setup({site, astro}) {
    const {integrations} = astro.config
    // Starlight adds no sitemap beside one of this name. Without the site's URL, its own only warns.
    if (!site.url && !astro.config.site && !integrations.some(({name}) => name === sitemap)) {
      integrations.push({name: sitemap, hooks: {}})
    }
    const {root, srcDir = new URL('src/', root.href)} = astro.config
    const code = `import * as content from 'astro:content'
export const getCollection = (name, ...rest) =>
  name === 'i18n' && ${!mentionsI18n(srcDir.href)} ? [] : content.getCollection(name, ...rest)
export const getEntry = async (name, id) =>
  (await content.getCollection(name, (entry) => entry.id === id))[0]
export * from 'astro:content'
`
    const plugin = {
      name: 'pymd-optional-content',
      // Astro's own plugin would answer first.
      resolveId: {
        order: 'pre',
        filter: {id: /^astro:content$/},
        handler: (_: string, importer = '') => (asker.test(importer) ? id : undefined)
      },
      load: {filter: {id: new RegExp(`^${id}$`)}, handler: () => code}
    }
    astro.updateConfig({vite: {plugins: [plugin], resolve: {dedupe: ['@astrojs/starlight']}}})
    return undefined
  }
}

function mentionsI18n(src: string): boolean {
  if (!existsSync(new URL(src))) return false
  const configs = readdirSync(new URL(src)).filter((name) => name.startsWith('content.config.'))
  return (
    existsSync(new URL('content/i18n', src)) ||
    configs.some((name) => readFileSync(new URL(name, src), 'utf8').includes('i18n'))
  )
}
