import {addSteps, definePlugin, is, pymdData, stepPriority} from '@pymd/util'
import type {RootContent} from 'mdast'

export interface Options {
  /** The name of the export (default: `'pymd'`). */
  name?: string | undefined
}

const identifier = {
  accepts: 'the name of a variable',
  test: (value: unknown) => is.string.test(value) && /^[a-z_$][\w$]*$/i.test(value as string)
}

/** Make a page that MDX compiles export what our plugins found in it: its header, TOC and links. */
export const remarkPymdExport = definePlugin<Options>(
  'remarkPymdExport',
  {name: identifier},
  (processor, {name = 'pymd'}) =>
    addSteps(processor, {
      name: 'mdxExport',
      priority: stepPriority.layout,
      run(tree, file) {
        // The paths of this machine must not reach a browser.
        const {includes: _, ...results} = pymdData(file)
        tree.children.push(exportOf(name, JSON.stringify(results)))
      }
    })
)

export default remarkPymdExport

/** `export const name = JSON.parse(json)`, in which even `__proto__` is a plain key. */
function exportOf(name: string, json: string): RootContent {
  const word = (text: string): object => ({type: 'Identifier', name: text})
  const init = {
    type: 'CallExpression',
    callee: {type: 'MemberExpression', object: word('JSON'), property: word('parse')},
    arguments: [{type: 'Literal', value: json}]
  }
  const declarations = [{type: 'VariableDeclarator', id: word(name), init}]
  const declaration = {type: 'VariableDeclaration', kind: 'const', declarations}
  const body = [{type: 'ExportNamedDeclaration', declaration, specifiers: []}]
  const estree = {type: 'Program', sourceType: 'module', body}
  // MDX's node types are not among this package's dependencies.
  return {type: 'mdxjsEsm', value: '', data: {estree}} as unknown as RootContent
}
