import type {DualPlugin} from '@pymd/util'
import type {PresetOptions} from '../options/schema.js'
import {allModules} from './all-modules.js'
import {createPreset} from './preset.js'

/** The dialect and the extensions by name, for a pipeline of your own. */
export const remarkPymd: DualPlugin<PresetOptions> = /* @__PURE__ */ createPreset(allModules)
