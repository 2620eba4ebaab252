import type {ApiObject} from '../model/api-object.js'
import {linearize} from '../model/inheritance.js'

/**
 * The other paths of objects. mkdocstrings knows only those that it has come across by the time it
 * renders an entry, and lists just these in the inventory.
 */
export class Aliases {
  readonly #paths = new Map<ApiObject, Set<string>>()
  readonly #packages = new Set<ApiObject>()

  /** Take note of an object's members, with all that it inherits or would but for a nearer base. */
  open(object: ApiObject): void {
    const {definition = object, members} = object
    this.note(object)
    for (const member of object.allMembers.values()) this.#add(member)
    for (const base of linearize(definition).slice(1)) {
      for (const member of base.members.values()) {
        if (!members.has(member.name))
          this.#pathsOf(member)?.add(`${definition.path}.${member.name}`)
      }
    }
  }

  /** Take note of an object's path, and of all that its package exports. */
  note(object: ApiObject): void {
    if (object.parent) {
      this.note(object.parent)
    } else if (!this.#packages.has(object)) {
      this.#packages.add(object)
      // An earlier package may export something of this one.
      for (const root of this.#packages) this.#addExports(root)
    }
    this.#add(object)
  }

  of(object: ApiObject): string[] {
    return [...(this.#pathsOf(object) ?? [])].filter((path) => path !== object.path)
  }

  #pathsOf({definition}: ApiObject): Set<string> | undefined {
    if (definition && !this.#paths.has(definition)) {
      this.#paths.set(definition, new Set([definition.path, ...(definition.facts.aliases ?? [])]))
    }
    return definition && this.#paths.get(definition)
  }

  #add(object: ApiObject): void {
    const paths = object.isAlias ? this.#pathsOf(object) : undefined
    for (let step = object; paths && step.isAlias; step = step.target as ApiObject)
      paths.add(step.path)
  }

  #addExports(module: ApiObject): void {
    const exports = new Set(module.facts.exports)
    for (const member of module.members.values()) {
      if (member.declaration.kind === 'module') this.#addExports(member)
      else if (exports.has(member.name) || !member.declaration.isImported) this.#add(member)
    }
  }
}
