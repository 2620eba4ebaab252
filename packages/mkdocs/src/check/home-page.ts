import type {OutputFile} from '@pymd/site'
import {report, type SiteMessage} from '../messages.js'
import type {Site} from '../types.js'

/** Report the site, or each of its languages, if nothing is published at its root. */
export function findMissingHomes(site: Site, outputs: OutputFile[], messages: SiteMessage[]): void {
  const paths = new Set([...site.pages, ...site.files, ...outputs].map((file) => file.outputPath))
  for (const {url, name} of site.locales.length > 0 ? site.locales : [{url: '', name: ''}]) {
    if (paths.has(`${url}index.html`)) continue
    const problem = {
      level: 'warn',
      ruleId: 'missing-home-page',
      reason: `The site has no home page${url && ` in ${name}, at \`${url}\``}`,
      loss: 'pages',
      advice:
        'Add an `index.md`, or a redirect from it. If a script or a hook makes one, port that.'
    } as const
    report(messages, problem, {file: site.configPath})
  }
}
