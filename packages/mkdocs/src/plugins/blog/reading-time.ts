/** What a reader does not read: comments, scripts, drawings, tags, and the targets of links. */
const unread =
  /<!--.*?(?:-->|$)|<(script|style|svg)\b.*?(?:<\/\1>|$)|<\/?[a-z][^<>]*>|!\[[^[\]]*\]|\([^()\s]*[/.#][^()\s]*\)/gis

/**
 * Material's estimate, in minutes: the first image takes 12 seconds, each next one a second less,
 * down to 3. It reads the source, so that loading a blog does not parse all of its posts.
 */
export function readingMinutes(markdown: string, wordsPerMinute: number): number {
  const prose = markdown.replace(/^ *\[[^\]^\n]+\]: .*/gm, '').replace(unread, ' ')
  const words = prose.match(/[\p{L}\p{N}][\p{L}\p{N}_]*/gu)?.length ?? 0
  const images = markdown.match(/!\[|<img\b/gi)?.length ?? 0
  let seconds = Math.ceil(((words + 1) / wordsPerMinute) * 60)
  for (let index = 0; index < images; index++) seconds += Math.max(12 - index, 3)
  return Math.ceil(seconds / 60)
}
