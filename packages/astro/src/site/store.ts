import type {LoaderContext} from './host.js'

/** Drop the entries of a collection that are not among `ids`. */
export function sweep(store: LoaderContext['store'], ids: Iterable<string>): void {
  const kept = new Set(ids)
  for (const id of store.keys()) if (!kept.has(id)) store.delete(id)
}
