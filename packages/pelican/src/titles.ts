import {decodeReferences} from '@pymd/util'

const markup =
  /<\/?(?:a|abbr|b|br|cite|code|del|em|i|kbd|mark|p|q|s|small|span|strong|su[bp]|tt|u)\b[^<>]*>/g

/** Pelican's themes write a title as HTML. This gives its text, in which `Vec<T>` stays. */
export function titleText(title: string): string {
  return decodeReferences(title.replace(markup, '')).replace(/\s+/g, ' ').trim()
}
