import type {PluginOptions} from '@pymd/site'

type Level = 'info' | 'warn'

export interface Options {
  /** The name of the file with a folder's settings. */
  filename: string
  /** The level of each message. */
  logs: Record<'nav_override' | 'root_title' | 'root_hide' | 'no_matches', Level>
}

export function readOptions(options: PluginOptions): Options {
  options.allow(['filename', 'logs'])
  const logs = options.section('logs')
  // Our level `error` is for a page that is lost, so the original's is a warning.
  const level = (key: string, usual: Level): Level => {
    const given = logs.text(key)
    if (given === 'warning' || given === 'error') return 'warn'
    if (given === undefined || given === 'info') return given ?? usual
    return logs.refuse(key, '`info`, `warning` or `error`')
  }
  const levels = {
    nav_override: level('nav_override', 'info'),
    root_title: level('root_title', 'info'),
    root_hide: level('root_hide', 'info'),
    no_matches: level('no_matches', 'warn')
  }
  logs.allow(Object.keys(levels))
  return {filename: options.text('filename') ?? '.nav.yml', logs: levels}
}
