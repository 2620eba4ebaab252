import {parseFragment} from 'parse5'

const inline = /^(a|abbr|b|code|del|em|i|img|input|kbd|small|span|strong|sub|sup)$/
const verbatim = /^(pre|script|style|textarea)$/

/**
 * HTML as a browser reads it, a block on each line: attributes sorted, references decoded and
 * invisible whitespace dropped. Two pages are the same if this is.
 */
export function normalizeHtml(html) {
  return write(parseFragment(html), false)
    .replace(/ *\0[\0 ]*/g, '\n')
    .replace(/^[\n ]+|[\n ]+$/g, '')
}

function write(parent, exact) {
  return (parent.content ?? parent).childNodes.map((node) => writeNode(node, exact)).join('')
}

function writeNode(node, exact) {
  if (node.nodeName === '#comment') return `\0<!--${node.data}-->\0`
  if (node.nodeName === '#text') {
    const text = node.value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    return exact
      ? text.replaceAll(' ', '·').replaceAll('\n', '↵\n')
      : text.replace(/[ \t\n]+/g, ' ')
  }

  const name = node.tagName
  const attributes = node.attrs.map(writeAttribute).sort().join('')
  const edge = exact || inline.test(name) ? '' : '\0'
  const content = write(node, exact || verbatim.test(name))
  return `${edge}<${name}${attributes}>${edge}${content}${edge}</${name}>${edge}`
}

function writeAttribute({name, value}) {
  if (value === name) return ` ${name}=""`
  const text = name === 'href' || name === 'src' ? decodeUrl(value) : value
  return ` ${name}=${JSON.stringify(text)}`
}

function decodeUrl(url) {
  try {
    return decodeURI(url)
  } catch {
    return url
  }
}
