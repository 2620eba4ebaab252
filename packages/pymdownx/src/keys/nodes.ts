import type {Literal} from 'mdast'

export interface Key {
  /** Its main name. A key in quotes has none. */
  name?: string
  label: string
}

/** A combination of keys. `value` is the text that it shows. */
export interface Keys extends Literal {
  type: 'keys'
  keys: Key[]
  /** As written. */
  source: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    keys: Keys
  }
  interface RootContentMap {
    keys: Keys
  }
}
