/// <reference types="node" />
// `astro dev` shows a changed entry once it has saved its store, and waits half a second before it
// does. A refresh of the content ends by saving at once.
import {setImmediate as nextTurn, setTimeout as sleep} from 'node:timers/promises'
import type {LoaderContext, ServerContext} from './host.js'

type Refresh = NonNullable<ServerContext['refreshContent']>

export interface StoreSaver {
  /** The hook `astro:server:setup`. */
  connect(context: ServerContext): void
  /** If Astro stays busy, it saves after its usual wait. */
  save(store: LoaderContext['store']): Promise<void>
}

const maxTries = 30

export function storeSaver(): StoreSaver {
  let refresh: Refresh | undefined
  return {
    connect({refreshContent}) {
      refresh = refreshContent
    },
    async save(store) {
      // With no name in the list, it would run every loader.
      await insist(refresh, {loaders: ['pymd-no-loader']})
      // If Astro takes its configuration to have changed, it has emptied the store instead.
      if (store.keys().length === 0) await insist(refresh, {})
    }
  }
}

/** After an edit, Astro reads its content configuration again, and until then ignores a refresh. */
async function insist(
  refresh: Refresh | undefined,
  options: Parameters<Refresh>[0]
): Promise<void> {
  for (let tries = 0; refresh && tries < maxTries; tries++) {
    const refreshing = refresh(options)
    // A real one waits for the disk.
    const wasIgnored = await Promise.race([refreshing.then(() => true), nextTurn(false)])
    if (!wasIgnored) return refreshing
    await sleep(10)
  }
}
