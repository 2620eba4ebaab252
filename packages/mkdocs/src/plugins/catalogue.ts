import type {SitePlugin} from '@pymd/site'

type Load = () => Promise<() => SitePlugin>

/** The plugins that `mkdocs.yml` can name. Each is loaded only for a site that names it. */
export const catalogue: Readonly<Record<string, Load>> = {
  autorefs: async () => (await import('@pymd/mkdocstrings')).autorefs,
  mkdocstrings: async () => (await import('@pymd/mkdocstrings')).mkdocstrings,
  autolinks: async () => (await import('./autolinks/index.js')).autolinks,
  'awesome-nav': async () => (await import('./awesome-nav/index.js')).awesomeNav,
  'awesome-pages': async () => (await import('./awesome-pages/index.js')).awesomePages,
  blog: async () => (await import('./blog/index.js')).blog,
  callouts: async () => (await import('./callouts/index.js')).callouts,
  exclude: async () => (await import('./exclude/index.js')).exclude,
  'git-revision-date': async () => (await import('./git-revision-date/index.js')).gitRevisionDate,
  'git-revision-date-localized': async () =>
    (await import('./git-revision-date-localized/index.js')).gitRevisionDateLocalized,
  i18n: async () => (await import('./i18n/index.js')).i18n,
  'include-markdown': async () => (await import('./include-markdown/index.js')).includeMarkdown,
  'literate-nav': async () => (await import('./literate-nav/index.js')).literateNav,
  macros: async () => (await import('./macros/index.js')).macros,
  markdownextradata: async () => (await import('./markdownextradata/index.js')).markdownextradata,
  meta: async () => (await import('./meta/index.js')).meta,
  'mkdocs-jupyter': async () => (await import('./mkdocs-jupyter/index.js')).mkdocsJupyter,
  redirects: async () => (await import('./redirects/index.js')).redirects,
  roamlinks: async () => (await import('./roamlinks/index.js')).roamlinks,
  rss: async () => (await import('./rss/index.js')).rss,
  'section-index': async () => (await import('./section-index/index.js')).sectionIndex,
  tags: async () => (await import('./tags/index.js')).tags
}
