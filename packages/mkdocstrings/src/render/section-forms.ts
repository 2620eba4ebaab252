import type {ListKind} from '../griffe/dump.js'

/** How a kind of section is labelled, and which columns it has. */
export interface Form {
  title: string
  /** The first column's heading in the style `spacy`. */
  column: string
  /** What stands between `doc-` and `-details` in its classes. */
  slug: string
  /** Whether its items have names, which may link to the members of that name. */
  names: 'always' | 'linked' | 'maybe' | 'never'
  hasTypes?: true
  /** How the object uses those types, for their backlinks. */
  relation?: string
  hasDefaults?: true
}

const members = (title: string, column: string, slug: string): Form => ({
  title,
  column,
  slug,
  names: 'linked'
})

const outcomes = (title: string, relation: string, names: Form['names']): Form => ({
  title,
  column: title,
  slug: title.toLowerCase(),
  names,
  relation,
  hasTypes: true
})

const parameters: Form = {
  title: 'Parameters',
  column: 'Parameter',
  slug: 'param',
  names: 'always',
  relation: 'Used',
  hasTypes: true
}

const forms: Record<ListKind, Form> = {
  attributes: {...members('Attributes', 'Attribute', 'attribute'), hasTypes: true},
  classes: members('Classes', 'Class', 'class'),
  functions: members('Functions', 'Function', 'function'),
  modules: members('Modules', 'Module', 'module'),
  'other parameters': {...parameters, title: 'Other Parameters'},
  parameters: {...parameters, hasDefaults: true},
  raises: outcomes('Raises', 'Raised', 'never'),
  receives: outcomes('Receives', 'Received', 'maybe'),
  returns: outcomes('Returns', 'Returned', 'maybe'),
  'type aliases': members('Type Aliases', 'Type Alias', 'type_alias'),
  'type parameters': {...parameters, slug: 'type_param', hasDefaults: true},
  warns: outcomes('Warns', 'Emitted', 'never'),
  yields: outcomes('Yields', 'Yielded', 'maybe')
}

export function formOf(kind: ListKind, isInClass: boolean): Form {
  const form = forms[kind]
  if (kind === 'type parameters') {
    const column = `${isInClass ? 'Class ' : ''}Type Parameter`
    return {...form, title: `${column}s`, column}
  }
  return kind === 'functions' && isInClass ? {...form, title: 'Methods', column: 'Method'} : form
}
