import {isRecord} from '@pymd/util'
import type {ActiveFeature, StarlightOptions} from './types.js'

interface PluginContext {
  config: StarlightOptions
  updateConfig(config: StarlightOptions): void
  addRouteMiddleware(middleware: {entrypoint: string; order: 'pre'}): void
}

/** The user's value for any other option takes the place of ours. */
const addedTo = ['customCss', 'expressiveCode', 'head', 'markdown', 'plugins']

/** Starlight's options: each of `layers` adds to those before it, and the user's own win. */
export function mergeOptions(
  layers: StarlightOptions[],
  given: StarlightOptions
): StarlightOptions {
  const {extraCss: _css, extraJavascript: _javascript, ...own} = given
  const ours = layers.reduce((sum, layer) => merge(sum, layer) as StarlightOptions, {})
  const sums = addedTo.map((name) => [name, merge(ours[name], own[name])])
  return {...ours, ...own, ...Object.fromEntries(sums)}
}

function merge(first: unknown, second: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(second)) return [...first, ...second]
  if (isRecord(first) && second === true) return first
  if (!isRecord(first) || !isRecord(second)) return second ?? first
  const shared = Object.keys(first).map((key) => [key, merge(first[key], second[key])])
  return {...second, ...Object.fromEntries(shared)}
}

/** A plugin for Starlight. It comes after the user's, so that it replaces no component of theirs. */
export function starlightPlugin(features: Array<Omit<ActiveFeature, 'name'>>): object {
  const components = Object.assign({}, ...features.map((feature) => feature.components))
  return {
    name: '@pymd/starlight',
    hooks: {
      'config:setup'({config, updateConfig, addRouteMiddleware}: PluginContext) {
        updateConfig({components: {...components, ...config.components}})
        for (const {middleware: entrypoint} of features) {
          if (entrypoint) addRouteMiddleware({entrypoint, order: 'pre'})
        }
      }
    }
  }
}
