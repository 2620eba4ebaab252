/** A path, or a `file:` URL. */
export type Path = string | {href: string}

/** A Node.js or web stream, or any other source of bytes or text. */
export type InputStream = AsyncIterable<Uint8Array | string>

/** A Node.js stream. It is left open. */
export interface OutputStream {
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown
}

export interface FileOptions {
  /** What to read (default: standard input). */
  input?: Path | InputStream | null | undefined
  /** Where to write (default: standard output). A file is replaced atomically. */
  output?: Path | OutputStream | null | undefined
  /** The encoding of both (default: `'utf-8'`). A byte-order mark overrides it for the input. */
  encoding?: string | null | undefined
}

/** File options without streams. */
export interface PathOptions extends FileOptions {
  input?: Path | null | undefined
  output?: Path | null | undefined
}
