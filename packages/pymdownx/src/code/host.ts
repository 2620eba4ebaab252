import {shikiName} from '@pymd/highlighter/languages'
import {fenceInfoText, setProperties} from '@pymd/util'
import type {Code} from 'mdast'
import {type CodeBlock, firstLineNumber} from './block.js'
import {propertiesOf} from './element.js'
import {resolveAlias, titleOf} from './language.js'
import type {HighlightSettings} from './settings.js'

/** Spell what a block says about itself as Shiki and Expressive Code read it. */
export function leaveToHost(
  node: Omit<Code, 'type'>,
  block: CodeBlock,
  settings: HighlightSettings
): void {
  const name = block.language || settings.defaultLang
  const alias = resolveAlias(name, settings)
  const title = titleOf(block, alias.language, settings)
  const start = firstLineNumber(block, settings.linenums)
  const ranges = block.marked?.map(([first, last]) => (first < last ? `${first}-${last}` : first))
  const meta =
    [
      title && `title=${quote(title)}`,
      ranges?.length && `{${ranges.join(',')}}`,
      start && 'showLineNumbers',
      start && start > 1 && `startLineNumber=${start}`,
      block.numbers?.[0] === 0 && 'showLineNumbers=false'
    ]
      .filter(Boolean)
      .join(' ') || null

  // mdast has no `meta` without `lang`.
  const lang = name ? shikiName(alias.lang) : meta && 'text'
  const fenceInfo = {text: fenceInfoText(node), lang, meta}
  Object.assign(node, {lang, meta, data: {...node.data, fenceInfo, isForHost: true}})

  const {id, classes = [], attributes = []} = block
  if (!id && classes.length + attributes.length === 0) return
  // These replace the class that `remark-rehype` gives, by which hosts know the language.
  const properties = propertiesOf(id, [lang ? `language-${lang}` : '', ...classes], attributes)
  setProperties(node as Code, properties)
}

function quote(text: string): string {
  return text.includes('"') ? `'${text}'` : `"${text}"`
}
