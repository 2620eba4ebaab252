import {
  type BlockRule,
  type DialectRules,
  type InlineRule,
  isForeignConstruct,
  type Limits
} from '@pymd/util'
import type {Construct, ConstructRecord, ParseContext} from 'micromark-util-types'
import {commonMarkConstructs, kinds, type Settings} from './options.js'

/** What the other extensions of a parser add to the dialect, or take from it. */
export class Grammar {
  /** Sorted by name, so that the order of plugins has no effect. */
  readonly ruleSets: DialectRules[]
  readonly blockTags: ReadonlySet<string>
  /** The constructs that micromark runs for us: other people's, and those of kinds that are off. */
  readonly foreign: Record<'document' | 'flow' | 'text', ConstructRecord>
  /** What all the rule sets bring. A grammar can serve many documents, so it is gathered once. */
  readonly added: {
    blocks: BlockRule[]
    inlines: InlineRule[]
    listKinds: Array<NonNullable<DialectRules['listKind']>>
    escapable: string
  } & Pick<
    DialectRules,
    'element' | 'fences' | 'header' | 'listStyle' | 'nestedLists' | 'itemIndent'
  >
  private readonly replaced: ReadonlySet<string>
  private readonly disabled: ReadonlySet<string>

  constructor(
    readonly settings: Settings & Limits,
    readonly micromark: ParseContext
  ) {
    const {constructs} = micromark
    const byName = new Map((constructs.pymd?.null ?? []).toReversed().map((set) => [set.name, set]))
    this.ruleSets = [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
    this.added = {
      blocks: this.ruleSets.flatMap((set) => set.blocks ?? []),
      inlines: this.ruleSets.flatMap((set) => set.inlines ?? []),
      listKinds: this.ruleSets.flatMap((set) => set.listKind ?? []),
      escapable: this.ruleSets.map((set) => set.escapable ?? '').join(''),
      element: this.ruleSets.find((set) => set.element)?.element,
      fences: this.ruleSets.find((set) => set.fences)?.fences,
      header: this.ruleSets.find((set) => set.header)?.header,
      listStyle: this.ruleSets.find((set) => set.listStyle)?.listStyle,
      itemIndent: this.ruleSets.find((set) => set.itemIndent)?.itemIndent,
      nestedLists: this.ruleSets.find((set) => set.nestedLists)?.nestedLists
    }
    this.replaced = new Set(this.ruleSets.flatMap((set) => set.replaces ?? []))
    this.blockTags = new Set(settings.blockLevelTags.map((tag) => tag.toLowerCase()))
    this.disabled = new Set(constructs.disable.null)

    const delegated = kinds.flatMap((kind) => (settings[kind] ? [] : commonMarkConstructs[kind]))
    const isWanted = (construct: Construct): boolean =>
      this.allows(construct.name ?? '') &&
      (isForeignConstruct(construct) || delegated.includes(construct.name ?? ''))
    this.foreign = {
      document: select([constructs.document], isWanted),
      flow: select([constructs.flow, constructs.contentInitial], isWanted),
      text: select([constructs.text], isWanted)
    }
  }

  /** Whether a construct is on. MDX, for one, turns off `htmlFlow` and `codeIndented`. */
  allows(name: string): boolean {
    return !this.disabled.has(name)
  }

  hasForeign(kind: keyof Grammar['foreign']): boolean {
    return Object.keys(this.foreign[kind]).length > 0
  }

  /** The rules that are on, highest priority first: ours that no plugin replaces, and the plugins'. */
  arrange<Rule extends Pick<BlockRule, 'name' | 'priority'>>(
    own: Array<Rule | false | undefined>,
    added: Rule[]
  ): Rule[] {
    const kept = own.filter((rule): rule is Rule => (rule ? !this.replaced.has(rule.name) : false))
    return [...kept, ...added].sort((a, b) => b.priority - a.priority)
  }

  has(flag: 'angledQuotes' | 'saneHeaders' | 'saneLists'): boolean {
    return this.ruleSets.some((set) => set[flag])
  }
}

function select(records: ConstructRecord[], test: (value: Construct) => boolean): ConstructRecord {
  const result: Record<string, Construct[]> = {}
  for (const [code, list] of records.flatMap((record) => Object.entries(record))) {
    const wanted = [list ?? []].flat().filter(test)
    if (wanted.length > 0) result[code] = [...(result[code] ?? []), ...wanted]
  }
  return result
}
