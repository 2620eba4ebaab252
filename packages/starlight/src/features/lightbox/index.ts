import type {PageData} from '@pymd/astro'
import {pluginOptions} from '../../config/settings.js'
import type {Feature} from '../../feature/types.js'

/** What `client.ts` needs to know about a page. */
export interface LightboxSettings {
  /** Whether only images with the class `on-glb` open. */
  isManual: boolean
  skipClasses: unknown[]
  autoCaption: boolean
  loops: boolean
  background: string
}

/** The `glightbox` plugin: a click on an image shows it large. */
export const lightbox: Feature = {
  name: 'lightbox',
  replacedPlugins: ['glightbox'],
  setup({site}) {
    const options = pluginOptions(site, 'glightbox')
    if (!options) return undefined
    const isManual = ({meta}: PageData): boolean =>
      typeof meta.glightbox === 'boolean' ? !meta.glightbox : Boolean(options.manual)
    const isUsed = (html: string | undefined, page: PageData): boolean =>
      Boolean(html?.includes(isManual(page) ? 'on-glb' : '<img'))

    return {
      pages: ({rendered}, page) => isUsed(rendered?.html, page),
      entry(entry, page) {
        if (!isUsed(entry.rendered?.html, page)) return entry
        const settings: LightboxSettings = {
          isManual: isManual(page),
          skipClasses: [options.skip_classes ?? []].flat(),
          autoCaption: Boolean(page.meta['glightbox.auto_caption'] ?? options.auto_caption),
          loops: Boolean(options.loop),
          background: String(options.background ?? 'white')
        }
        const tag = {tag: 'meta', attrs: {name: 'pymd-lightbox', content: JSON.stringify(settings)}}
        return {...entry, data: {...entry.data, head: [entry.data.head ?? [], tag].flat()}}
      }
    }
  }
}
