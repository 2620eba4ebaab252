import {type About, is, type Schema} from '@pymd/util'

export interface Options {
  /** Abbreviations for every document, with their titles. A document's own definitions win. */
  glossary?: Readonly<Record<string, string>> | undefined
}

export const schema: Schema<Options> = {glossary: is.mapOf(is.string)}

export const about: About = {markup: {abbr: []}}
