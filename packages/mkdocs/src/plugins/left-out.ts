import type {Problem} from '../messages.js'

/** Plugins whose job any host does, or that change nothing that a reader sees. */
const harmless = new Set(['search', 'minify', 'minify_html', 'optimize', 'privacy', 'info'])

/** What to say of a plugin that is not in the catalogue. `name` is without `material/`. */
export function leftOut(name: string): Pick<Problem, 'level' | 'advice' | 'loss'> {
  return {level: harmless.has(name) ? 'info' : 'warn'}
}
