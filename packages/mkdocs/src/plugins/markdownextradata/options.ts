import {join} from 'node:path'
import type {PluginContext, PluginOptions} from '@pymd/site'
import {defaultSyntax, type Syntax} from '../../jinja/syntax/scan.js'

/** The folders of data files. */
export function readFolders({options, config}: PluginContext): string[] {
  options.allow(['data', 'jinja_options'])
  const given = options.text('data')?.split(',')
  return given?.map((folder) => folder.trim()) ?? ['_data', join(config.docsDir, '_data')]
}

export function readSyntax(options: PluginOptions): Syntax {
  const section = options.section('jinja_options')
  section.allow(Object.keys(defaultSyntax))
  const entries = Object.entries(defaultSyntax).map(([key, fallback]) => [
    key,
    (typeof fallback === 'string' ? section.text(key) : section.flag(key)) || fallback
  ])
  return Object.fromEntries(entries)
}
