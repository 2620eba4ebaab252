import type {Declaration, Kind, PackageDump} from '../griffe/dump.js'
import {linearize} from './inheritance.js'

/** Finds what a dotted path stands for, in any package. */
export interface Scope {
  readonly packages: ReadonlyMap<string, ApiObject>
  declared(path: string, from: ApiObject): ApiObject | undefined
}

/**
 * A module, class, function or attribute under one of its paths. Where that path goes through an
 * import or a subclass, `definition` is the object under the path at which it is written.
 */
export class ApiObject {
  readonly name: string
  readonly path: string
  #definition: ApiObject | undefined
  /** How many packages had been read when it last looked for its definition or imports. */
  #triedWith = -1
  #members: Map<string, ApiObject> | undefined
  #allMembers: Map<string, ApiObject> | undefined
  #hasDocstrings: boolean | undefined

  constructor(
    readonly scope: Scope,
    readonly dump: PackageDump,
    readonly declaration: Declaration,
    readonly parent?: ApiObject,
    /** The member of an imported or inherited parent that this one repeats. */
    readonly origin?: ApiObject,
    readonly isInherited = false
  ) {
    this.name = declaration.name
    this.path = parent ? `${parent.path}.${this.name}` : this.name
  }

  get isAlias(): boolean {
    return this.origin !== undefined || this.declaration.kind === 'alias'
  }

  /** The next object on the way to the definition. */
  get target(): ApiObject | undefined {
    const {target} = this.declaration
    return this.origin ?? (target === undefined ? undefined : this.scope.declared(target, this))
  }

  /** There is none for an import from a package that is not read, or a circle of imports. */
  get definition(): ApiObject | undefined {
    if (!this.isAlias) return this
    const {size} = this.scope.packages
    if (!this.#definition && this.#triedWith !== size) {
      this.#triedWith = size
      this.#definition = this.target?.definition
    }
    return this.#definition
  }

  /** What the definition says. */
  get facts(): Declaration {
    return (this.definition ?? this).declaration
  }

  get kind(): Kind | 'alias' {
    return this.facts.kind
  }

  /** The members that it declares, in their order. */
  get members(): ReadonlyMap<string, ApiObject> {
    const {definition, declaration, dump, scope} = this
    if (!definition) return new Map()
    this.#members ??= byName(
      definition === this
        ? (declaration.members ?? []).map((member) => new ApiObject(scope, dump, member, this))
        : [...definition.members.values()].map((member) => this.#repeat(member, false))
    )
    if (declaration.wildcards && this.#triedWith !== scope.packages.size && definition === this) {
      this.#triedWith = scope.packages.size
      for (const path of declaration.wildcards) this.#importAll(path, this.#members)
    }
    return this.#members
  }

  /** The inherited members, and then its own. */
  get allMembers(): ReadonlyMap<string, ApiObject> {
    if (!this.facts.bases) return this.members
    this.#allMembers ??= byName([
      ...linearize(this.definition as ApiObject)
        .slice(1)
        .reverse()
        .flatMap((base) => [...base.members.values()])
        .filter(({name}) => !this.members.has(name))
        .map((member) => this.#repeat(member, true)),
      ...this.members.values()
    ])
    return this.#allMembers
  }

  /** Whether it has a docstring, or a member that is its own or public has one, at any depth. */
  get hasDocstrings(): boolean {
    if (this.isAlias) return this.definition?.hasDocstrings ?? false
    if (this.#hasDocstrings === undefined) {
      this.#hasDocstrings = this.declaration.docstring !== undefined
      this.#hasDocstrings ||= [...this.members.values()].some(
        (member) => member.isOwnOrPublic && member.hasDocstrings
      )
    }
    return this.#hasDocstrings
  }

  get isOwnOrPublic(): boolean {
    return !this.declaration.isImported || this.declaration.isPublic === true
  }

  /** The file of the definition. */
  get file(): string | undefined {
    return this.facts.file ?? this.definition?.parent?.file
  }

  #importAll(path: string, members: Map<string, ApiObject>): void {
    const module = this.scope.declared(path, this)
    const isPublic = (name: string, exports: string[] | undefined): boolean =>
      exports?.includes(name) ?? !name.startsWith('_')
    for (const name of module?.members.keys() ?? []) {
      if (members.has(name) || !isPublic(name, module?.facts.exports)) continue
      const alias: Declaration = {name, kind: 'alias', target: `${path}.${name}`}
      if (isPublic(name, this.facts.exports)) alias.isPublic = true
      members.set(name, new ApiObject(this.scope, this.dump, alias, this))
    }
  }

  #repeat(member: ApiObject, isInherited: boolean): ApiObject {
    return new ApiObject(this.scope, member.dump, member.declaration, this, member, isInherited)
  }
}

function byName(objects: ApiObject[]): Map<string, ApiObject> {
  return new Map(objects.map((object) => [object.name, object]))
}
