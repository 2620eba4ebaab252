import {fstatSync, writeFileSync} from 'node:fs'

export async function print(text: string): Promise<void> {
  // The stream would not notice that a full disk took only a part.
  if (fstatSync(1).isFile()) return writeFileSync(1, text)
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => {
    process.stdout.on('error', done).write(text, done)
  })
  // A reader that has seen enough, as `head` does, is no failure.
  if (error && error.code !== 'EPIPE') throw error
}
