import {defineCollection} from 'astro:content'
import {wikiLoader} from './wiki/loader.js'

export const collections = {wiki: defineCollection({loader: wikiLoader('pages')})}
