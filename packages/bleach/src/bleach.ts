import {checkOptions, type DualPlugin, definePlugin, markSanitized} from '@pymd/util'
import type {Root} from 'hast'
import {applyPolicy, keepRoot} from './apply-policy.js'
import {enforce} from './enforce.js'
import {checkHtml, checkTree} from './input.js'
import {type BleachOptions, bleachSchema} from './options.js'
import {serialize} from './serialize.js'
import {sanitizeToc} from './toc.js'
import {toSettings, whitelistPolicy} from './whitelist-policy.js'
import {cleanWhitelist, defaultWhitelist, type Whitelist} from './whitelists.js'

/** Sanitize a document against a whitelist, raw HTML and the table of contents included. */
export const rehypeBleach: DualPlugin<BleachOptions, Root> = definePlugin<BleachOptions, Root>(
  'rehypeBleach',
  bleachSchema,
  (processor, options) => {
    markSanitized(processor)
    const sanitize = compile(options, defaultWhitelist)
    return (tree, file) => {
      checkTree('rehypeBleach', tree, options, file)
      const result = keepRoot(tree, sanitize(tree))
      sanitizeToc(file, sanitize)
      return result
    }
  }
)

/** Make a function that does to a tree what `rehypeBleach` does. It returns a new tree. */
export function createSanitizer(options?: Readonly<BleachOptions> | null): (tree: Root) => Root {
  const checked = checkOptions('createSanitizer', bleachSchema, options)
  const sanitize = compile(checked, defaultWhitelist)
  return (tree) => {
    checkTree('createSanitizer', tree, checked)
    return keepRoot(tree, sanitize(tree))
  }
}

/** Sanitize a piece of HTML, by default with Bleach's own whitelist. */
export function clean(html: string, options?: Readonly<BleachOptions> | null): string {
  return htmlCleaner('clean', options)(html)
}

/** `clean`, with its options checked and prepared once. */
export class Cleaner {
  readonly clean: (html: string) => string

  constructor(options?: Readonly<BleachOptions> | null) {
    this.clean = htmlCleaner('Cleaner', options)
  }
}

function htmlCleaner(owner: string, options: BleachOptions | null | undefined): Cleaner['clean'] {
  const checked = checkOptions(owner, bleachSchema, options)
  const sanitize = compile(checked, cleanWhitelist)
  return (html) => {
    checkHtml(owner, html, checked)
    return serialize(sanitize(html))
  }
}

function compile(options: BleachOptions, defaults: Whitelist): (input: Root | string) => Root {
  const settings = toSettings(options, defaults)
  const policy = whitelistPolicy(settings)
  return (input) => enforce(applyPolicy(input, policy), settings)
}
