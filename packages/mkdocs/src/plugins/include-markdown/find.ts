import {statSync} from 'node:fs'
import {basename, dirname, extname, join, relative, resolve} from 'node:path'
import type {PluginContext} from '@pymd/site'
import picomatch from 'picomatch'

/** With `./` or `../`, a pattern starts at the including file. */
function startOf(pattern: string, from: string, docsDir: string): string {
  return /^\.\.?[\\/]/.test(pattern) ? dirname(from) : docsDir
}

/** A test for the files that a pattern names, and for those in the folders that it names. */
export function exclusionOf(pattern: string, from: string, docsDir: string) {
  const {base, glob} = picomatch.scan(pattern, {unescape: true})
  const folder = resolve(startOf(pattern, from, docsDir), base)
  const matches = picomatch([glob || '.', `${glob}/**`])
  return (file: string): boolean =>
    file === folder || (glob !== '' && matches(relative(folder, file)))
}

/** The files that a path or a glob names. */
export function findFiles(pattern: string, from: string, context: PluginContext): string[] {
  const start = startOf(pattern, from, context.config.docsDir)
  const {base, glob, isGlob} = picomatch.scan(pattern, {unescape: true})
  const path = resolve(start, pattern)
  if (context.exists(path)) return [path]

  const folder = resolve(start, base)
  if (!isGlob || !context.exists(folder)) return []
  const matches = picomatch(glob)
  const depth = glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length
  const enters = (inner: string): boolean =>
    inner.split('/').length < depth && (basename(inner)[0] !== '.' || /(?:^|\/)\./.test(glob))
  return context
    .list(folder, enters)
    .filter((file) => matches(file))
    .map((file) => join(folder, file))
}

const byName = {
  path: (path: string) => path,
  name: (path: string) => basename(path),
  extension: extname
}
const byStats = {size: 'size', mtime: 'mtimeMs', ctime: 'ctimeMs', atime: 'atimeMs'} as const

/** Sort files as an order such as `-natural-name` or `size` says. */
export function inOrder(paths: string[], order: string): string[] {
  const pattern =
    /^(-?)(?:(size|[mca]time|system|random)|(?:(alpha|natural)(?:-|$))?(path|name|extension)?)$/
  const [all, minus, measure, type, part = 'path'] = pattern.exec(order) ?? []
  if (all === undefined) throw new Error(`\`${order}\` is not an order`)

  const keyOf = (path: string): string | number => {
    if (measure === 'random') return Math.random()
    if (measure === 'size') return -statSync(path).size
    if (measure && measure !== 'system') return statSync(path)[byStats[measure as 'mtime']]
    const text = byName[part as 'path'](path)
    return type === 'natural' ? text.replace(/\d+/g, (digits) => digits.padStart(20, '0')) : text
  }
  const keyed = paths.map((path) => ({path, key: keyOf(path)}))
  keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
  return (minus ? keyed.reverse() : keyed).map(({path}) => path)
}
