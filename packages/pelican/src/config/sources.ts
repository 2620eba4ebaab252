/// <reference types="node" />
import {existsSync} from 'node:fs'
import {basename, dirname, join, relative, resolve} from 'node:path'
import {describeValue, isRecord} from '@pymd/util'
import {Messages} from '../messages.js'
import {fitSetting, toSettings} from '../settings/check.js'
import {updateSettings} from '../settings/outdated.js'
import type {PelicanSettings, Settings} from '../settings/types.js'
import {ConfigFiles} from './config-file.js'

export interface Configuration {
  settings: Settings
  /** The absolute paths of the files that were read. */
  files: string[]
  /** Where `PATH` starts. */
  home: string
  messages: Messages
}

/** These steer Pelican's own run or its templates, so no reader misses them. */
const idle = /^(?:_|THEME|JINJA_|LOG_|CACHE_|PLUGIN_PATH|OUTPUT_(?:PATH|RETENTION)$)/
const isSetting = (name: string): boolean => name === name.toUpperCase() && !idle.test(name)

/** Put together Pelican's defaults, the files that `config` names, and the settings beside it. */
export function readConfiguration(given: PelicanSettings, cwd: string): Configuration {
  const {config, publishConfig, ...own} = checked(given)
  const messages = new Messages()
  const files = new ConfigFiles(own)
  const home = config ? dirname(resolve(cwd, config)) : resolve(cwd)
  const read: Record<string, unknown> = {}

  if (config) {
    files.read(resolve(cwd, config))
    const usual = join(home, 'publishconf.py')
    if (publishConfig) files.read(resolve(cwd, publishConfig))
    else if (publishConfig !== false && basename(config) === 'pelicanconf.py' && existsSync(usual))
      files.read(usual)
    // Pelican's Makefile gives this folder on the command line.
    if (existsSync(join(home, 'content'))) read.PATH = 'content'
  }

  for (const [name, {file, line}] of [...files.places, ...files.unknown]) {
    if (!Object.hasOwn(own, name)) messages.places.set(name, {file: relative(cwd, file), line})
  }
  for (const name of files.unknown.keys()) {
    if (Object.hasOwn(own, name) || !(isSetting(name) || name.endsWith('*'))) continue
    const outcome = files.values.has(name) ? 'only what is literal counts' : 'it is left out'
    messages.aboutSetting(
      name,
      'needs-python',
      `needs Python, so ${outcome}; give its value beside the path`
    )
  }
  for (const [name, value] of files.values) {
    if (!isSetting(name) || Object.hasOwn(own, name)) continue
    const fitted = fitSetting(name, value)
    if ('value' in fitted) read[name] = fitted.value
    else
      messages.aboutSetting(name, 'invalid-setting', `accepts ${fitted.accepts}, so it is left out`)
  }

  const settings = toSettings(updateSettings({...read, ...own}, messages))
  return {settings, files: [...files.paths], home, messages}
}

function checked(given: PelicanSettings): PelicanSettings {
  if (!isRecord(given)) {
    throw new TypeError(
      `loadBlog: expected settings, such as {PATH: 'content'}, or their path, not ${describeValue(given)}`
    )
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  for (const [name, value] of entries) {
    if (name === 'config' || name === 'publishConfig') {
      if (typeof value === 'string' || (value === false && name !== 'config')) continue
      throw new TypeError(`loadBlog: \`${name}\` accepts a path, not ${describeValue(value)}`)
    }
    if (name !== name.toUpperCase()) {
      throw new TypeError(`loadBlog: unknown setting \`${name}\`; Pelican's are in capitals`)
    }
  }
  return Object.fromEntries(entries) as PelicanSettings
}
