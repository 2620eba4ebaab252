/// <reference types="node" />
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import type {Feature} from '../../feature/types.js'

const id = '\0pymd-optional-content'
const asker = /starlight\/(?:dist\/)?utils\/(?:translations|routing\/data)\.[jt]s(?:\?|$)/

/** Starlight looks for a `404` page and an `i18n` collection, and Astro warns that both are missing. */
export const quiet: Feature = {
  name: 'quiet',
  setup({astro}) {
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
