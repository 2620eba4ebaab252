import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {onTestFinished} from 'vitest'
import {loadBlog} from '../src/index.js'

/** Write files into a new `content` folder, and give that. */
export function write(files) {
  const root = mkdtempSync(join(tmpdir(), 'pymd-'))
  onTestFinished(() => rmSync(root, {recursive: true}))
  for (const [path, text] of Object.entries(files)) {
    const target = join(root, 'content', path)
    mkdirSync(dirname(target), {recursive: true})
    writeFileSync(target, text)
  }
  return join(root, 'content')
}

export const load = (files, settings = {}) => loadBlog({PATH: write(files), ...settings})
export const post = (title, rest = '\nText.') => `Title: ${title}\nDate: 2020-07-01 9:30\n${rest}`
export const only = async (text, settings) => (await load({'a.md': text}, settings)).articles[0]
export const urls = (list) => list.map(({url}) => url)
export const problems = ({messages}) => messages.map(({file, ruleId}) => `${file} ${ruleId}`)
export const targets = (html) =>
  [...html.matchAll(/(?:href|src)=["']([^"']*)/g)].map(([, url]) => url)
