/**
 * Put notes in the order that they are first referenced: by the body, then by those notes. Notes
 * without a reference go last. `read` is called once with nothing, for the body, and once for
 * each note. It gives the notes that are referenced there.
 */
export function readingOrder<Note>(notes: Note[], read: (note?: Note) => Note[]): Note[] {
  const referenced = new Set<Note>()
  const done = new Set<Note | undefined>()

  for (const start of [undefined, ...notes]) {
    const queue = [start]
    for (const note of queue) {
      if (done.has(note)) continue
      done.add(note)
      for (const other of read(note)) {
        referenced.add(other)
        queue.push(other)
      }
    }
  }
  return [...new Set([...referenced, ...notes])]
}
