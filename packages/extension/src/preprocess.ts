import {addRewriter} from '@pymd/util'
import type {Processor} from 'unified'
import {lineEdits} from './line-edits.js'
import {Source} from './positions.js'
import type {Registry} from './registry.js'
import type {Preprocessor} from './types.js'

const prefix = 'extension:'

/** Run preprocessors among the other changes to the text, such as snippets. */
export function setPreprocessors(processor: Processor, registry: Registry<Preprocessor>): void {
  const data = processor.data()
  // An extension may have removed those of an earlier one.
  data.pymdRewriters &&= data.pymdRewriters.filter(({name}) => !name.startsWith(prefix))
  for (const {item, name, priority} of registry.entries()) {
    addRewriter(processor, {
      name: prefix + name,
      priority,
      run(text, file) {
        const before = new Source(text)
        const lines: unknown = item.run([...before.lines], file)
        if (!Array.isArray(lines) || lines.some((line) => typeof line !== 'string')) {
          throw new TypeError(`Preprocessor \`${name}\` must return a list of strings`)
        }
        // With the file's own line endings, a line that was kept is no edit.
        const ending = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
        const after = new Source(lines.join('\n').replace(/\r\n?|\n/g, ending))
        return {edits: lineEdits(before, after)}
      }
    })
  }
}
