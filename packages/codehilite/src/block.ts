import {trimNewlines} from '@pymd/highlighter'
import {type Attribute, fenceInfoText, parseFenceInfo} from '@pymd/util'
import type {Code} from 'mdast'
import {readHeader} from './header.js'
import {lacksStyle, type Options, override, type Settings, schema} from './options.js'

/** A code block with everything that it says about itself applied. */
export interface Block {
  code: string
  lang: string | undefined
  fenced: boolean
  settings: Settings
  /** Why parts of the fence's attribute list have no effect. */
  problems: string[]
}

/** Some values are repeated on every line, so long ones would make the output quadratic. */
const maxValueLength = 256

const booleanWords = new Map<string, boolean | null>([
  ...['true', 'yes', 'y', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', 'off', '0'].map((word) => [word, false] as const),
  ['none', null]
])

export function readBlock(node: Code, settings: Settings): Block {
  const code = trimNewlines(node.value.replace(/\r\n?/g, '\n'))
  return node.data?.fenced || fenceInfoText(node)
    ? readFenced(node, code, settings)
    : readIndented(code, settings)
}

function readIndented(code: string, settings: Settings): Block {
  const header = readHeader(code)
  if (!header) return {code, lang: undefined, fenced: false, settings, problems: []}

  return {
    code: trimNewlines(header.code),
    lang: header.lang,
    fenced: false,
    settings: {...settings, linenums: settings.linenums ?? header.shebang, hlLines: header.hlLines},
    problems: []
  }
}

function readFenced(node: Code, code: string, base: Settings): Block {
  const info = parseFenceInfo(fenceInfoText(node))
  if (!info) return {code, lang: node.lang ?? undefined, fenced: true, settings: base, problems: []}

  const problems = info.id ? ['Highlighted code takes no id'] : []
  const settings = override(base, toOptions(info.pairs, problems))
  settings.usePygments &&= base.usePygments
  settings.hlLines = info.hlLines ?? settings.hlLines
  // Last, because the table's class is this with a suffix.
  settings.cssClass = [...info.classes, settings.cssClass].join(' ')
  if (lacksStyle(settings)) {
    problems.push(`Unknown style \`${settings.pygmentsStyle}\`; using \`default\``)
    settings.pygmentsStyle = 'default'
  }
  return {code, lang: info.lang, fenced: true, settings, problems}
}

/** Documents spell options as Python does, and every value as text. */
function toOptions(pairs: Attribute[], problems: string[]): Options {
  const options: Record<string, unknown> = {}

  for (const [key, text] of pairs) {
    const name = key.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())
    if (!Object.hasOwn(schema, name)) {
      problems.push(`Unknown highlighting option \`${key}\``)
      continue
    }

    if (text.length > maxValueLength) {
      problems.push(`Option \`${key}\` is longer than ${maxValueLength} characters`)
      continue
    }

    const check = schema[name as keyof Options]
    const number = /^\d{1,15}$/.test(text) ? Number(text) : undefined
    const value = [text, number, booleanWords.get(text.toLowerCase())].find(check.test)
    if (value === undefined) problems.push(`Option \`${key}\` accepts ${check.accepts}`)
    else options[name] = value
  }

  return options
}
