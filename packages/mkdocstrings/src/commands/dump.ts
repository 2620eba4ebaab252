import type {ApiSite} from '../api-site.js'
import {formatCommitted} from '../griffe/committed.js'
import {pluginFor} from '../plugin.js'
import {type Load, type Outcome, save} from './outcome.js'

/** Write the file that stands in for Griffe, with each package that the site's pages name. */
export async function writeDump(load: Load): Promise<Outcome[]> {
  const sites: ApiSite[] = []
  await load(() => pluginFor((site) => sites.push(site)))
  const {reader, settings, config} = sites[0] as ApiSite
  if (!settings.dump) throw new Error('the option `dump` is off')
  if (!reader.griffe) throw new Error('Griffe was not found; install it with `pip install griffe`')

  const dumps = new Map(sites.flatMap((site) => [...site.reader.dumps]))
  const outcomes: Outcome[] = []
  for (const [key, error] of new Map(sites.flatMap((site) => [...site.reader.failures]))) {
    // What was known of a package is not lost to a mistake in it.
    const earlier = reader.committed.get(key)
    if (earlier) dumps.set(key, earlier)
    outcomes.push({isFailure: true, text: error.message})
  }
  if (dumps.size === 0) return [...outcomes, {isFailure: true, text: 'There is no package to dump'}]

  await save(config.path, settings.dump, Buffer.from(formatCommitted(dumps)))
  const names = new Set([...dumps.values()].map(({dump}) => dump.module.name))
  return [...outcomes, {isFailure: false, text: `Wrote ${settings.dump}: ${[...names].join(', ')}`}]
}
