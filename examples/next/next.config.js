import {cpSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import createMdx from '@next/mdx'
import {loadSite} from '@pymd/mkdocs'

const extensions = ['extra', 'admonition', 'codehilite', 'meta', 'smarty', 'toc', 'wikilinks']
const extensionConfigs = {
  codehilite: {guess_lang: false},
  toc: {permalink: true},
  wikilinks: {build_url: 'slug', end_url: ''}
}

// The nodes that `rehype-raw` must leave to MDX.
const passThrough = [
  'mdxFlowExpression',
  'mdxJsxFlowElement',
  'mdxJsxTextElement',
  'mdxTextExpression',
  'mdxjsEsm'
]

// Turbopack takes plugins by name, and options as JSON.
const withMdx = createMdx({
  extension: /\.mdx?$/,
  options: {
    remarkPlugins: [['@pymd/markdown', {extensions, extensionConfigs}]],
    rehypePlugins: [['rehype-raw', {passThrough}]]
  }
})

const config = withMdx({
  pageExtensions: ['js', 'jsx', 'md', 'mdx'],
  // MkDocs' URLs end in a slash.
  skipTrailingSlashRedirect: true,
  // A build would otherwise go online to look for advisories.
  experimental: {agentUpgrade: false},
  // Only because this example links to the packages of the repository around it.
  turbopack: {root: fileURLToPath(new URL('../..', import.meta.url))}
})

export default async function withStaticFiles() {
  const {files} = await loadSite('mkdocs.yml')
  for (const {sourcePath, outputPath} of files) cpSync(sourcePath, `public/manual/${outputPath}`)
  return config
}
