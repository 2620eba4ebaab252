// The forms that PyMdown's spans are made of. No span starts or ends with whitespace, and a smart
// one does not start or end inside a word.
import {beside, type Delimiter, type SpanContent, type SpanForm, spanForm} from '@pymd/util'

const {space, marker} = beside
const word = beside.letter | marker

const run = (size: number): Delimiter => ({size})
const open = (size: number): Delimiter => ({size, notBefore: space})
const close = (size: number): Delimiter => ({size, notAfter: space})
/** These are the last markers of their run, or all of it. */
const openLast = (size: number): Delimiter => ({size, notBefore: space | marker})
const openWhole = (size: number): Delimiter => ({...openLast(size), notAfter: marker})
const closeWhole = (size: number): Delimiter => ({
  size,
  notAfter: space | marker,
  notBefore: marker
})
const openWord = (size: number): Delimiter => ({...openLast(size), notAfter: word})
const closeWord = (size: number): Delimiter => ({...close(size), notBefore: word})
const closeWholeWord = (size: number): Delimiter => ({...closeWhole(size), notBefore: word})

const anything: SpanContent = {markers: 'any'}
const oneWord: SpanContent = {markers: 'any', isOneWord: true}
const inert: SpanContent = {markers: 'inert'}
const upToTwo: SpanContent = {markers: 'upToTwo'}
const phrase: SpanContent = {markers: 'afterSpace', orMarkers: 1}

/** `==a==`. */
export function doubleForm(isSmart: boolean): SpanForm {
  return isSmart
    ? spanForm(openWord(2), [anything, closeWord(2)])
    : spanForm(open(2), [upToTwo, close(2)])
}

/** `~a~`. */
export const scriptForm: SpanForm = spanForm(open(1), [oneWord, close(1)])

/** `*a **b** c*`. */
function aroundDoubles(start: Delimiter, end: Delimiter, isOneWord = false): SpanForm {
  return {...spanForm(start, [{markers: 'inRuns', isOneWord}, end]), holdsAllForms: true}
}

/** The forms of a marker that makes a sub- or superscript alone, and something else in twos. */
export function scriptAndDoubleForms(isSmart: boolean): SpanForm[] {
  const singles = [aroundDoubles(openWhole(1), closeWhole(1), true), scriptForm]
  if (isSmart) {
    return [
      spanForm(openLast(3), [oneWord, close(3)]), // ~~~a~~~
      spanForm(openLast(3), [oneWord, closeWord(2)], [oneWord, close(1)]), // ~~~a~~,b~
      spanForm(openLast(3), [oneWord, closeWord(1)], [inert, close(2)]), // ~~~a~ b~~
      spanForm(openWhole(2), [inert, openWord(1)], [oneWord, close(3)]), // ~~a ~b~~~
      doubleForm(true),
      spanForm(openWhole(1), [oneWord, openWord(2)], [oneWord, close(3)]), // ~a,~~b~~~
      ...singles
    ]
  }
  return [
    spanForm(open(3), [{markers: 'none', isOneWord: true, orMarkers: 2}, close(3)]),
    spanForm(openLast(3), [oneWord, close(2)], [oneWord, close(1)]),
    spanForm(openLast(3), [oneWord, close(1)], [upToTwo, close(2)]),
    spanForm(openLast(2), [upToTwo, openLast(1)], [oneWord, close(3)]),
    doubleForm(false),
    spanForm(openWhole(1), [oneWord, run(2)], [oneWord, run(3)]),
    ...singles
  ]
}

export function emphasisForms(isSmart: boolean): SpanForm[] {
  if (isSmart) {
    return [
      spanForm(openWord(3), [anything, closeWord(3)]), // ***a***
      spanForm(openWord(3), [inert, closeWholeWord(2)], [inert, closeWholeWord(1)]), // ***a** b*
      spanForm(openWord(3), [inert, closeWholeWord(1)], [inert, closeWholeWord(2)]), // ***a* b**
      spanForm(openWord(2), [inert, openWord(1)], [inert, closeWholeWord(3)]), // **a *b***
      doubleForm(true),
      spanForm(openWord(1), [inert, openWord(2)], [inert, closeWholeWord(3)]), // *a **b***
      aroundDoubles(openWord(1), closeWholeWord(1)),
      spanForm(openWord(1), [anything, closeWord(1)])
    ]
  }
  return [
    spanForm(open(3), [{markers: 'none', orMarkers: 2}, close(3)]),
    spanForm(openLast(3), [phrase, close(2)], [phrase, close(1)]),
    spanForm(openLast(3), [phrase, close(1)], [phrase, close(2)]),
    spanForm(openLast(2), [phrase, openLast(1)], [phrase, close(3)]),
    doubleForm(false),
    spanForm(openWhole(1), [phrase, run(2)], [phrase, run(3)]),
    aroundDoubles(openWhole(1), closeWhole(1)),
    spanForm(open(1), [phrase, close(1)])
  ]
}
