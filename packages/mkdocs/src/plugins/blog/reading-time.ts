const code = /(```|~~~).*?(?:\1|$)|`[^`\n]+`/
const comment = /<!--.*?(?:-->|$)/
const drawingOrScript = /<(?<tag>script|style|svg)\b.*?(?:<\/\k<tag>>|$)/
const tag = /<\/?[a-z][a-z\d-]*(?:[\s/][^<>]*)?>/
const linkTarget = /!\[[^[\]]*\]|(?<=\])\([^()]*\)|(?<=^|\n)\[[^\]^\n]+\]: [^\n]*/
/** Code is read as it stands. Outside it, this finds what a reader does not see. */
const markup = new RegExp(
  [code, comment, drawingOrScript, tag, linkTarget].map(({source}) => source).join('|'),
  'gis'
)

/**
 * Material's estimate, in minutes: the first image takes 12 seconds, each next one a second less,
 * down to 3. It reads the source, so that loading a blog does not parse all of its posts.
 */
export function readingMinutes(markdown: string, wordsPerMinute: number): number {
  let images = 0
  const text = markdown.replace(markup, (piece) => {
    if (/^(?:!\[|<img\b)/i.test(piece)) images++
    return /^[`~]/.test(piece) ? piece : ' '
  })
  const words = text.match(/[\p{L}\p{N}][\p{L}\p{N}_]*/gu)?.length ?? 0
  let seconds = Math.ceil(((words + 1) / wordsPerMinute) * 60)
  for (let index = 0; index < images; index++) seconds += Math.max(12 - index, 3)
  return Math.ceil(seconds / 60)
}
