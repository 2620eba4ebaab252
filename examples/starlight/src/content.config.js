import {defineCollection} from 'astro:content'
import {docsSchema} from '@astrojs/starlight/schema'
import {mkdocsLoader} from '@pymd/starlight'

export const collections = {
  docs: defineCollection({loader: mkdocsLoader(), schema: docsSchema()})
}
