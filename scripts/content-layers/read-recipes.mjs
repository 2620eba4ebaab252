import {readFileSync} from 'node:fs'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toString as textOf} from 'mdast-util-to-string'

/** The versions that the page says it was tested with. Other packages take their latest. */
const ranges = {
  '@astrojs/markdown-remark': '^7.3.10',
  '@content-collections/core': '^0.15.3',
  '@next/mdx': '^16.4.6',
  astro: '^7.5.1',
  'fumadocs-core': '^16.20.2',
  'fumadocs-mdx': '^15.6.4',
  next: '^16.5.2',
  'remark-cli': '^12.0.1',
  velite: '^0.4.0'
}

/** What a reader's project has already, or a check needs. */
const present = {Fumadocs: ['react', 'react-dom'], 'The remark command': ['prettier']}

/**
 * The files of each recipe, by its heading: the blocks of code whose first line names one, and a
 * manifest with what its commands install.
 */
export function readRecipes(path) {
  const recipes = new Map()
  let heading
  for (const node of fromMarkdown(readFileSync(path)).children) {
    if (node.type === 'heading') heading = textOf(node)
    if (node.type !== 'code') continue
    const [name, text] =
      node.lang === 'sh'
        ? ['package.json', manifestOf(node.value, present[heading])]
        : [/^(?:\/\/|#) (\S+)\n/.exec(node.value)[1], `${node.value}\n`]
    recipes.set(heading, {...recipes.get(heading), [name]: text})
  }
  return recipes
}

function manifestOf(commands, others = []) {
  const names = commands.replace(/^npm install(?: --save-dev)?/gm, '').match(/\S+/g)
  const dependencies = [...names, ...others].map((name) => [name, ranges[name] ?? 'latest'])
  return JSON.stringify({type: 'module', dependencies: Object.fromEntries(dependencies)})
}
