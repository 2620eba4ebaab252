/** Gives an option's JSON form for a Python function, from the keywords that it was called with. */
export type FromKeywords = (keywords: Readonly<Record<string, unknown>>) => unknown

/** Python functions by dotted name, each with the JSON form that stands for it. */
export type PythonFunctions = Readonly<Record<string, string | object | FromKeywords>>

/**
 * What `@pymd/markdown` must know of an extension, beside its plugin and its `schema`. A module
 * exports it as `about`, and leaves it out if there is nothing to say.
 */
export interface About {
  /**
   * The tags that it writes, each with its attributes but `id`, `class` and `title`.
   * `pymdWhitelist` allows these, so nothing that can run script belongs here.
   */
  markup?: Readonly<Record<string, readonly string[]>>
  /** The functions that an option takes. `'customFences.format'` is one inside a list or a map. */
  functions?: Readonly<Record<string, PythonFunctions>>
  /** The options that hold options of their own, as a map or as a list of maps. */
  nested?: readonly string[]
  /** Whether Python spells its options in capitals. */
  capitals?: boolean
  /** The extensions that it stands for. Their options are its own, each under that name. */
  members?: readonly string[]
  /** The extensions whose work it takes over when both are listed. */
  replaces?: readonly string[]
}
