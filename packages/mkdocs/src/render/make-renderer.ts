import {Markdown, type Options} from '@pymd/markdown'
import type {Config} from '../config.js'
import {listEntries} from '../listed.js'
import {reasonOf} from '../messages.js'
import type {Stages} from '../stages/stages.js'
import {Renderer} from './renderer.js'

/** A renderer, or an error at the line of the first option that its extension refuses. */
export function makeRenderer(config: Config, options: () => Options, stages: Stages): Renderer {
  try {
    return new Renderer(options(), stages)
  } catch (error) {
    blameOption(config)
    throw error
  }
}

function blameOption(config: Config): void {
  for (const {name, path} of listEntries(config.settings, 'markdown_extensions')) {
    const known = name.replace(/^markdown\.extensions\./, '')
    for (const entry of Object.entries(config.options.extensionConfigs[known] ?? {})) {
      try {
        new Markdown({extensions: [[known, [entry]]]})
      } catch (error) {
        config.refuse([...path, entry[0]], reasonOf(error))
      }
    }
  }
}
