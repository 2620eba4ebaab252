import type {SiteData} from '@pymd/astro'
import type {Site} from '@pymd/mkdocs'
import type {StarlightOptions} from '../feature/types.js'
import {lists, themeOf} from './settings.js'
import {toSidebar} from './sidebar.js'

const forges = ['bitbucket', 'codeberg', 'github', 'gitlab']

/** What `mkdocs.yml` says. */
export function siteOptions(site: Site, data: SiteData): StarlightOptions {
  const theme = themeOf(site)
  return {
    title: data.title,
    description: data.description,
    sidebar: toSidebar(data, lists(theme.features, 'navigation.expand')),
    social: socialLinks(site),
    locales: localesOf(theme.language ?? theme.locale),
    markdown: {processedDirs: [site.docsDir]}
  }
}

function socialLinks({repoName, repoUrl}: Site): object[] {
  if (!repoUrl || !URL.canParse(repoUrl)) return []
  const {hostname} = new URL(repoUrl)
  const icon = forges.find((name) => hostname.includes(name)) ?? 'code-branch'
  return [{icon, label: repoName || hostname, href: repoUrl}]
}

function localesOf(language: unknown): object | undefined {
  if (typeof language !== 'string' || language === 'en') return undefined
  // Starlight's translations of Chinese are named by region.
  const tag = language
    .replace('_', '-')
    .replace(/^zh(-Hans)?$/, 'zh-CN')
    .replace('Hant', 'TW')
  if (!/^[a-z]{2,3}(?:-[a-z]{2}|-[a-z]{4})?$/i.test(tag)) return undefined
  const dir = /^(?:ar|fa|he|ur)\b/.test(tag) ? 'rtl' : 'ltr'
  return {root: {label: tag, lang: tag, dir}}
}
