import type {Messages} from './messages.js'
import type {Entry, Feed, List, StaticFile} from './types.js'

/** Knows what is saved where, and warns of two things that would be one file. */
export class Outputs {
  private readonly owners = new Map<string, string>()
  /** With `Save_as`, a page takes the place of a list on purpose. */
  private readonly chosen: Set<string>

  constructor(
    entries: Entry[],
    files: StaticFile[],
    private readonly messages: Messages
  ) {
    const choosing = entries.filter(({metadata}) => 'save_as' in metadata)
    this.chosen = new Set(choosing.map(({outputPath}) => outputPath))
    for (const {path, outputPath} of [...entries, ...files]) {
      const owner = outputPath && this.owners.get(outputPath)
      if (owner)
        messages.warn('duplicate-output', `${owner} is saved as \`${outputPath}\` too`, path)
      else this.owners.set(outputPath, `\`${path}\``)
    }
  }

  /** Those whose files are still free. */
  admit<Made extends List | Feed>(all: Made[]): Made[] {
    return all.filter((made) => {
      const {name, outputPath} = made
      const label = `The ${'text' in made ? 'feed' : 'list'} of \`${name}\``
      const owner = this.owners.get(outputPath)
      if (!owner) return this.owners.set(outputPath, label)
      if (!this.chosen.has(outputPath)) {
        const other = owner.replace(/^The/, 'the')
        this.messages.warn(
          'duplicate-output',
          `${label} is left out, since ${other} is saved as \`${outputPath}\` too`
        )
      }
      return false
    })
  }
}
