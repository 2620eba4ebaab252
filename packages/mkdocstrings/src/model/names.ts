import type {HandlerOptions} from '../options/handler.js'
import type {ApiObject} from './api-object.js'

/** The full path of an identifier in the docstring of `object`, if the options allow short ones. */
export function expandIdentifier(
  identifier: string,
  object: ApiObject,
  options: HandlerOptions
): string {
  const rest = identifier.replace(/^\.+/, '')
  const dots = identifier.length - rest.length
  if (dots > 0 && options.relative_crossrefs) {
    const steps = object.path.split('.')
    if (dots > steps.length) return identifier
    return [...steps.slice(0, steps.length - dots + 1), ...(rest ? [rest] : [])].join('.')
  }
  if (!options.scoped_crossrefs) return identifier
  const [first = ''] = identifier.split('.', 1)
  return (lookUp(first, object.definition) ?? first) + identifier.slice(first.length)
}

/** What a name stands for among an object's parameters and members, or in a scope around it. */
function lookUp(name: string, scope: ApiObject | undefined): string | undefined {
  if (!scope) return undefined
  const {parent, facts} = scope
  if (scope.name === '__init__' && facts.parameters?.some((one) => one.name === name)) {
    return `${parent?.path}(${name})`
  }
  if (facts.typeParameters?.some((one) => one.name === name)) return `${scope.path}[${name}]`
  const member = scope.members.get(name)
  if (member) return member.declaration.target ?? member.path
  return parent?.kind === 'class' && parent.name === name ? parent.path : lookUp(name, parent)
}
