import type {VFile} from 'vfile'

/** `false` if a file's tree is known to lack the syntax that `markers` start, which spares a walk. */
export function mayContain(file: VFile, ...markers: string[]): boolean {
  const {value} = file
  if (typeof value !== 'string' || !value || file.data.pymd?.includes?.length) return true
  return markers.some((marker) => value.includes(marker))
}
