import type {TextEdit} from '@pymd/site'
import type {Output} from './runtime/scope.js'

/** The edits that make the output of its source. What the source gave as it is stays in its place. */
export function toEdits(source: string, output: Output): TextEdit[] {
  const edits: TextEdit[] = []
  let edit = {start: 0, end: 0, text: ''}
  for (const {text, offset = -1} of [...output, {text: '', offset: source.length}]) {
    if (offset < edit.start) {
      edit.text += text
    } else {
      if (edit.text || offset > edit.start) edits.push({...edit, end: offset})
      edit = {start: offset + text.length, end: 0, text: ''}
    }
  }
  return edits
}
