import type {SiteConfig} from '@pymd/site'
import {readInventory} from '../inventory/format.js'
import {inventoryPath, isRemote, publicUrl} from '../inventory/others.js'
import {type InventorySource, readSettings, type Settings} from '../options/settings.js'
import {type Load, type Outcome, save} from './outcome.js'

const maxBytes = 2 ** 25
const maxMilliseconds = 60_000

/** Download the inventories that `mkdocs.yml` lists. A failure leaves the earlier copy as it is. */
export async function downloadInventories(load: Load): Promise<Outcome[]> {
  const sites: Array<[SiteConfig, Settings]> = []
  await load(() => ({
    name: 'mkdocstrings',
    config: (config, context) => void sites.push([config, readSettings(context)])
  }))
  const [config, {inventories, inventoryFolder}] = sites[0] as [SiteConfig, Settings]
  const remote = inventories.filter(isRemote)
  if (remote.length === 0) return [{isFailure: false, text: 'There is no inventory to download'}]

  return Promise.all(
    remote.map(async (source) => {
      const path = inventoryPath(source, inventoryFolder)
      try {
        const bytes = await download(source, config.env)
        const {length} = readInventory(bytes)
        await save(config.path, path, bytes)
        return {isFailure: false, text: `Wrote ${path}: ${length} names`}
      } catch (error) {
        const {message, cause} = error as Error
        const reason = cause instanceof Error ? cause.message : message
        return {isFailure: true, text: `${publicUrl(source)}: ${reason}`}
      }
    })
  )
}

async function download(source: InventorySource, env: SiteConfig['env']): Promise<Uint8Array> {
  const response = await fetch(publicUrl(source), {
    headers: authorization(source, env),
    signal: AbortSignal.timeout(maxMilliseconds)
  })
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > maxBytes) throw new Error(`it is larger than ${maxBytes / 2 ** 20} MiB`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** A URL may have `name:password@` or `token@`, also from variables such as `${TOKEN}`. */
function authorization({url}: InventorySource, env: SiteConfig['env']): Record<string, string> {
  const [, written] = /^\w+:\/\/([^/]*)@/.exec(url) ?? []
  if (!written) return {}
  const secret = written.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    if (!Object.hasOwn(env, name)) throw new Error(`the variable \`${name}\` is not set`)
    return env[name] ?? ''
  })
  const basic = `Basic ${Buffer.from(secret).toString('base64')}`
  return {authorization: written.includes(':') ? basic : `Bearer ${secret}`}
}
