import type {OutputContext, OutputFile, SitePlugin} from '@pymd/site'
import {render} from '../../jinja/environment.js'
import {dateValue} from '../../jinja/library/dates.js'
import type {Value} from '../../jinja/runtime/values.js'
import {configValue} from '../../jinja/site/config.js'
import {NavIndex, SiteValues} from '../../jinja/site/pages.js'
import {toMessage} from '../../jinja/site/report.js'
import {relativeUrl} from '../../urls.js'

/** The setting `extra_templates`: files of `docs_dir` that are published as Jinja renders them. */
export function extraTemplates(): SitePlugin {
  let index = new NavIndex()
  return {
    name: 'extra_templates',
    priority: {nav: -1000},
    nav(nav) {
      index = new NavIndex(nav)
      return nav
    },
    outputs(context) {
      const paths = [context.config.settings.extra_templates ?? []].flat().map(String)
      return paths.flatMap((path, at) => {
        try {
          return renderFile(path, index, context)
        } catch (error) {
          const reason = `The template \`${path}\` is left out: ${(error as Error).message}`
          context.report({
            ruleId: 'template-error',
            reason,
            loss: 'pages',
            setting: ['extra_templates', at]
          })
          return []
        }
      })
    }
  }
}

function renderFile(path: string, index: NavIndex, context: OutputContext): OutputFile[] {
  const {sourcePath, outputPath = '', url = ''} = context.files.get(path) ?? {}
  if (!sourcePath) throw new Error('it is not among the files of `docs_dir`')
  const source = context.read(sourcePath)
  const config = configValue(context.config)
  const site = new SiteValues(context, index)
  const variables = new Map<string, Value | undefined>([
    ['config', config],
    ['nav', site.navigation()],
    ['pages', site.pageFiles()],
    ['page', null],
    ['base_url', relativeUrl(url, '').slice(0, -1)],
    ['extra_css', config.get('extra_css')],
    ['extra_javascript', config.get('extra_javascript')],
    ['mkdocs_version', '1.6.1'],
    ['build_date_utc', dateValue({clock: new Date(), offset: 0})]
  ])

  const {output, mistakes} = render(source, {
    undefinedMode: 'silent',
    variables: (name) => variables.get(name)
  })
  for (const mistake of mistakes.filter(({kind}) => kind !== 'undefined')) {
    const line = source.slice(0, mistake.offset).split('\n').length
    context.report({...toMessage(mistake), file: sourcePath, line})
  }
  return [{outputPath, text: output.map(({text}) => text).join('')}]
}
