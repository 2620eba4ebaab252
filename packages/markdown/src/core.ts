// The entry for browsers. It knows no extension by name, so a bundle holds only those imported.
import {remarkDialectCore} from '@pymd/remark-dialect'
import type {DualPlugin} from '@pymd/util'
import {Converter} from './api/converter.js'
import {createPreset} from './api/preset.js'
import type {Modules} from './options/modules.js'
import {makePlan} from './options/plan.js'
import {type Options, type PresetOptions, schema} from './options/schema.js'

export {LimitError, type PymdData, type TocToken} from '@pymd/util'
export type {Options, PresetOptions}

const noModules: Modules = {remarkDialect: remarkDialectCore, catalogue: {}, parts: {}}

/** The dialect, the limits and the plugins in `extensions`, for a pipeline of your own. */
export const remarkPymd: DualPlugin<PresetOptions> = /* @__PURE__ */ createPreset(noModules)

export default remarkPymd

/** Converts any number of documents with one set of options. */
export class Markdown extends Converter {
  constructor(options?: Readonly<Options> | null) {
    super(makePlan('Markdown', schema, options, noModules))
  }
}

/** Convert Markdown to HTML. To convert many documents, keep a `Markdown`. */
export function markdown(text: string, options?: Readonly<Options> | null): string {
  return new Markdown(options).convert(text)
}
