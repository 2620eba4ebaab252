import {isMap, isScalar, isSeq, type Node, parse, parseDocument, Scalar, visit} from 'yaml'

export type Environment = Readonly<Record<string, string | undefined>>

const pythonTag =
  /^tag:yaml\.org,2002:python\/(?:name|module|object|object\/apply|object\/new):(.+)/

/**
 * Read YAML or JSON that was written for Python. Nothing is imported or called: a Python object
 * becomes its dotted name, and MkDocs' `!ENV` becomes the variable's value.
 */
export function parseYaml(text: string, environment: Environment): unknown {
  // As in PyYAML, the last of two equal keys wins.
  const document = parseDocument(text, {merge: true, uniqueKeys: false, logLevel: 'silent'})
  const [error] = document.errors
  if (error) throw new SyntaxError(`not valid YAML or JSON: ${error.message.split(':\n')[0]}`)

  visit(document, {
    Value(_, node) {
      const name = pythonTag.exec(node.tag ?? '')?.[1]
      if (!name && node.tag !== '!ENV') return undefined
      return Object.assign(new Scalar(name ?? readVariable(node, environment)), {
        anchor: node.anchor
      })
    }
  })
  return document.toJS()
}

/** `!ENV NAME`, or `!ENV [NAME, OTHER, default]`. */
function readVariable(node: Node, environment: Environment): unknown {
  const items: unknown[] = isSeq(node)
    ? node.toJSON()
    : isScalar(node) || isMap(node)
      ? [node.toJSON()]
      : []
  const fallback = items.length > 1 ? items.pop() : null
  const value = items
    .map((name) => environment[String(name)])
    .find((found) => typeof found === 'string')
  if (value === undefined) return fallback
  return /^(?:true|false|null|\d+)$/i.test(value) ? parse(value) : value
}
