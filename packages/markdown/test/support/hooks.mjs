// Module hooks that print each import, and can resolve as a bundler for browsers does.
import {writeSync} from 'node:fs'
import {register} from 'node:module'
import {isMainThread} from 'node:worker_threads'

if (isMainThread) register(import.meta.url)

export async function resolve(specifier, context, next) {
  const conditions = process.env.CONDITIONS?.split(',') ?? context.conditions
  const result = await next(specifier, {...context, conditions})
  writeSync(2, `${result.url}\n`)
  return result
}
