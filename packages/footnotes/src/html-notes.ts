import {escapeAttribute, escapeText} from '@pymd/util'
import {idPrefix, type NoteMarkup, noteMarkup} from './markup.js'
import type {Settings} from './options.js'
import {readingOrder} from './order.js'

export interface HtmlNote {
  label: string
  html: string
  references: Array<{slot: number; depth: number}>
}

/** The place of a reference. micromark replaces every NUL of a document, so none can be forged. */
export function slot(index: number): string {
  return `\0${index}\0`
}

const slots = /\0(\d+)\0/g
const slotOrContainer = /\0(\d+)\0|<(\/?)(?:[ou]l|li|blockquote|table|thead|tbody|tr)[ >]/g

/** Fill the slots of a document's HTML, and add the notes. `labels` has the label of each slot. */
export function writeNotes(
  body: string,
  notes: Map<string, HtmlNote>,
  labels: string[],
  settings: Settings
): string {
  const defined = [...notes.values()]
  const inReadingOrder = readingOrder(defined, (note) => {
    const found: HtmlNote[] = []
    // A note's `<li>` is in an `<ol>` in a `<div>`.
    let depth = note ? 3 : 0
    for (const [, index, slash] of (note?.html ?? body).matchAll(slotOrContainer)) {
      const target = notes.get(labels[Number(index)] as string)
      if (index === undefined) depth += slash ? -1 : 1
      else if (target) found.push(target)
      target?.references.push({slot: Number(index), depth})
    }
    return found
  })

  const prefix = idPrefix(settings, () => body + defined.map(({html}) => html).join(''))
  const filled: string[] = []
  const items = (settings.useDefinitionOrder ? defined : inReadingOrder).map((note, index) => {
    const markup = noteMarkup(note.label, index + 1, prefix, settings)
    // Python-Markdown hands out the ids of one note's references level by level.
    for (const [at, {slot}] of note.references.toSorted((a, b) => a.depth - b.depth).entries()) {
      filled[slot] = referenceHtml(markup, at)
    }
    return itemHtml(note, markup)
  })

  const section = `<div class="footnote">\n<hr />\n<ol>\n${items.join('')}</ol>\n</div>`
  const html = place(body, section, settings.placeMarker)
  return html.replace(slots, (_, index: string) => filled[Number(index)] ?? '')
}

function referenceHtml({id, referenceId, referenceText}: NoteMarkup, index: number): string {
  const link = `<a class="footnote-ref" href="#${escapeAttribute(id)}">${escapeText(referenceText)}</a>`
  return `<sup id="${escapeAttribute(referenceId(index))}">${link}</sup>`
}

function itemHtml({html, references}: HtmlNote, markup: NoteMarkup): string {
  const title = escapeAttribute(markup.backlinkTitle)
  const backlinks = Array.from({length: references.length || 1}, (_, index) => {
    const href = `#${escapeAttribute(markup.referenceId(index))}`
    return `<a class="footnote-backref" href="${href}" title="${title}">${escapeText(markup.backlinkText)}</a>`
  }).join('')
  const content = html.endsWith('</p>')
    ? `${html.slice(0, -'</p>'.length)}\u00A0${backlinks}</p>`
    : html && `${html}\n<p>${backlinks}</p>`
  return `<li id="${escapeAttribute(markup.id)}">${content}</li>\n`
}

/** Put the notes in place of the first marker that a paragraph's own text has, or last. */
function place(body: string, section: string, marker: string): string {
  const typed = escapeText(marker).replaceAll('"', '&quot;')
  const parts = marker && body.includes(typed) ? body.split(/(<[^<>]*>|\0\d+\0)/) : []
  // micromark writes a paragraph's tags in pairs, and `depth` counts those that are open in one.
  let depth = Number.NaN
  for (const [index, part] of parts.entries()) {
    if (part === '<p>') depth = 0
    else if (part === '</p>') depth = Number.NaN
    else if (index % 2) depth += part.startsWith('</') ? -1 : /(?:\/>|\0)$/.test(part) ? 0 : 1
    else if (depth === 0 && part.includes(typed)) {
      const end = parts.indexOf('</p>', index)
      if (end === -1) break
      const isAlone = part === typed && parts[index - 1] === '<p>' && end === index + 1
      if (isAlone) return parts.toSpliced(index - 1, 3, section).join('')
      const rest = part.trim() === typed ? '' : part.replace(typed, '')
      return parts.with(index, rest).with(end, `</p>\n${section}`).join('')
    }
  }
  return body + (/[^\r\n]$/.test(body.slice(-1)) ? '\n' : '') + section
}
