import type {Docstring, DumpRequest, PackageDump} from '../griffe/dump.js'
import type {PackageReader} from '../griffe/reader.js'
import type {HandlerOptions} from '../options/handler.js'
import {ApiObject, type Scope} from './api-object.js'

/** The packages of a site. As in mkdocstrings, the first directive for one says how it is read. */
export class Library implements Scope {
  readonly packages = new Map<string, ApiObject>()
  readonly #requests = new Map<string, DumpRequest>()

  constructor(
    private readonly reader: PackageReader,
    /** The handler's `load_external_modules`. */
    private readonly followsImports: boolean | undefined
  ) {}

  /** The object that a directive names. It throws an error that says why there is none. */
  find(path: string, options: HandlerOptions): ApiObject {
    const [name = '', ...steps] = path.split('.')
    for (const other of options.preload_modules) this.#tryLoad(requestFor(other, options))
    let object = this.load(requestFor(name, options))
    for (const step of steps) {
      const member = object.allMembers.get(step)
      if (!member) throw this.#missing(`${object.path}.${step}`, object)
      object = member
    }
    if (object.definition) return object
    throw this.#missing(object.declaration.target ?? path, object)
  }

  /** A directive's own docstring style holds for the object that it names, but not its members. */
  docstringOf(object: ApiObject, options: HandlerOptions): Docstring | undefined {
    const [name = '', ...steps] = (object.definition ?? object).path.split('.')
    if (!object.facts.docstring) return undefined
    const {withStubs = false} = this.#requests.get(name) ?? {}
    let found: PackageDump['module'] | undefined = this.reader.read({
      ...requestFor(name, options),
      withStubs
    }).module
    for (const step of steps) found = found?.members?.find((member) => member.name === step)
    return found?.docstring
  }

  load(request: DumpRequest): ApiObject {
    let root = this.packages.get(request.name)
    if (!root) {
      const dump = this.reader.read(request)
      root = new ApiObject(this, dump, dump.module)
      this.packages.set(request.name, root)
      this.#requests.set(request.name, request)
    }
    return root
  }

  declared(path: string, from?: ApiObject): ApiObject | undefined {
    const [name = '', ...steps] = path.split('.')
    let object = this.packages.get(name) ?? (from && this.#follow(name, from))
    for (const step of steps) object = object?.members.get(step)
    return object
  }

  /** Read another package for the sake of a name that a module exports, or imports with `*`. */
  #follow(name: string, alias: ApiObject): ApiObject | undefined {
    const [home = ''] = alias.path.split('.', 1)
    const request = this.#requests.get(home)
    const isWanted = this.followsImports ?? name === `_${home}`
    const isExported = alias.isAlias
      ? alias.parent?.facts.exports?.includes(alias.name)
      : alias.kind === 'module'
    return request && isWanted && isExported ? this.#tryLoad({...request, name}) : undefined
  }

  #tryLoad(request: DumpRequest): ApiObject | undefined {
    try {
      return this.load(request)
    } catch {
      // A directive that needs something of it will say so.
      return undefined
    }
  }

  #missing(path: string, near: ApiObject): Error {
    const broken = near.dump.unreadable.find(({module}) => `${path}.`.startsWith(`${module}.`))
    if (broken) return new Error(`it is not valid Python (${broken.reason})`)
    if (near.definition) return new Error(`\`${near.path}\` has no \`${path.split('.').at(-1)}\``)
    return new Error(
      `it is imported from \`${near.declaration.target}\`, which is not read; see \`preload_modules\``
    )
  }
}

export function requestFor(name: string, options: HandlerOptions): DumpRequest {
  const {docstring_style: style, docstring_options: styleOptions} = options
  // Which mistakes Griffe would log makes no difference to the dump.
  const relevant = Object.entries(styleOptions).filter(([key]) => !key.startsWith('warn'))
  return {
    name,
    style,
    styleOptions: Object.fromEntries(relevant),
    withStubs: options.find_stubs_package
  }
}
