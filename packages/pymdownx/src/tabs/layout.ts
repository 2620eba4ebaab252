import {addSteps, setProperties, stepPriority, toProperties} from '@pymd/util'
import type {Nodes, Parent, Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {holdsOnlyText, span} from '../containers/nodes.js'
import {TabSlugs} from './ids.js'
import {type Tab, type TabInput, type TabRow, type TabSet, tabTitleNode} from './nodes.js'
import {defaults, type Settings} from './options.js'

/** The settings for `===` and for `/// tab`. */
type SettingsBySyntax = Partial<Record<'tabbed' | 'block', Settings>>

declare module 'unified' {
  interface Data {
    pymdTabs?: SettingsBySyntax
  }
}

/** Add the step that gives tabs their markup. Both syntaxes share it, so that no id is used twice. */
export function addTabLayout(
  processor: Processor,
  syntax: keyof SettingsBySyntax,
  settings: Settings
): Transformer<Root> {
  const data = processor.data()
  data.pymdTabs = {...data.pymdTabs, [syntax]: settings}
  return addSteps(processor, {
    name: 'tabs',
    priority: stepPriority.layout,
    hasWork: (survey) => survey.hasNode('tabSet'),
    run: (tree, file) => layOutTabs(tree, file, data.pymdTabs ?? {})
  })
}

function layOutTabs(tree: Root, file: VFile, all: SettingsBySyntax): void {
  let slugs: TabSlugs | undefined
  let sets = 0
  walk(tree, '')

  function walk(parent: Parent, outerHeadingId: string): void {
    let headingId = outerHeadingId
    for (const node of parent.children) {
      if (isHeading(node)) headingId = String(node.data?.hProperties?.id ?? headingId)
      if (node.type === 'tabSet' && node.children[0]?.type === 'tab') layOutSet(node, headingId)
      if ('children' in node && !holdsOnlyText(node)) walk(node, headingId)
    }
  }

  function layOutSet(set: TabSet, headingId: string): void {
    const tabs = set.children.filter((child) => child.type === 'tab')
    const settings = all[tabs[0]?.data?.blockHeader ? 'block' : 'tabbed'] ?? defaults
    const {alternateStyle} = settings
    const name = `__tabbed_${++sets}`
    const shown = tabs.findLast((tab) => tab.selected) ?? tabs[0]
    const inputs: TabInput[] = []
    const titles: TabRow['children'] = []

    const parts = set.children.flatMap((child): TabSet['children'] => {
      if (child.type !== 'tab') return [child]
      const title = takeTitle(child, alternateStyle ? 'tabbed-block' : 'tabbed-content')
      if (settings.slugify) slugs ??= new TabSlugs(tree, file)
      const slug = settings.slugify && slugs?.take(title, headingId, settings)
      const id = slug || `${name}_${inputs.length + 1}`
      const hProperties = {...(child === shown && {checked: true}), id, name, type: 'radio'}
      const input: TabInput = {type: 'tabInput', data: {hName: 'input', hProperties}}
      setProperties(title, {htmlFor: [id]})
      inputs.push(input)
      titles.push(title)
      return alternateStyle ? [child] : [input, title, child]
    })

    set.children = alternateStyle
      ? [...inputs, row('tabbed-labels', titles), row('tabbed-content', parts as Tab[])]
      : parts
    const className = alternateStyle ? ['tabbed-set', 'tabbed-alternate'] : ['tabbed-set']
    const attributes = tabs.flatMap((tab) => tab.setAttributes ?? [])
    const properties = toProperties(attributes, {className, dataTabs: `${sets}:${tabs.length}`})
    setProperties(set, properties)
  }
}

function isHeading(node: Nodes): boolean {
  const name = node.data?.hName
  return node.type === 'heading' || (name?.length === 2 && /^h[1-6]$/.test(name))
}

/** Leave only its content in a tab. */
function takeTitle(tab: Tab, className: string) {
  const [first] = tab.children
  const title = first?.type === 'tabTitle' ? first : tabTitleNode()
  if (title === first) tab.children.shift()
  span(
    tab,
    tab.children.find((child) => child.position),
    tab
  )
  setProperties(tab, {className: [className]})
  return title
}

/** The two rows run side by side through the source, so they have no position. */
function row(className: string, children: TabRow['children']): TabRow {
  return {type: 'tabRow', children, data: {hProperties: {className: [className]}}}
}
