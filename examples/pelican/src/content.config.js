import {defineCollection} from 'astro:content'
import {pelicanLoader, pelicanSiteLoader} from '@pymd/astro'

export const collections = {
  blog: defineCollection({loader: pelicanLoader()}),
  site: defineCollection({loader: pelicanSiteLoader()})
}
