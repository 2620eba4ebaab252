import {isUnifiedProcessor, unified} from '@astrojs/markdown-remark'
import type {AnyIntegration, MarkdownConfig, SetupContext, UnifiedProcessor} from './host.js'

type Processor = MarkdownConfig['processor']

/** Stop with one line on an Astro that has no `markdown.processor`. */
export function checkAstroVersion({config}: Pick<SetupContext, 'config'>): void {
  if (config.markdown.processor) return
  const error = new Error('@pymd/astro needs Astro 6.4 or later; run `npx @astrojs/upgrade`')
  // Astro prints any stack, and this one would say nothing.
  error.stack = ''
  throw error
}

/**
 * The user's unified processor, or a new one in place of an untouched default. There is none yet if
 * other integrations may have changed the default.
 */
export function readyProcessor({config}: SetupContext): UnifiedProcessor | undefined {
  const {processor} = config.markdown
  if (isUnifiedProcessor(processor)) return processor
  if (processor.name !== 'satteri') throw cannotReplace(processor)
  if (countSettings(processor) === 0) return unified()
  if (!config.integrations?.length) throw cannotReplace(processor)
  return undefined
}

/**
 * A unified processor with the plugins of the integrations before `own`. They saw Astro's default
 * processor and gave it plugins of its kind, so they are asked again.
 */
export async function replayedProcessor(
  context: SetupContext,
  own: string
): Promise<UnifiedProcessor> {
  const {integrations = [], markdown} = context.config
  const earlier = integrations.slice(0, Math.max(0, indexOf(integrations, own)))
  const blank = {...markdown.processor, options: {mdastPlugins: [], hastPlugins: [], features: {}}}
  await replay(earlier, context, blank)
  // What the integrations do not account for is the user's.
  if (countSettings(blank) < countSettings(markdown.processor)) {
    throw cannotReplace(markdown.processor)
  }

  const processor = unified()
  await replay(earlier, context, processor)
  return processor
}

export function indexOf(integrations: readonly AnyIntegration[], name: string): number {
  return integrations.findIndex((integration) => integration.name === name)
}

/** Run the set-up hooks so that they can change `processor`, and nothing else of the project. */
async function replay(
  integrations: AnyIntegration[],
  context: SetupContext,
  processor: Processor
): Promise<void> {
  const ignore = (): undefined => undefined
  const config = {
    ...context.config,
    integrations: [...(context.config.integrations ?? [])],
    markdown: {...context.config.markdown, processor}
  }
  const logger = {debug: ignore, error: ignore, info: ignore, warn: ignore, fork: () => logger}
  // Some of Astro's functions are not enumerable.
  const names = Object.getOwnPropertyNames(context).filter((name) => /^(?:add|inject)/.test(name))
  const muted = {
    ...context,
    ...Object.fromEntries(names.map((name) => [name, ignore])),
    config,
    logger,
    updateConfig: () => config
  }
  for (const {hooks} of integrations) {
    await (hooks as {'astro:config:setup'?(context: unknown): unknown})['astro:config:setup']?.(
      muted
    )
  }
}

function countSettings({options}: Processor): number {
  return Object.values(options).flatMap((value) => Object.keys(value ?? {})).length
}

function cannotReplace({name}: Processor): Error {
  return new Error(
    `@pymd/astro: \`markdown.processor\` is \`${name}\`, which runs no remark plugins, and replacing it would lose its settings; remove it, or use \`unified({…})\` from \`@astrojs/markdown-remark\``
  )
}
