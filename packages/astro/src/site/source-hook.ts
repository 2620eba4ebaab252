import type {LoaderContext} from './host.js'

/** Astro keeps nothing of an integration but its name and hooks, so a loader asks through one. */
export const sourceHook = 'pymd:source'

/** What the integration with this name offers to its loaders. `problem` says what is missing. */
export function findSource<Source>({config}: LoaderContext, name: string, problem: string): Source {
  const integration = config.integrations.find((one) => one.name === name)
  if (integration) return (integration.hooks as {[sourceHook](): Source})[sourceHook]()
  throw new Error(`@pymd/astro: ${problem} among Astro's \`integrations\``)
}
