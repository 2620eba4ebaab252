import {showProgress} from '@pymd/site'
import {checkSite} from '../check/check-site.js'
import type {Page} from '../types.js'
import {countsOf, toJson} from './format.js'
import {toReport} from './report.js'
import type {Subcommand} from './subcommand.js'
import {print} from './terminal.js'

export const check: Subcommand = {
  summary: 'Report what a reader would lose if the site moved, and its dead links.',
  flags: {
    json: {type: 'boolean'},
    strict: {type: 'boolean', short: 's'},
    verbose: {type: 'boolean', short: 'v'}
  },
  help: `      --json          write {messages, summary}, with every place
  -s, --strict        exit with 1 on a warning too
  -v, --verbose       list every place, and not only the first few`,

  async run({config, flags, options}) {
    const onPage = (page: Page, index: number, count: number): void =>
      showProgress(`[${index + 1}/${count}] ${page.path}`)
    const result = await checkSite(config, {...options, onPage}).finally(() => showProgress(''))
    await print(flags.json ? toJson(result) : toReport(result, flags.verbose === true))
    const {errors, warnings} = countsOf(result)
    return errors === 0 && !(flags.strict && warnings > 0)
  }
}
