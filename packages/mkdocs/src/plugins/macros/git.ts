import {execFileSync} from 'node:child_process'
import {dateIn} from '../../jinja/library/dates.js'
import type {Dict, Value} from '../../jinja/runtime/values.js'

/** Each field, with its placeholder in `git log --format`. */
const fields = Object.entries({
  short_commit: '%h',
  commit: '%H',
  author: '%an',
  author_email: '%ae',
  committer: '%cn',
  committer_email: '%ce',
  date_ISO: '%cd',
  date: '%cI',
  message: '%B'
})

/** The variable `git`: the last commit of the repository that holds a folder. */
export function gitValue(folder: string): Dict {
  const git = (...words: string[]): string => {
    try {
      return execFileSync('git', words, {cwd: folder, encoding: 'utf8', stdio: 'pipe'}).trim()
    } catch {
      // There is no git, no repository, no commit or no tag.
      return ''
    }
  }
  const log = (...words: string[]) => git('log', '-1', '--no-show-signature', ...words)
  const found = log(`--format=${fields.map(([, format]) => format).join('%x00')}`).split('\0')
  const values = new Map<Value, Value>(fields.map(([name], index) => [name, found[index] ?? '']))
  return values
    .set('status', found.length > 1)
    .set('date', dateIn(values.get('date') as string) ?? null)
    .set('tag', git('describe', '--tags'))
    .set('short_tag', git('describe', '--tags', '--abbrev=0'))
    .set('raw', log())
    .set('root_dir', git('rev-parse', '--show-toplevel'))
}
