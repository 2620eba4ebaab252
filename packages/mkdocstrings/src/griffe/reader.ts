import {readFileSync, statSync} from 'node:fs'
import type {PluginContext} from '@pymd/site'
import {extensionPath} from '../extension-path.js'
import type {Settings} from '../options/settings.js'
import {cached} from './cache.js'
import {type DatedDump, readCommitted, rewriteAdvice} from './committed.js'
import {type DumpRequest, keyOf, type PackageDump} from './dump.js'
import {findGriffe} from './find.js'
import {runGriffe} from './run.js'
import {digestSources, locatePackage, searchPaths} from './sources.js'

/** There is nothing to read Python with. That is reported once, and not at each directive. */
export class NoReaderError extends Error {}

/** Gets the dumps of packages: from the cache, from Griffe, or from the committed file. */
export class PackageReader {
  /** What has been read, by key. */
  readonly dumps = new Map<string, DatedDump>()
  /** The files and folders of those packages. */
  readonly places = new Set<string>()
  /** The packages that are left out for want of both Griffe and a dump. */
  readonly wanting = new Set<string>()
  readonly griffe: string | undefined
  readonly failures = new Map<string, Error>()
  readonly #folders: string[]
  #committed: Map<string, DatedDump> | undefined

  constructor(
    private readonly settings: Settings,
    private readonly context: PluginContext
  ) {
    const {config} = context
    const {griffe} = settings
    this.#folders = config.isSanitized ? [] : searchPaths(config, settings.paths)
    this.griffe = griffe === false || config.isSanitized ? undefined : findGriffe(config, griffe)
  }

  /** The dumps in the file that stands in for Griffe. */
  get committed(): ReadonlyMap<string, DatedDump> {
    const {dump} = this.settings
    this.#committed ??= dump ? readCommitted(dump, this.context) : new Map()
    return this.#committed
  }

  /** It throws an error that names the cause. */
  read(request: DumpRequest): PackageDump {
    const key = keyOf(request)
    if (this.failures.has(key)) throw this.failures.get(key)
    try {
      const dated = this.dumps.get(key) ?? this.#load(request, key)
      this.dumps.set(key, dated)
      return dated.dump
    } catch (error) {
      this.failures.set(key, error as Error)
      throw error
    }
  }

  #load(request: DumpRequest, key: string): DatedDump {
    const {name} = request
    if (!/^[\p{ID_Continue}][\p{ID_Continue}-]*$/u.test(name)) {
      throw new Error(`\`${name}\` is not the name of a Python package`)
    }
    const places = locatePackage(name, this.#folders)
    for (const place of places) this.places.add(place)
    const digest = places.length > 0 ? digestSources(places) : undefined
    try {
      if (this.griffe) return {digest, dump: JSON.parse(this.#run(this.griffe, request, digest))}
    } catch (error) {
      // The dump also stands in for a package that is neither in the project nor installed.
      if (digest || !this.committed.has(key)) throw error
    }
    const standIn = this.#standIn(key, digest)
    if (!standIn) throw this.#noReader(name)
    return standIn
  }

  #run(griffe: string, request: DumpRequest, digest: string | undefined): string {
    const {config} = this.context
    const {cache} = this.settings
    const run = (): string => runGriffe(griffe, request, this.#folders, config)
    if (!cache || !digest) return run()
    const tools = [griffe, statSync(griffe).mtimeMs, readFileSync(extensionPath, 'utf8')]
    const inputs = JSON.stringify([digest, this.#folders, tools])
    return cached(cache, `${config.path} ${keyOf(request)}`, inputs, run)
  }

  #standIn(key: string, digest: string | undefined): DatedDump | undefined {
    const found = this.committed.get(key)
    if (digest && found?.digest && found.digest !== digest) {
      const reason = `The sources of \`${found.dump.module.name}\` have changed since its API dump was written`
      this.context.report({ruleId: 'api-dump', reason, advice: rewriteAdvice, loss: 'content'})
    }
    return found
  }

  #noReader(name: string): Error {
    if (this.committed.size > 0) {
      return new Error(`the API dump does not have \`${name}\` with these docstring options`)
    }
    const {griffe} = this.settings
    const cause = this.context.config.isSanitized
      ? 'sanitized pages may not make Griffe read files'
      : griffe === false
        ? 'the option `griffe` is off'
        : `the command \`${griffe ?? 'griffe'}\` was not found`
    if (this.wanting.size === 0) {
      this.context.report({
        ruleId: 'no-griffe',
        reason: `API entries are left out, since there is no API dump and ${cause}`,
        advice:
          'Install Griffe with `pip install griffe`, or commit the file that `pymd-mkdocs api-dump` writes.',
        loss: 'content'
      })
    }
    this.wanting.add(name)
    return new NoReaderError(cause)
  }
}
