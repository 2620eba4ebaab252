// @ts-check
import {unified} from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import pymd, {mkdocs} from '@pymd/astro'
import {defineConfig} from 'astro/config'
import remarkPageLinks from './src/plugins/page-links.js'

// This site's URLs are lower-case, with dashes.
const extensionConfigs = {wikilinks: {buildUrl: 'slug'}}

export default defineConfig({
  markdown: {processor: unified({remarkPlugins: [remarkPageLinks]})},
  integrations: [
    // The MkDocs site.
    mkdocs({extensionConfigs}),
    // All other Markdown and MDX, with the same extensions.
    pymd({mkdocs: 'mkdocs.yml', extensionConfigs}),
    mdx()
  ]
})
