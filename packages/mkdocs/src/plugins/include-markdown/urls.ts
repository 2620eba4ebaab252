import {dirname, posix, relative, sep} from 'node:path'
import {splitUrl} from '../../urls.js'
import {outsideFences} from '../fences.js'

/** What stands right before a URL: in a link or an image, in a definition, and in HTML. */
const beforeUrl = [
  /\]\([ \t]*<?(?=[^\n()]*[()]|\n)/,
  /^ {0,4}\[(?!\^)[^\n[\]]+\]:[ \t]*\n?[ \t]*<?(?=\S+(?:[ \t]+["'(].*|[ \t]*)$)/,
  /<(?:a\s(?:[^<>]*\s)?href|(?:img|source)\s(?:[^<>]*\s)?src)=["']/
]
const urls = new RegExp(`(${beforeUrl.map(({source}) => source).join('|')})([^\\s<>"'()]+)`, 'gm')

/** Make the relative URLs of the file `source` lead to the same places from the file `target`. */
export function moveUrls(text: string, source: string, target: string): string {
  const way = relative(dirname(target), dirname(source)).replaceAll(sep, '/')
  const from = dirname(target).replaceAll(sep, '/')
  const move = (url: string): string => {
    const {isExternal, path} = splitUrl(url)
    if (isExternal || /^[#/]/.test(url)) return url
    const moved = posix.relative(from, posix.join(from, way, path)) || '.'
    return moved + (path === '' || path.endsWith('/') ? '/' : '') + url.slice(path.length)
  }
  return outsideFences(text, (prose) => prose.replace(urls, (_, before, url) => before + move(url)))
}
