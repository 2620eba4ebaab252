import {
  beside,
  type Delimiter,
  emphasisNodes,
  type InlineRule,
  inlinePriority,
  type SpanContent,
  type SpanForm,
  spanForm,
  spanRules
} from '@pymd/util'

const anything: SpanContent = {markers: 'any'}
const anythingOrNothing: SpanContent = {markers: 'any', mayBeEmpty: true}
const noMarker: SpanContent = {markers: 'none'}
const inWord = beside.letter | beside.marker

const run = (size: number): Delimiter => ({size})
const endOfRun = (size: number): Delimiter => ({size, notBefore: beside.marker})
const wordStart = (size: number): Delimiter => ({...endOfRun(size), notAfter: inWord})
const wordEnd = (size: number): Delimiter => ({size, notAfter: beside.marker, notBefore: inWord})

const tripleForms = [
  spanForm(run(3), [anything, run(1)], [anythingOrNothing, run(2)]), // ***a* b**
  spanForm(run(3), [anything, run(2)], [anythingOrNothing, run(1)]) // ***a** b*
]

/** The forms of a marker that also works inside words. */
const plainForms = [
  ...tripleForms,
  spanForm(endOfRun(2), [noMarker, endOfRun(1)], [anything, run(3)]), // **a *b***
  spanForm(run(2), [anything, run(2)]),
  spanForm(run(1), [noMarker, run(1)])
]

const smartForms = [
  ...tripleForms,
  spanForm(wordStart(2), [anything, wordStart(1)], [anything, {size: 3, notBefore: inWord}]),
  spanForm(wordStart(2), [anything, wordEnd(2)]),
  spanForm(wordStart(1), [anything, wordEnd(1)])
]

function rulesFor(name: string, priority: number, marker: '*' | '_', forms: SpanForm[]) {
  const lone = {name: 'not_strong', maxSize: 3}
  return spanRules({name, priority, marker, forms, nodes: emphasisNodes(marker), lone})
}

export function emphasisRules(smart: boolean): InlineRule[] {
  return [
    ...rulesFor('em_strong', inlinePriority.asterisk, '*', plainForms),
    ...rulesFor('em_strong2', inlinePriority.underscore, '_', smart ? smartForms : plainForms)
  ]
}
