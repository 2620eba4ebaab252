// Version 2 of Sphinx's `objects.inv`: four lines of text, and then a compressed line for each object.
import {deflateSync, inflateSync} from 'node:zlib'

export interface InventoryItem {
  name: string
  domain: string
  role: string
  /** 1 for an object's own path, and 2 for another one. */
  priority: number
  /** From the site's root. */
  uri: string
}

const firstLine = '# Sphinx inventory version 2'

/** A hundred times the size of Python's own. */
const maxOutputLength = 2 ** 27

export function writeInventory(project: string, items: InventoryItem[]): Uint8Array {
  const header = [
    firstLine,
    `# Project: ${project.replace(/\s+/g, ' ')}`,
    '# Version: 0.0.0',
    '# The remainder of this file is compressed using zlib.\n'
  ]
  const lines = items
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(({name, domain, role, priority, uri}) => {
      const short = uri.endsWith(name) ? `${uri.slice(0, -name.length)}$` : uri
      return `${name} ${domain}:${role} ${priority} ${short} -\n`
    })
  return Buffer.concat([Buffer.from(header.join('\n')), deflateSync(lines.join(''))])
}

/** It throws if the bytes are no inventory. */
export function readInventory(bytes: Uint8Array): InventoryItem[] {
  const buffer = Buffer.from(bytes)
  if (buffer.toString('utf8', 0, firstLine.length) !== firstLine) {
    throw new Error('it is not a Sphinx inventory of version 2')
  }
  let start = 0
  for (let line = 0; line < 4; line++) start = buffer.indexOf('\n', start) + 1

  return String(inflateSync(buffer.subarray(start), {maxOutputLength}))
    .split('\n')
    .flatMap((line) => {
      // A name may have spaces, so its end is where the other fields fit.
      const fields = / ([^\s:]+):(\S+) (-?\d+) (\S*) /.exec(line)
      if (!fields) return []
      const [, domain = '', role = '', priority, uri = ''] = fields
      const name = line.slice(0, fields.index)
      return {name, domain, role, priority: Number(priority), uri: uri.replace(/\$$/, () => name)}
    })
}
