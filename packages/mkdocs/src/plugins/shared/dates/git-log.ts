import {execFile} from 'node:child_process'
import {promisify} from 'node:util'

export interface Commit {
  hash: string
  /** When its author made it, in milliseconds since 1970. */
  time: number
  /** The author's own calendar day: `2024-01-31`. */
  day: string
  tag: string
  /** Whether a shallow clone lacks what came before it. */
  isBoundary: boolean
}

export interface Change {
  commit: Commit
  /** Git's letter, such as `A` for added or `R` for renamed. A merge has one for each parent. */
  status: string
  path: string
  oldPath?: string | undefined
}

/** The flags set what a user's own configuration of git could otherwise change. */
const command = [
  '--literal-pathspecs',
  'log',
  '--format=%x01%H %aI %D',
  '--decorate=short',
  '--name-status',
  '--root',
  '-c',
  '-z',
  '--no-color',
  '--no-follow',
  '--no-show-signature'
]

/** Every change to these paths of a repository, or to all if none is given. The latest is first. */
export async function readLog(root: string, paths: readonly string[]): Promise<Change[]> {
  const run = async (renames: string): Promise<Change[]> => {
    // With no protocol allowed, a partial clone cannot go online for the contents that it lacks.
    const env = {...process.env, GIT_ALLOW_PROTOCOL: 'none'}
    const options = {cwd: root, env, maxBuffer: 500_000_000}
    const {stdout} = await promisify(execFile)(
      'git',
      [...command, renames, '--', ...paths],
      options
    )
    return parseLog(stdout)
  }
  // A partial clone may lack old contents, but git needs none to find files that moved unchanged.
  return run('--find-renames').catch(() => run('--find-renames=100%'))
}

function parseLog(output: string): Change[] {
  const changes: Change[] = []
  const fields = output.split('\0').values()
  let commit: Commit | undefined
  for (const raw of fields) {
    const field = raw.trim()
    if (field.startsWith('\u0001')) {
      commit = parseCommit(field.slice(1))
    } else if (field && commit) {
      const oldPath = /^[CR]\d/.test(field) ? fields.next().value : undefined
      const path = fields.next().value ?? ''
      changes.push({commit, status: field.replace(/\d+/, ''), path, oldPath})
    }
  }
  return changes
}

function parseCommit(line: string): Commit {
  const [hash = '', date = '', ...names] = line.split(/,? /)
  return {
    hash,
    time: Date.parse(date),
    day: date.slice(0, 10),
    tag: names.includes('tag:') ? (names[names.indexOf('tag:') + 1] as string) : '',
    isBoundary: names.includes('grafted')
  }
}
