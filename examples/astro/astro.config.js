// @ts-check
import {unified} from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import pymd from '@pymd/astro'
import {defineConfig} from 'astro/config'
import remarkPageLinks from './src/plugins/page-links.js'

export default defineConfig({
  markdown: {processor: unified({remarkPlugins: [remarkPageLinks]})},
  integrations: [
    pymd({
      mkdocs: 'mkdocs.yml',
      // Astro's routes are lower-case, with dashes.
      extensionConfigs: {wikilinks: {buildUrl: 'slug'}}
    }),
    mdx()
  ]
})
