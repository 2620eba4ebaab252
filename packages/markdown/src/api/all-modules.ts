import {remarkDialect} from '@pymd/remark-dialect'
import * as catalogue from '../catalogue.js'
import type {Modules} from '../options/modules.js'
import * as parts from './parts.js'

export const allModules: Modules = {remarkDialect, catalogue, parts}

/** The extensions that can be listed by name. */
export const extensionNames = Object.freeze(Object.keys(catalogue).sort()) as ReadonlyArray<
  keyof typeof catalogue
>
