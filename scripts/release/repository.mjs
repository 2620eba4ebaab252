// The field `repository` of the root manifest is the one place that says where the project lives.
import {posix} from 'node:path'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {visit} from 'unist-util-visit'

const shorthands = {github: 'github.com', gitlab: 'gitlab.com', bitbucket: 'bitbucket.org'}

/** The repository's address on the web, from any form that npm takes, or nothing. */
export function webAddress(field) {
  const given = (typeof field === 'string' ? field : field?.url)?.trim()
  if (!given) return undefined
  const [, service = 'github', path] = /^(?:(\w+):)?([\w.-]+\/[\w.-]+)$/.exec(given) ?? []
  const address = path
    ? `https://${shorthands[service]}/${path}`
    : given.replace(/^(?:git\+)?(?:(?:ssh|git):\/\/)?(?:git@([^:/]+)[:/])?/, (all, host) =>
        host ? `https://${host}/` : all.endsWith('//') ? 'https://' : ''
      )
  if (!/^https?:\/\/[^/]+\/./.test(address) || (path && !shorthands[service])) {
    throw new Error(
      `\`repository\` in package.json must be the URL of a repository, not "${given}"`
    )
  }
  return address.replace(/(?:\.git)?\/?$/, '')
}

/** The address of a file in the repository: its page, or with `isRaw` its bytes. */
function fileAddress(repository, path, isRaw) {
  const views = /gitlab/.test(repository)
    ? ['-/blob/HEAD', '-/raw/HEAD']
    : /bitbucket/.test(repository)
      ? ['src/HEAD', 'raw/HEAD']
      : /codeberg/.test(repository)
        ? ['src/branch/main', 'raw/branch/main']
        : ['blob/HEAD', 'raw/HEAD']
  return `${repository}/${views[Number(isRaw)]}/${path}`
}

/** The text of a package's manifest, with its place in the repository. */
export function withRepository(text, repository, id) {
  if (!repository) return text
  const directory = `packages/${id}`
  const fields = {
    homepage: fileAddress(repository, `${directory}/README.md`, false),
    bugs: `${repository}/issues`,
    repository: {type: 'git', url: `git+${repository}.git`, directory}
  }
  return `${JSON.stringify({...JSON.parse(text), ...fields}, undefined, 2)}\n`
}

/** Markdown from `path` in the repository, with links that also work on a registry's page. */
export function withAbsoluteLinks(text, repository, path) {
  const edits = []
  visit(fromMarkdown(text), ['link', 'image', 'definition'], ({type, url, position}) => {
    if (/^(?:[a-z][\w+.-]*:|[#/])/i.test(url)) return
    const start = text.lastIndexOf(url, position.end.offset - url.length)
    const target = posix.join(posix.dirname(path), url)
    edits.push({
      start,
      end: start + url.length,
      url: fileAddress(repository, target, type === 'image')
    })
  })
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, {start, end, url}) => result.slice(0, start) + url + result.slice(end), text)
}
