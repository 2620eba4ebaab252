import {loadSite} from '../../dist/index.js'
import {siteFolder} from '../support/site.js'

/** A site, and the HTML and the messages of its page `index.md`. */
export async function homeOf(settings, docs, {others = {}, ...options} = {}) {
  const site = await loadSite(siteFolder(settings, docs, others).path('mkdocs.yml'), options)
  const {html, messages} = await site.render('index.md')
  return {site, html, messages, notes: messages.map(({line, ruleId}) => `${line} ${ruleId}`)}
}

export const sanitized = {
  markdown: (options) => ({...options, extensions: [...options.extensions, 'bleach']})
}
