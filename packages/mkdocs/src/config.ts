import {existsSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {type MkdocsSettings, readMkdocsSettings} from '@pymd/markdown'
import {describeValue, isRecord} from '@pymd/util'
import type {VFileMessage} from 'vfile-message'
import {pluginOfExtension} from './listed.js'
import {type Place, type Problem, report} from './messages.js'
import {leftOut} from './plugins/left-out.js'
import type {LoadOptions} from './types.js'

export type SettingPath = Parameters<MkdocsSettings['placeOf']>[0]

const knownSettings = new Set(
  `copyright dev_addr docs_dir draft_docs edit_uri edit_uri_template exclude_docs extra extra_css
   extra_javascript extra_templates google_analytics hooks markdown_extensions nav not_in_nav
   plugins remote_branch remote_name repo_name repo_url site_author site_description site_dir
   site_name site_url strict theme use_directory_urls validation watch`.split(/\s+/)
)

/** A `mkdocs.yml`: reads its settings by type, and complains at their lines. */
export class Config {
  readonly path: string
  readonly files: string[]
  settings: MkdocsSettings['settings']
  readonly options: MkdocsSettings['options']
  readonly messages: VFileMessage[] = []
  readonly #placeOf: MkdocsSettings['placeOf']

  constructor(path: string | URL, env: LoadOptions['env']) {
    const {files, settings, options, placeOf, warnings} = read(findConfig(path), env)
    this.path = files[0] as string
    this.files = files
    this.settings = settings
    this.options = options
    // A plugin may put one setting in the place of another, as a language does with its `nav`.
    this.#placeOf = ([key, ...rest]) => {
      const value = key === undefined ? undefined : this.settings[key]
      const moved = value !== settings[key ?? ''] && pathTo(value, settings)
      return placeOf(key === undefined ? [] : [...(moved || [key]), ...rest])
    }

    for (const {path: at, extension: subject, ...warning} of warnings) {
      if (subject && pluginOfExtension(subject)) continue
      this.report(at, {level: 'warn', subject, ...warning, ...(subject && leftOut(subject, true))})
    }
    for (const key of Object.keys(settings)) {
      if (!knownSettings.has(key))
        this.warn([key], 'unknown-setting', `Setting \`${key}\` is not known, and is left out`)
    }
  }

  text(key: string): string | undefined {
    const value = this.settings[key] ?? undefined
    if (typeof value === 'object') this.refuseType([key], 'a string', value)
    return value === undefined ? undefined : String(value)
  }

  url(key: string): string | undefined {
    const url = this.text(key)
    if (!url || (URL.canParse(url) && new URL(url).host)) return url || undefined
    return this.refuseType([key], 'a URL with its scheme, such as https://example.com/', url)
  }

  flag(key: string): boolean | undefined {
    const value = this.settings[key] ?? undefined
    if (value === undefined || typeof value === 'boolean') return value
    return this.refuseType([key], 'true or false', value)
  }

  list(key: string): unknown[] {
    const value = this.settings[key] ?? []
    return Array.isArray(value) ? value : this.refuseType([key], 'a list', value)
  }

  placeOf(path: SettingPath): Place {
    const {file, line} = this.#placeOf(path)
    return {file, at: line}
  }

  report(path: SettingPath, problem: Problem): void {
    if (problem.level !== 'ignore') report(this.messages, problem, this.placeOf(path))
  }

  warn(path: SettingPath, ruleId: string, reason: string): void {
    this.report(path, {level: 'warn', ruleId, reason})
  }

  refuse(path: SettingPath, problem: string): never {
    const {file, line} = this.#placeOf(path)
    throw new TypeError(`${file}:${line}: ${problem}`)
  }

  refuseType(path: SettingPath, expected: string, value: unknown): never {
    const name = path.findLast((step) => typeof step === 'string')
    const given = isRecord(value) ? 'a map' : describeValue(value)
    const cause = given.includes('\u00A0') ? ', which has a no-break space (U+00A0)' : ''
    return this.refuse(path, `\`${name}\` must be ${expected}, not ${given}${cause}`)
  }
}

/** Where this very list or map stands in the settings, if it does. */
function pathTo(wanted: unknown, value: unknown, seen = new Set()): SettingPath | undefined {
  if (typeof value !== 'object' || !value || seen.has(value)) return undefined
  if (value === wanted) return []
  seen.add(value)
  for (const [key, inner] of Object.entries(value)) {
    const path = pathTo(wanted, inner, seen)
    if (path) return [Array.isArray(value) ? Number(key) : key, ...path]
  }
  return undefined
}

function read(path: string, env: LoadOptions['env']): MkdocsSettings {
  try {
    return readMkdocsSettings(path, {env})
  } catch (error) {
    // The reader's advice names a flag of the `pymd` command.
    if (error instanceof Error && error.name === 'EncodingError')
      error.message = error.message.replace(/;[^;]*$/, '; save the file as UTF-8')
    throw error
  }
}

function findConfig(given: string | URL): string {
  if (typeof given !== 'string' && !(given instanceof URL)) {
    throw new TypeError(`expected the path of a mkdocs.yml, not ${describeValue(given)}`)
  }
  const path = typeof given === 'string' ? given : fileURLToPath(given)
  if (!statSync(path, {throwIfNoEntry: false})?.isDirectory()) return path
  const paths = ['mkdocs.yml', 'mkdocs.yaml', 'properdocs.yml', 'zensical.toml'].map((name) =>
    join(path, name)
  )
  return paths.find((one) => existsSync(one)) ?? (paths[0] as string)
}
