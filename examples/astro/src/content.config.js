// @ts-check
import {defineCollection} from 'astro:content'
import {withMeta} from '@pymd/astro'
import {glob} from 'astro/loaders'
import {z} from 'astro/zod'

const docs = defineCollection({
  loader: withMeta(glob({base: 'docs', pattern: '**/*.md'})),
  schema: z.object({title: z.string()})
})

const posts = defineCollection({
  loader: withMeta(glob({base: 'posts', pattern: '**/*.md'}), {lists: ['tags']}),
  schema: z.object({
    title: z.string(),
    date: z.coerce.date(),
    tags: z.array(z.string()).default([]),
    summary: z.string()
  })
})

export const collections = {docs, posts}
