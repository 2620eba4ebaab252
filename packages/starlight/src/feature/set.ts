import type {Entry, PageData, PublishedFile} from '@pymd/astro'
import {featureAsset, featureFile} from './assets.js'
import {usedFeatures} from './page.js'
import type {ActiveFeature, Feature, FeatureContext, HeadTag, StarlightOptions} from './types.js'

/** A page's own styles load before Starlight's, and the first to name the layers orders them. */
const layers: HeadTag = {
  tag: 'style',
  content: `@layer ${['base', 'reset', 'site', 'core', 'content', 'components', 'utils'].map((name) => `starlight.${name}`)};`
}

interface Member extends ActiveFeature {
  tags: HeadTag[]
  ownFiles: PublishedFile[]
  hasStyle: boolean
}

/** The features that a site uses, and what they send with its pages. */
export class FeatureSet {
  readonly active: Member[]
  readonly #published = new Set<Member>()

  constructor(features: Feature[], context: FeatureContext) {
    const base = context.data.href
    this.active = features.flatMap(({name, setup}) => {
      const parts = setup(context)
      if (!parts) return []
      const style = featureAsset(name, 'style.css', base)
      // What every page needs goes into Starlight's own stylesheet.
      const assets = [
        ...(parts.pages === 'all' ? [] : style),
        ...featureAsset(name, 'client.js', base)
      ]
      const tags = [...(parts.head ?? []), ...assets.map(({tag}) => tag), ...(parts.lastHead ?? [])]
      const ownFiles = assets.map(({file}) => file)
      return {...parts, name, tags, ownFiles, hasStyle: style.length > 0}
    })
    for (const feature of this.active) {
      // `astro dev` does not look at unchanged pages again.
      if (feature.pages === 'all' || context.astro.command === 'dev') this.#published.add(feature)
    }
  }

  /** What each feature adds to Starlight's options. */
  options(): StarlightOptions[] {
    const everywhere = this.active.filter(({pages}) => pages === 'all')
    const customCss = everywhere
      .filter(({hasStyle}) => hasStyle)
      .map(({name}) => featureFile(name, 'style.css'))
    const head = [layers, ...everywhere.flatMap(({tags}) => tags)]
    return [{customCss, head}, ...this.active.map(({starlight = {}}) => starlight)]
  }

  /** A Vite plugin that gives the features' components their settings. */
  vitePlugin(): object {
    const modules = new Map(this.active.map((one) => [`\0virtual:pymd/${one.name}`, one.settings]))
    return {
      name: 'pymd-feature-settings',
      resolveId: (id: string) => (modules.has(`\0${id}`) ? `\0${id}` : undefined),
      load: (id: string) =>
        modules.has(id) ? `export default ${JSON.stringify(modules.get(id))}` : undefined
    }
  }

  /** Let the features change an entry, and give it the tags of those that it uses. */
  entry(given: Entry, page: PageData): Entry {
    const entry = this.active.reduce((sum, feature) => feature.entry?.(sum, page) ?? sum, given)
    const marked = usedFeatures(entry)
    const used = this.active.filter(
      ({name, pages}) => pages !== 'all' && (marked.includes(name) || pages?.(entry, page))
    )
    for (const feature of used) this.#published.add(feature)
    const head = [entry.data.head ?? [], ...used.map(({tags}) => tags)].flat()
    return {...entry, data: {...entry.data, head}}
  }

  /** The files of the features that the entries so far use. */
  files(): PublishedFile[] {
    return [...this.#published].flatMap(({ownFiles, files}) => [...ownFiles, ...(files?.() ?? [])])
  }
}
