import {wordCharacter} from '@pymd/util'

/** One way to write emphasis: an opening run, and one or two closing runs. */
export interface Form {
  /** The outer node, and where the inner one is if there are two. */
  shape:
    | 'emphasis'
    | 'strong'
    | 'strong(emphasis, …)'
    | 'emphasis(strong, …)'
    | 'strong(…, emphasis)'
  open: Run
  first: Run
  second?: Run
  /** Whether the very next marker must be the first closing run. */
  isStrict?: boolean
}

export interface Run {
  size: number
  pattern: RegExp
}

function run(marker: string, size: number, before = '', after = ''): Run {
  return {size, pattern: new RegExp(`${before}[${marker}]{${size}}${after}`, 'gu')}
}

function opening(marker: string, size: number, before = '', after = ''): Run {
  return {size, pattern: new RegExp(run(marker, size, before, after).pattern.source, 'uy')}
}

function tripleForms(marker: string): Form[] {
  const [open, one, two] = [opening(marker, 3), run(marker, 1), run(marker, 2)]
  return [
    {shape: 'strong(emphasis, …)', open, first: one, second: two},
    {shape: 'emphasis(strong, …)', open, first: two, second: one}
  ]
}

/** The forms of a marker that also works inside words, in the order that they are tried. */
function plainForms(marker: string): Form[] {
  const alone = `(?![${marker}])`
  return [
    ...tripleForms(marker),
    {
      shape: 'strong(…, emphasis)',
      open: opening(marker, 2, '', alone),
      first: run(marker, 1, '', alone),
      second: run(marker, 3),
      isStrict: true
    },
    {shape: 'strong', open: opening(marker, 2), first: run(marker, 2)},
    {shape: 'emphasis', open: opening(marker, 1, '', alone), first: run(marker, 1)}
  ]
}

function smartForms(): Form[] {
  const [wordStart, wordEnd] = [`(?<!${wordCharacter})`, `(?!${wordCharacter})`]
  const open = (size: number): Run => opening('_', size, wordStart, '(?!_)')
  const close = (size: number): Run => run('_', size, '(?<!_)', wordEnd)
  return [
    ...tripleForms('_'),
    {
      shape: 'strong(…, emphasis)',
      open: open(2),
      first: run('_', 1, wordStart, '(?!_)'),
      second: run('_', 3, '', wordEnd)
    },
    {shape: 'strong', open: open(2), first: close(2)},
    {shape: 'emphasis', open: open(1), first: close(1)}
  ]
}

export const asteriskForms = plainForms('*')
export const legacyUnderscoreForms = plainForms('_')
export const smartUnderscoreForms = smartForms()
