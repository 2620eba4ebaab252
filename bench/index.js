// Usage: pnpm bench [pages folder or .jsonl] [--sites .jsonl] [--api .jsonl]
//          [--site mkdocs.yml]… [--large mkdocs.yml] [--only part,part] [--rounds N]
import {cpus} from 'node:os'
import {resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {reportAmplification} from './amplification.js'
import {reportApi} from './api.js'
import {reportBlogGrowth} from './blog-growth.js'
import {reportBuilds} from './builds/index.js'
import {reportBundleSize} from './bundle-size.js'
import {reportColdStart} from './cold-start.js'
import {reportGrowth, reportPymdownxGrowth} from './growth.js'
import {reportLanguageGrowth} from './language-growth.js'
import {reportMemory} from './memory.js'
import {loadPages} from './pages.js'
import {reportSiteGrowth} from './site-growth.js'
import {reportSites} from './sites.js'
import {reportSpeed} from './speed.js'
import {reportUnused} from './unused.js'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    api: {type: 'string'},
    only: {type: 'string'},
    sites: {type: 'string'},
    site: {type: 'string', multiple: true, default: []},
    large: {type: 'string'},
    rounds: {type: 'string', default: '5'}
  }
})
const rounds = Number(values.rounds)
// pnpm runs scripts in the root, and tells where the user was.
const locate = (path) => path && resolve(process.env.INIT_CWD ?? '', path)
const [source, sites, api] = [positionals[0], values.sites, values.api].map(locate)
const [large, folders] = [locate(values.large), values.site.map(locate)]
const reports = {
  pipeline: () => reportSpeed(loadPages(source), rounds, /^(?:bare|full pipeline|markdown-it)$/),
  speed: () => reportSpeed(loadPages(source), rounds),
  unused: () => reportUnused(loadPages(source), rounds),
  cold: () => reportColdStart(loadPages(source), rounds),
  sites: () => reportSites(sites, rounds),
  api: () => reportApi(api, rounds),
  builds: () => reportBuilds({recorded: sites, folders, large}, rounds),
  bundles: reportBundleSize,
  memory: () => reportMemory(loadPages(source)),
  growth: () => reportGrowth(rounds),
  'pymdownx-growth': () => reportPymdownxGrowth(rounds),
  'site-growth': () => reportSiteGrowth(rounds),
  'language-growth': () => reportLanguageGrowth(rounds),
  'blog-growth': () => reportBlogGrowth(rounds),
  amplification: reportAmplification
}
const parts = values.only?.split(',') ?? Object.keys(reports)
if (!parts.every((part) => Object.hasOwn(reports, part)) || !(rounds >= 1)) {
  console.error(
    `bench: --only takes ${Object.keys(reports).join(', ')}; --rounds takes a positive number`
  )
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
for (const part of parts) await reports[part]()
