import {posix} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {PluginContext} from '@pymd/site'
import type {InventorySource, Settings} from '../options/settings.js'
import {readInventory} from './format.js'

export function isRemote({url}: InventorySource): boolean {
  return /^https?:\/\//i.test(url)
}

/** An inventory's URL without a name and a password. */
export function publicUrl({url}: InventorySource): string {
  return url.replace(/^(\w+:\/\/)[^/]*@/, '$1')
}

/** Where an inventory is kept: `docs.python.org-3-objects.inv` in the folder, or at its own path. */
export function inventoryPath(source: InventorySource, folder: string): string {
  if (!isRemote(source))
    return source.url.startsWith('file:') ? fileURLToPath(source.url) : source.url
  const name = publicUrl(source)
    .replace(/^\w+:\/\/|[?#].*/g, '')
    .replace(/^\.+|[^\w.]+/g, '-')
  return posix.join(folder, name)
}

/** Read the local copies of the inventories, and give the look-up of a name in them. */
export function openInventories(
  {inventories, inventoryFolder}: Settings,
  context: PluginContext
): (name: string) => string | undefined {
  const urls = new Map<string, string>()
  const missing: string[] = []
  // The first to list a name wins.
  for (const source of inventories.toReversed()) {
    const url = publicUrl(source)
    try {
      const path = inventoryPath(source, inventoryFolder)
      if (isRemote(source) && !context.exists(path)) {
        missing.unshift(`\`${url}\``)
        continue
      }
      const base = (source.baseUrl ?? posix.dirname(url)).replace(/\/?$/, '/')
      for (const {name, domain, uri} of readInventory(context.readBytes(path))) {
        if (source.domains.includes(domain)) urls.set(name, base + uri)
      }
    } catch (error) {
      complain(`The inventory \`${url}\` is not used: ${(error as Error).message}`)
    }
  }
  if (missing.length > 0) {
    complain(
      `Names from other projects are not links, as there is no copy of ${missing.join(', ')}`
    )
  }
  return (name) => urls.get(name)

  function complain(reason: string): void {
    const advice = `Run \`pymd-mkdocs api-inventories\`, and commit \`${inventoryFolder}\`.`
    context.report({ruleId: 'api-inventory', reason, advice, loss: 'links'})
  }
}
