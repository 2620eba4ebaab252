import {html, xml} from './markup.js'
import {byWord, doubleQuoted, type Lexer, machine, type Output, singleQuoted} from './scanner.js'
import {yaml} from './yaml.js'

const tags = /(\{\{[\s\S]*?(?:\}\}|$)|\{%[\s\S]*?(?:%\}|$)|\{#[\s\S]*?(?:#\}|$))/

const word = byWord(
  {
    k: 'and as else if import in is not or recursive reversed scoped with',
    kp: 'false False none None true True',
    nb: 'block forloop loop super'
  },
  'nv'
)

const tag = machine(
  {
    root: [
      [/\{#[\s\S]*/y, 'c'],
      [/(\{%[-+]?)(\s*)(\w*)/y, ['cp', '', 'k']],
      [/\{\{-?|-?[%}]\}$/y, 'cp'],
      [/\s+/y, ''],
      [/(\|)(\s*)(\w+)/y, ['o', '', 'nf']],
      [/[a-z_][\w-]*/iy, word],
      [/\.\w+/y, 'nv'],
      [/\d[\d.]*/y, 'm'],
      [doubleQuoted, 's2'],
      [singleQuoted, 's1']
    ]
  },
  'o'
)

/** Reads what is around the tags as one text, and puts each tag back at its place. */
function template(host: Lexer): Lexer {
  return (code, output) => {
    // Text and tags take turns.
    const parts = code.split(tags)
    let index = 0
    let left = parts[0]?.length ?? 0

    const add: Output['add'] = (type, text) => {
      let start = 0
      while (index + 1 < parts.length && text.length - start >= left) {
        output.add(type, text.slice(start, start + left))
        start += left
        tag(parts[index + 1] ?? '', output)
        index += 2
        left = parts[index]?.length ?? 0
      }
      output.add(type, text.slice(start))
      left -= text.length - start
    }

    add('', '')
    host(parts.filter((_, place) => place % 2 === 0).join(''), {
      add,
      embed: () => false,
      get column() {
        return output.column
      }
    })
  }
}

export const jinja = template((code, output) => output.add('x', code))
export const htmlJinja = template(html)
export const xmlJinja = template(xml)
export const yamlJinja = template(yaml)
