import type {Config} from '../config.js'
import {encodeSegment, withSlash} from '../urls.js'

const hosts = new Map([
  ['github.com', {name: 'GitHub', editUri: 'edit/master/docs/'}],
  ['gitlab.com', {name: 'GitLab', editUri: 'edit/master/docs/'}],
  ['bitbucket.org', {name: 'Bitbucket', editUri: 'src/default/docs/'}]
])

export interface Repository {
  url: string | undefined
  name: string | undefined
  editUrlOf(path: string): string | undefined
}

export function readRepository(config: Pick<Config, 'url' | 'text' | 'refuseType'>): Repository {
  const url = config.url('repo_url')
  const host = url && new URL(url).host
  const known = hosts.get(host ?? '')
  const template = config.text('edit_uri_template')
  const prefix = config.text('edit_uri') ?? known?.editUri
  const hostName = host
    ?.split('.', 1)[0]
    ?.replace(/(?<![a-z])[a-z]/g, (first) => first.toUpperCase())

  function editUrlOf(path: string): string | undefined {
    const uri = template ? fill(template, path) : prefix && withSlash(prefix) + escapePath(path)
    if (!uri || !url) return uri || undefined
    const base = /^[?#]/.test(uri) ? url : withSlash(url)
    if (URL.canParse(uri, base)) return new URL(uri, base).href
    const key = template ? 'edit_uri_template' : 'edit_uri'
    return config.refuseType([key], 'a URL, or a path from `repo_url`', template || prefix)
  }
  return {url, name: config.text('repo_name') ?? known?.name ?? hostName, editUrlOf}
}

function fill(template: string, path: string): string {
  return template.replace(/\{path(_noext)?(!q)?\}/g, (_, isBare: string, isQuoted: string) => {
    const value = isBare ? path.replace(/\.\w+$/, '') : path
    return isQuoted ? encodeSegment(value) : escapePath(value)
  })
}

/** `URL` encodes the rest. */
function escapePath(path: string): string {
  return path.replace(/[#%?]/g, encodeSegment)
}
