import {posix} from 'node:path'
import {isSafeOutputPath, type SitePlugin} from '@pymd/site'
import {splitUrl} from '../../urls.js'

/** `mkdocs-redirects`: old pages forward to new ones. */
export function redirects(): SitePlugin {
  return {
    name: 'redirects',
    // Other plugins may still move the pages that it leads to.
    priority: {files: -1000},
    files(files, {config, options, report}) {
      options.allow(['redirect_maps'])
      const map = options.section('redirect_maps')
      const prefix = config.language?.url ?? ''

      for (const [from, value] of Object.entries(map.values)) {
        const warn = (ruleId: string, problem: string): void => {
          const reason = `The redirect from \`${from}\` ${problem}`
          report({ruleId, reason, loss: 'links', setting: [...map.path, from]})
        }
        const to = String(value)
        const old = files.locate(posix.normalize(from).replace(/^\//, ''))
        const {isExternal, path, suffix} = splitUrl(to)
        const target = files.get(path)
        if (!isSafeOutputPath(old.outputPath)) {
          warn('outside-output', 'is left out, since its page would be outside the output folder')
        } else if (/^(?:data|javascript|vbscript):/i.test(path)) {
          warn('missing-redirect-target', 'is left out, since it leads to a script')
        } else if (isExternal) {
          files.redirects.set(prefix + old.url, to)
        } else if (!target || target.status === 'excluded') {
          warn('missing-redirect-target', `leads to \`${to}\`, which is not among the site's files`)
        } else if (target.url !== prefix + old.url) {
          files.redirects.set(prefix + old.url, target.url + suffix)
        }
      }
    }
  }
}
