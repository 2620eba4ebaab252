import type {Attribute} from '@pymd/util'
import type {BlockContent, DefinitionContent, Node, Parent, PhrasingContent} from 'mdast'

/** Tabs that follow one another, and the definitions between them. */
export interface TabSet extends Parent {
  type: 'tabSet'
  /** The last step puts inputs first, and takes each title out of its tab. */
  children: Array<Tab | DefinitionContent | TabInput | TabTitle | TabRow>
}

/** `=== "Title"`. Its first child is its title. */
export interface Tab extends Parent {
  type: 'tab'
  /** Whether the author asks for this tab to be shown first. */
  selected: boolean
  /** Whether the author asks for a new set to start here. */
  startsSet: boolean
  /** What this tab's options put on the set's element. */
  setAttributes?: Attribute[]
  children: Array<TabTitle | BlockContent | DefinitionContent>
}

export interface TabTitle extends Parent {
  type: 'tabTitle'
  children: PhrasingContent[]
}

/** A tab's radio button. */
export interface TabInput extends Node {
  type: 'tabInput'
}

/** In the alternate style, all titles or all tabs of a set. */
export interface TabRow extends Parent {
  type: 'tabRow'
  children: Array<Tab | DefinitionContent | TabTitle>
}

declare module 'mdast' {
  interface BlockContentMap {
    tabSet: TabSet
  }
  interface RootContentMap {
    tab: Tab
    tabInput: TabInput
    tabRow: TabRow
    tabSet: TabSet
    tabTitle: TabTitle
  }
}

export function tabNode(selected: boolean, startsSet: boolean): Tab {
  return {type: 'tab', selected, startsSet, children: []}
}

export function tabTitleNode(): TabTitle {
  return {type: 'tabTitle', children: [], data: {hName: 'label'}}
}
