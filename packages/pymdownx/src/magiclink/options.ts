import {type Check, is, isRecord, type Optional, type Schema, withDefaults} from '@pymd/util'

export type HostType = 'bitbucket' | 'github' | 'gitlab'

/** A server of your own that runs one of the three. */
export interface CustomProvider {
  /** With its scheme. */
  host: string
  /** Its name in titles. */
  label: string
  type: HostType
  /** Whether its URLs are known with and without `www.`. The default is `true`. */
  www?: boolean | undefined
}

export interface Settings {
  /** Whether a link's text loses its `https://`. */
  hideProtocol: boolean
  /** Whether the URL of an issue, a commit, a repository or a user is shown as its shorthand. */
  repoUrlShortener: boolean
  socialUrlShortener: boolean
  /** By provider, the names of pages that only look like users. */
  shortenerUserExclude: Readonly<Record<string, readonly string[]>>
  /** Whether `#1`, `@user`, `user/repo!2` and hashes become links. */
  repoUrlShorthand: boolean
  socialUrlShorthand: boolean
  /** The provider, user and repository that a shorthand means if it names none. */
  provider: string
  user: string
  repo: string
  /** The words in titles: `commit`, `compare`, `discuss`, `issue`, `mention`, `pull`, `repository`. */
  labels: Readonly<Record<string, string>>
  /** Whether pull requests and discussions are shown with `#` too. */
  normalizeIssueSymbols: boolean
  custom: Readonly<Record<string, CustomProvider>>
}

export type Options = Optional<Settings>

const defaults: Settings = {
  hideProtocol: false,
  repoUrlShortener: false,
  socialUrlShortener: false,
  shortenerUserExclude: {},
  repoUrlShorthand: false,
  socialUrlShorthand: false,
  provider: 'github',
  user: '',
  repo: '',
  labels: {},
  normalizeIssueSymbols: false,
  custom: {}
}

const custom: Check = {
  accepts:
    'an object whose keys are letters and digits, and whose values have `host`, `label`, `type` ("bitbucket", "github" or "gitlab") and maybe `www`',
  test: (value) =>
    isRecord(value) &&
    Object.entries(value).every(
      ([name, entry]) =>
        /^[a-z\d]+$/i.test(name) &&
        isRecord(entry) &&
        [entry.host, entry.label].every(is.string.test) &&
        is.oneOf('bitbucket', 'github', 'gitlab').test(entry.type) &&
        is.boolean.test(entry.www ?? true)
    )
}

export const schema: Schema<Options> = {
  hideProtocol: is.boolean,
  repoUrlShortener: is.boolean,
  socialUrlShortener: is.boolean,
  shortenerUserExclude: is.mapOf(is.listOf(is.string)),
  repoUrlShorthand: is.boolean,
  socialUrlShorthand: is.boolean,
  provider: is.string,
  user: is.string,
  repo: is.string,
  labels: is.mapOf(is.string),
  normalizeIssueSymbols: is.boolean,
  custom
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkMagiclink', schema, defaults, options)
}
