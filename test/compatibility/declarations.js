import {readFileSync} from 'node:fs'
import {join, posix} from 'node:path'

const augmentation = /^declare module '([^']+)' \{\n(.*?)^\}\n/gms

/**
 * A package's declarations as ambient modules under `released/`, which can stand beside today's.
 * `augmented` has what they add to other people's modules: node types, above all.
 */
export function listDeclarations(name, dist) {
  const files = new Map()
  const augmented = []
  add('index')
  const text = [...files].map(([path, body]) => `declare module '${moduleOf(path)}' {\n${body}}\n`)
  return {text: text.join(''), types: typesOf('index'), augmented}

  function moduleOf(path) {
    return `released/${name}/${path}`
  }

  function add(path) {
    if (files.has(path)) return
    files.set(path, '')
    const body = readFileSync(join(dist, `${path}.d.ts`), 'utf8')
      .replace(/^ *\/\*\*.*?\*\/\n/gms, '')
      .replace(/^\/\/.*\n?|^ +(?:private |#private).*\n/gm, '')
      .replace(augmentation, (_, target, members) => setApart(path, target, members))
      .replace(/(['"])(\.[^'"]*)\.js\1/g, (_, __, specifier) => {
        const other = posix.join(posix.dirname(path), specifier)
        add(other)
        return `'${moduleOf(other)}'`
      })
      .replace(/(['"])(@pymd\/[\w-]+)\1/g, "'released/$2/index'")
      .replace(/^(export )?declare /gm, '$1')
    files.set(path, body + nominalClasses(body))
  }

  /** Private members make a class unlike any other, so a listed one takes those of today's. */
  function nominalClasses(body) {
    if (name !== '@pymd/util') return ''
    return Array.from(
      body.matchAll(/^export class (\w+) \{/gm),
      ([, id]) =>
        `import {${id} as Today${id}} from '${name}';\nexport interface ${id} extends Today${id} {}\n`
    ).join('')
  }

  function setApart(path, target, members) {
    // What plugins keep on micromark's own objects is private to them.
    if (target === 'micromark-util-types') return ''
    // A package may add to a module of its own, whose types it exports.
    const module = target.startsWith('.') ? name : target
    const namespace = `Augments${augmented.length}`
    for (const [, holder] of members.matchAll(/^ {4}interface (\w+)/gm)) {
      augmented.push([moduleOf(path), `${namespace}.${holder}`, module, holder].join(' '))
    }
    // Inside an augmentation, the names of its target need no import.
    const named = members.replace(
      /(?<![\w.])(?:AlignType|PhrasingContent)\b/g,
      "import('mdast').$&"
    )
    return `export namespace ${namespace} {\n${named}}\n`
  }

  /** The names of the types that a file exports. */
  function typesOf(path) {
    const body = files.get(path)
    const own = body.matchAll(/^export (?:type|interface) (\w+)/gm)
    const listed = [...body.matchAll(/^export (type )?\{(.*)\}/gm)].flatMap(([, all, names]) =>
      names
        .split(',')
        .flatMap((entry) => (all || /^ *type /.test(entry) ? /\w+(?= *$)/.exec(entry) : []))
    )
    const starred = [...body.matchAll(/^export \* from '(.*)'/gm)].flatMap(([, module]) =>
      typesOf(module.slice(moduleOf('').length))
    )
    return [...Array.from(own, ([, type]) => type), ...listed, ...starred]
  }
}
