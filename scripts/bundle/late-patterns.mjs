import {RolldownMagicString} from 'rolldown'
import {Visitor} from 'rolldown/utils'

/**
 * A plugin for Rolldown. V8 builds each class such as `\p{L}` in a literal when it reads the file,
 * only to check it. In a call of `RegExp`, that waits until the code runs.
 */
export function latePatterns() {
  return {
    name: 'late-patterns',
    transform(code) {
      if (!code.includes('\\p{')) return undefined
      const edited = new RolldownMagicString(code)
      const Literal = ({regex, start, end}) => {
        if (!regex?.pattern.includes('\\p{')) return
        const call = `new RegExp(${JSON.stringify(regex.pattern)}, '${regex.flags}')`
        edited.overwrite(start, end, `/* @__PURE__ */ ${call}`)
      }
      new Visitor({Literal}).visit(this.parse(code))
      return {code: edited.toString(), map: edited.generateMap({hires: 'boundary'}).toString()}
    }
  }
}
