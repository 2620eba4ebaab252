import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {generateDocument} from '../test/support/generate.js'

/** The options for pages that bring none. */
export const fullOptions = {
  extensions: ['meta', 'extra', 'toc', 'admonition', 'sane_lists', 'smarty', 'wikilinks'],
  extension_configs: {toc: {permalink: true}}
}

/** `{input, options}` for each line of a `.jsonl`, each `.md` in a folder, or generated pages. */
export function loadPages(source) {
  if (source?.endsWith('.jsonl')) {
    const lines = readFileSync(source, 'utf8').split('\n').filter(Boolean)
    return lines.map((line) => ({options: fullOptions, ...JSON.parse(line)}))
  }

  const inputs = source
    ? readdirSync(source, {recursive: true})
        .filter((name) => name.endsWith('.md'))
        .map((name) => readFileSync(join(source, name), 'utf8'))
    : Array.from({length: 300}, (_, seed) => generateDocument(seed, {extensions: true}))
  if (inputs.length === 0) throw new Error(`There are no .md files in ${source}`)
  return inputs.map((input) => ({input, options: fullOptions}))
}
