import type {ApiObject} from '../model/api-object.js'

/**
 * The other paths of objects. mkdocstrings knows only those that it has come across by the time it
 * renders an entry, and lists just these in the inventory.
 */
export class Aliases {
  readonly #paths = new Map<ApiObject, Set<string>>()
  readonly #packages = new Set<ApiObject>()

  /** Take note of an object's members, and of all that its package exports. */
  open(object: ApiObject): void {
    this.note(object)
    for (const member of object.allMembers.values()) this.note(member)
  }

  note(object: ApiObject): void {
    if (object.parent) {
      this.note(object.parent)
    } else if (!this.#packages.has(object)) {
      this.#packages.add(object)
      this.#noteExports(object)
    }
    this.#add(object)
  }

  of({path, definition}: ApiObject): string[] {
    const others = definition ? [definition.path, ...(this.#paths.get(definition) ?? [])] : []
    return [...new Set(others)].filter((other) => other !== path)
  }

  #add(object: ApiObject): void {
    const {definition} = object
    if (!definition || !object.isAlias) return
    const paths = this.#paths.get(definition) ?? new Set()
    this.#paths.set(definition, paths)
    for (let step = object; step.isAlias; step = step.target as ApiObject) paths.add(step.path)
  }

  #noteExports(module: ApiObject): void {
    const exports = new Set(module.facts.exports)
    for (const member of module.members.values()) {
      if (member.declaration.kind === 'module') this.#noteExports(member)
      else if (exports.has(member.name)) this.#add(member)
    }
  }
}
