// @ts-check
import {defineCollection} from 'astro:content'
import {mkdocsLoader, mkdocsSiteLoader, withMeta} from '@pymd/astro'
import {glob} from 'astro/loaders'
import {z} from 'astro/zod'

const docs = defineCollection({loader: mkdocsLoader()})
const site = defineCollection({loader: mkdocsSiteLoader()})

const posts = defineCollection({
  loader: withMeta(glob({base: 'posts', pattern: '**/*.md'}), {lists: ['tags']}),
  schema: z.object({
    title: z.string(),
    date: z.coerce.date(),
    tags: z.array(z.string()).default([]),
    summary: z.string()
  })
})

export const collections = {docs, posts, site}
