// What a site says through the Jinja templates of its theme, none of which is run.
import {join, resolve} from 'node:path'
import {readText, walkFolders} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {type Problem, report, type SiteMessage} from '../messages.js'
import type {Page, Site} from '../types.js'

/** Those of a theme or of the plugin `blog`, for which the host has its own. */
const usual = new Set(['main.html', 'base.html', 'blog.html', 'blog-post.html'])

/** The blocks in which a site puts what a reader is meant to read. */
const blockWithContent = /\{%-?\s*block\s+(announce|content|hero|outdated|tabs)\b/

export function findTemplates(site: Site, messages: SiteMessage[]): void {
  const {theme} = site.settings
  const given = isRecord(theme) ? theme.custom_dir : undefined
  const folder = typeof given === 'string' ? resolve(site.configPath, '..', given) : undefined
  const own = new Set(folder ? templatesIn(folder) : [])
  const ofPages = new Set<string>()

  for (const page of site.pages) {
    const {template} = page.meta
    if (typeof template !== 'string' || usual.has(template)) continue
    ofPages.add(template)
    const at = page.text.split('\n').findIndex((line) => /^template *:/i.test(line)) + 1
    report(messages, pageProblem(page, template), {file: page.sourcePath, at: at || undefined})
  }

  for (const template of own) {
    if (!folder || ofPages.has(template)) continue
    const file = join(folder, template)
    const [, block] = (usual.has(template) && blockWithContent.exec(textOf(file))) || []
    const problem: Problem = {
      level: block ? 'warn' : 'info',
      ruleId: 'theme-template',
      reason: block
        ? `What its block \`${block}\` adds to each page is left out`
        : `The theme's template \`${template}\` is not used`,
      loss: 'looks',
      advice:
        "Add what a reader needs of it to the host's layout, such as Starlight's `components`."
    }
    report(messages, problem, {file})
  }
}

function pageProblem({body, meta}: Page, template: string): Problem {
  const problem = {level: 'warn', ruleId: 'page-template'} as const
  if (template === 'redirect.html' && meta.location) {
    const reason = `The page does not forward to \`${meta.location}\``
    return {...problem, reason, loss: 'links', advice: 'List it in the plugin `redirects`.'}
  }
  const isEmpty = !body.replace(/^#.*|<!--[^>]*>/gm, '').trim()
  return {
    ...problem,
    reason: isEmpty
      ? `The page is empty without its template \`${template}\``
      : `The page is shown without its template \`${template}\``,
    loss: isEmpty ? 'pages' : 'content',
    advice: "Move the template's content into the page, or write the page in the host."
  }
}

function templatesIn(root: string): string[] {
  const folders = Array.from(walkFolders(root, () => {}))
  return folders.flatMap(({files}) => files.filter((path) => path.endsWith('.html')))
}

function textOf(file: string): string {
  try {
    return readText(file)
  } catch {
    return ''
  }
}
