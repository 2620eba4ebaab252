// A note's number is only known at the end, so references leave slots in the HTML until then.
import type {FootnoteDefinition, FootnoteReference} from 'mdast'
import type {CompileContext, HtmlExtension} from 'micromark-util-types'
import {type HtmlNote, slot, writeNotes} from './html-notes.js'
import {type Options, resolveOptions} from './options.js'

declare module 'micromark-util-types' {
  interface CompileData {
    pymdNotes?: {notes: Map<string, HtmlNote>; labels: string[]}
  }
}

/** An extension for micromark that writes footnotes as HTML, with the plugin's markup and order. */
export function footnotesHtml(options?: Readonly<Options> | null): HtmlExtension {
  const settings = resolveOptions(options)
  return {
    enter: {
      pymdFootnoteDefinition(token) {
        const {identifier: label} = token._pymdNode as FootnoteDefinition
        const {notes} = stateOf(this)
        if (!notes.has(label)) notes.set(label, {label, html: '', references: []})
        this.getData('tightStack').push(false)
        this.buffer()
      }
    },
    exit: {
      pymdFootnoteDefinition(token) {
        const {identifier} = token._pymdNode as FootnoteDefinition
        const note = stateOf(this).notes.get(identifier) as HtmlNote
        note.html = this.resume().trim()
        this.getData('tightStack').pop()
        this.setData('slurpOneLineEnding', true)
      },
      pymdFootnoteReference(token) {
        const {identifier} = token._pymdNode as FootnoteReference
        this.tag(slot(stateOf(this).labels.push(identifier) - 1))
        this.raw('')
      },
      pymdFootnotesEnd() {
        const {notes, labels} = stateOf(this)
        // No buffer is open here, so this takes all output so far.
        const body = this.resume()
        this.buffer()
        this.raw(writeNotes(body, notes, labels, settings))
      }
    }
  }
}

function stateOf(context: CompileContext): {notes: Map<string, HtmlNote>; labels: string[]} {
  const state = context.getData('pymdNotes') ?? {notes: new Map(), labels: []}
  context.setData('pymdNotes', state)
  return state
}
