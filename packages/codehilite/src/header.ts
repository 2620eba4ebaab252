import {parseLineList} from '@pymd/util'

/** What the first line of an indented block says. */
export interface Header {
  lang: string
  /** Whether it starts with `#!`, which asks for line numbers. */
  shebang: boolean
  hlLines: number[]
  /** The block without the line, or with it if it has a path and so is part of the code. */
  code: string
}

const header =
  /^(?:::+|(?<shebang>#!))(?<path>(?:\/[\p{L}\p{N}_]+)*[/ ])?(?<lang>[\p{L}\p{N}_#.+-]*)\s*(?:hl_lines=(?<quote>["'])(?<lines>.*?)\k<quote>)?/u

/** Read a first line such as `:::python hl_lines="1 3"`, `#!python` or `#!/usr/bin/env python`. */
export function readHeader(code: string): Header | undefined {
  const [firstLine = ''] = code.split('\n', 1)
  const groups = header.exec(firstLine)?.groups
  if (!groups) return undefined

  return {
    lang: (groups.lang ?? '').toLowerCase(),
    shebang: Boolean(groups.shebang),
    hlLines: parseLineList(groups.lines ?? ''),
    code: groups.path ? code : code.slice(firstLine.length)
  }
}
