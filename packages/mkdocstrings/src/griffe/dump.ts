// What `python/pymd_dump.py` makes Griffe print. Empty lists and false flags are left out.

/** An annotation or a value. A string is code as it stands, and a list is its parts in a row. */
export type Expression =
  | string
  | Expression[]
  | {name: string; path: string}
  | {keyword: string; path: string}
  | {dotted: Expression[]; isEnumValue?: true}
  | {generic: Expression; arguments: Expression[]}
  | {template: Expression[]}

/** A parameter, a type parameter, or an item of a docstring's section. */
export interface Item {
  name?: string
  kind?: string
  annotation?: Expression
  constraints?: Expression[]
  default?: Expression
  description?: string
}

export type ListKind =
  | 'attributes'
  | 'classes'
  | 'functions'
  | 'modules'
  | 'other parameters'
  | 'parameters'
  | 'raises'
  | 'receives'
  | 'returns'
  | 'type aliases'
  | 'type parameters'
  | 'warns'
  | 'yields'

export interface ListSection {
  kind: ListKind
  title?: string
  items: Item[]
}

export type Section =
  | ListSection
  | {kind: 'text'; text: string}
  | {kind: 'admonition' | 'deprecated'; title?: string; label: string; text: string}
  | {kind: 'examples'; title?: string; parts: Array<{isCode: boolean; text: string}>}

export interface Docstring {
  /** Its first line. */
  summary: string
  sections: Section[]
}

export type Kind = 'attribute' | 'class' | 'function' | 'module' | 'type alias'

/** A name in a module or a class. */
export interface Declaration {
  name: string
  kind: Kind | 'alias'
  isPublic?: true
  isImported?: true
  /** The path that an alias stands for. */
  target?: string
  /** A key of `sources`, unless it is the parent's. */
  file?: string
  line?: number
  endLine?: number
  /** A module's `__all__`. */
  exports?: string[]
  /** The paths of imports of it that Griffe has followed. */
  aliases?: string[]
  labels?: string[]
  docstring?: Docstring
  bases?: Expression[]
  parameters?: Item[]
  typeParameters?: Item[]
  /** An attribute's type, or what a function returns. */
  annotation?: Expression
  value?: Expression
  overloads?: Declaration[]
  members?: Declaration[]
  /** The modules of other packages from which it imports `*`. */
  wildcards?: string[]
}

export interface PackageDump {
  module: Declaration
  /** The text of each file, by the path that readers are shown. */
  sources: Record<string, string>
  /** The modules that are missing since they are not valid Python. */
  unreadable: Array<{module: string; reason: string}>
}

/** It rises when the above changes, so that older dumps are not misread. */
export const dumpFormat = 1

/** A package, and how its docstrings are to be read. */
export interface DumpRequest {
  name: string
  style: string | null
  styleOptions: Record<string, unknown>
  withStubs: boolean
}

export function keyOf({name, style, styleOptions, withStubs}: DumpRequest): string {
  const options = Object.entries(styleOptions).sort(([a], [b]) => (a < b ? -1 : 1))
  return [name, style, withStubs && 'stubs', options.length > 0 && JSON.stringify(options)]
    .filter(Boolean)
    .join(' ')
}
