import {isRecord} from '@pymd/util'
import {isRemote} from '../../config/links.js'
import {extraOf} from '../../config/settings.js'
import type {FeatureContext} from '../../feature/types.js'

interface SocialLink {
  icon: string
  label: string
  href: string
}

/** Starlight's icons whose names, in lower case, are words in those of Material's or in a URL. */
const sameNames =
  `bitbucket blueSky codeberg codePen discord discourse email facebook forgejo github
  gitlab gitter instagram linkedin mastodon matrix npm openCollective patreon phone pinterest reddit
  rss signal slack sourcehut stackOverflow substack telegram threads tiktok twitch twitter whatsApp
  youtube zulip heart`.split(/\s+/)

/** Starlight's icon, by a word that asks for it. The first that fits counts. */
const icons: Array<[word: string, icon: string]> = [
  ['xtwitter', 'x.com'],
  ...sameNames.map((name): [string, string] => [name.toLowerCase(), name]),
  ['mail', 'email'],
  ['envelope', 'email'],
  ['dollar', 'heart'],
  ['blog', 'pen'],
  ['book', 'open-book'],
  ['comment', 'comment'],
  ['forum', 'comment'],
  ['docker', 'cloud-download'],
  ['python', 'download']
]

/** The repository, and then `extra.social`. */
export function socialLinks({site, data}: FeatureContext): SocialLink[] {
  const {repoName, repoUrl} = site
  const repo = repoUrl && URL.canParse(repoUrl) ? [{link: repoUrl, name: repoName}] : []
  const links = new Map<string, SocialLink>()
  for (const entry of [...repo, extraOf(site).social].flat()) {
    const {icon = '', link, name}: Record<string, unknown> = isRecord(entry) ? entry : {}
    if (typeof link !== 'string') continue
    const href = isRemote(link) || link.startsWith('/') ? link : data.href + link
    const place = (URL.canParse(href) && new URL(href).hostname) || link
    const known = iconFor(String(icon)) ?? iconFor(place)
    const key = href.replace(/\/$/, '')
    if (links.has(key)) continue
    const other = link === repoUrl ? 'code-branch' : 'link'
    links.set(key, {icon: known ?? other, label: String(name || place), href})
  }
  return [...links.values()]
}

function iconFor(text: string): string | undefined {
  const letters = text.toLowerCase().replaceAll('-', '')
  return icons.find(([word]) => letters.includes(word))?.[1]
}
