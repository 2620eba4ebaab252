import {relative} from 'node:path'
import type {PageContext, PluginMessage, SitePlugin, TextEdit} from '@pymd/site'
import {EditedText} from '@pymd/util'
import {decoderFor} from '@pymd/util/files'
import {type Directive, findDirectives, readDirective} from './directives.js'
import {exclusionOf, findFiles, inOrder} from './find.js'
import {type Arguments, readOptions, type Settings} from './options.js'
import {between, placed, withComments, withoutLastNewlines} from './shape.js'
import {moveUrls} from './urls.js'

/** `mkdocs-include-markdown-plugin`: directives put other files, or parts of them, into a page. */
export function includeMarkdown(): SitePlugin {
  let settings: Settings
  return {
    name: 'include-markdown',
    // Other plugins see the included text, and `macros` does not get these directives.
    priority: {markdown: 100},
    config(_, {options}) {
      settings = readOptions(options)
    },
    markdown(text, context) {
      const {page, config} = context
      const source = page.sourcePath ?? `${config.docsDir}/${page.path}`
      return new Includer(settings, context).edits(text, [source])
    }
  }
}

/** How many characters one page may read and write. Each file counts as a thousand more. */
const budget = 20_000_000
const maxDepth = 50

/** It ends all that one directive of the page has started. */
class RunawayError extends Error {}

/** Works out the directives of one page. */
class Includer {
  private left = budget
  /** Where the page's own directive is that is being worked out. */
  private offset = 0
  private readonly reported = new Set<string>()

  constructor(
    private readonly settings: Settings,
    private readonly context: PageContext
  ) {}

  /** `files` are those that lead to this text, from the page to its own. */
  edits(text: string, files: string[]): TextEdit[] {
    const edits: TextEdit[] = []
    for (const directive of findDirectives(text, this.settings)) {
      const {start, end, indent} = directive
      if (files.length === 1) this.offset = start
      try {
        const included = this.include(directive, files)
        const kept = included.startsWith(indent) ? indent.length : 0
        edits.push({start: start - indent.length + kept, end, text: included.slice(kept)})
      } catch (error) {
        if (error instanceof RunawayError && files.length > 1) throw error
        const reason = `Nothing is included: ${(error as Error).message}`
        this.report({ruleId: 'missing-include', reason, loss: 'content'}, files)
        if (this.left < 0) break
      }
    }
    return edits
  }

  private include(directive: Directive, files: string[]): string {
    const {context, settings} = this
    const {path, exclude, given, unknown} = readDirective(directive, settings)
    for (const name of unknown) {
      this.report(
        {ruleId: 'unsupported-option', reason: `An include has no argument \`${name}\``},
        files
      )
    }
    if (context.config.isSanitized) throw new Error('with a sanitizer, no file is read')
    if (/^[a-z]+:\/\//i.test(path))
      throw new Error(`\`${path}\` is not downloaded; include a copy of it`)

    const from = files.at(-1) as string
    const {docsDir} = context.config
    const exclusions = [
      ...settings.exclude.map((pattern) => exclusionOf(pattern, `${docsDir}/index.md`, docsDir)),
      ...(exclude ? [exclusionOf(exclude, from, docsDir)] : [])
    ]
    const all = findFiles(path, from, context)
    this.spend(1000 + all.length)
    const found = all.filter((file) => !exclusions.some((isExcluded) => isExcluded(file)))
    if (found.length === 0) throw new Error(`no file of the project matches \`${path}\``)

    let missing: string[] | undefined
    const texts = inOrder(found, given.order).map((file) => {
      const part = between(this.read(file, given.encoding), given)
      missing = part.missing.filter((marker) => missing?.includes(marker) ?? true)
      let text = given.recursive ? this.expand(part.text, [...files, file]) : part.text
      if (!given['trailing-newlines']) text = withoutLastNewlines(text)
      if (directive.isMarkdown && given['rewrite-relative-urls']) text = moveUrls(text, file, from)
      if (directive.isMarkdown && given.comments) text = withComments(text, path, given)
      this.spend(text.length + directive.indent.length * text.split('\n').length)
      return placed(text, directive, given)
    })
    for (const marker of missing ?? []) {
      const reason = `\`${path}\` does not have the marker ${JSON.stringify(marker)}`
      this.report({ruleId: 'missing-marker', reason}, files)
    }
    return texts.join('')
  }

  /** A file may include another part of itself, so only the depth shows a circle. */
  private expand(text: string, files: string[]): string {
    if (files.length > maxDepth) {
      throw new RunawayError(`includes nest more than ${maxDepth} deep, or a file includes itself`)
    }
    return new EditedText(text, this.edits(text, files)).text
  }

  private read(file: string, encoding: Arguments['encoding']): string {
    const decoder = decoderFor(encoding)
    if (!decoder) throw new Error(`\`${encoding}\` is not an encoding`)
    const bytes = this.context.readBytes(file)
    this.spend(1000 + bytes.length / 10)
    return decoder.decode(bytes).replace(/\r\n?/g, '\n')
  }

  private spend(size: number): void {
    this.left -= size
    if (this.left < 0) throw new RunawayError(`the page's includes pass ${budget} characters`)
  }

  private report(message: PluginMessage, files: string[]): void {
    const {config, report} = this.context
    const place =
      files.length > 1 ? ` (in ${relative(config.docsDir, files.at(-1) as string)})` : ''
    const reason = message.reason + place
    const key = `${this.offset} ${reason}`
    if (!this.reported.has(key)) report({...message, reason, offset: this.offset})
    this.reported.add(key)
  }
}
