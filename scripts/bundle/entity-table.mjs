import {pathToFileURL} from 'node:url'

/** A plugin for Rolldown. V8 reads HTML's 2,000 named characters faster as JSON than as code. */
export function entityTable() {
  return {
    name: 'entity-table',
    async load(id) {
      if (!/[\\/]character-entities[\\/]index\.js$/.test(id)) return undefined
      const {characterEntities} = await import(pathToFileURL(id).href)
      const json = JSON.stringify(JSON.stringify(characterEntities))
      return `export const characterEntities = /* @__PURE__ */ JSON.parse(${json})`
    }
  }
}
