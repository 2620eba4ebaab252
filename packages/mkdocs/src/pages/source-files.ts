import {join} from 'node:path'
import {splitFrontMatter} from '@pymd/markdown'
import {
  isSafeOutputPath,
  type NewFile,
  type PageDetails,
  readText,
  type SiteConfig,
  type SiteFiles,
  type SourceFile,
  type SourcePage
} from '@pymd/site'
import {describeValue} from '@pymd/util'
import {locate, stemOf, urlOfOutput} from './locate.js'

export class FileSource implements SourceFile {
  readonly path: string
  readonly sourcePath: string | undefined
  readonly isPage: boolean = false
  /** What it is made of, if it is generated. */
  readonly content: Pick<NewFile, 'text' | 'bytes'> | undefined
  status: SourceFile['status'] = 'included'
  #outputPath: string
  #url: string | undefined
  readonly #owner: SourceFiles

  constructor({path, sourcePath, text, bytes, outputPath}: NewFile, owner: SourceFiles) {
    this.path = path
    this.sourcePath = sourcePath
    this.content = text === undefined && !bytes ? undefined : {text, bytes}
    this.#outputPath = outputPath ?? path
    this.#owner = owner
  }

  get outputPath(): string {
    return this.#outputPath
  }

  set outputPath(path: string) {
    this.#outputPath = path
    this.#url = undefined
    this.#owner.forgetOutputs()
  }

  get url(): string {
    this.#url ??= urlOfOutput(this.#outputPath, this.#owner.config.useDirectoryUrls)
    return this.#url
  }

  /** The file that messages name. A generated one has none, and goes by its place in `docs_dir`. */
  get place(): string {
    return this.sourcePath ?? join(this.#owner.config.docsDir, this.path)
  }
}

interface Reading {
  text: string
  body: string
  meta: Record<string, unknown>
  failure?: Error & {line?: number}
}

export class PageSource extends FileSource implements SourcePage {
  override readonly isPage = true
  readonly anchors = new Set<string>()
  readonly details: PageDetails = {}
  title: string | undefined
  name = stemOf(this.path)
  isInNav = true
  #reading: Reading | undefined

  /** It is read at first use, since a plugin may drop it unread. */
  get reading(): Reading {
    try {
      if (this.#reading) return this.#reading
      const {text: given, bytes} = this.content ?? {}
      const generated = bytes ? new TextDecoder().decode(bytes) : given
      const text = generated?.replace(/\r\n?/g, '\n') ?? readText(this.place)
      this.#reading = {text, ...splitFrontMatter(text)}
      cutCycles(this.#reading.meta, [])
    } catch (error) {
      this.#reading = {text: '', body: '', meta: {}, failure: error as Error}
    }
    return this.#reading
  }

  get body(): string {
    return this.reading.body
  }

  get meta(): Record<string, unknown> {
    return this.reading.meta
  }

  set meta(meta: Record<string, unknown>) {
    this.reading.meta = meta
  }
}

export class SourceFiles implements SiteFiles {
  readonly redirects = new Map<string, string>()
  readonly #byPath = new Map<string, FileSource>()
  readonly #aliases = new Map<string, FileSource>()
  #byOutput: Map<string, FileSource> | undefined

  constructor(readonly config: Pick<SiteConfig, 'docsDir' | 'drafts' | 'useDirectoryUrls'>) {}

  all(): FileSource[] {
    return [...this.#byPath.values()]
  }

  pages(): PageSource[] {
    return this.all().filter((file): file is PageSource => file.isPage && this.isPublished(file))
  }

  isPublished({status, outputPath}: SourceFile): boolean {
    const isWanted = status === 'included' || (status === 'draft' && this.config.drafts)
    return isWanted && isSafeOutputPath(outputPath)
  }

  get(path: string): FileSource | undefined {
    const alias = this.#aliases.get(path)
    return alias && this.#byPath.get(alias.path) === alias ? alias : this.#byPath.get(path)
  }

  page(path: string): PageSource | undefined {
    const file = this.get(path)
    return file instanceof PageSource ? file : undefined
  }

  /** The published file at a path of the output. */
  atOutput(outputPath: string): FileSource | undefined {
    this.#byOutput ??= new Map(
      this.all().flatMap((file) => (this.isPublished(file) ? [[file.outputPath, file]] : []))
    )
    return this.#byOutput.get(outputPath)
  }

  forgetOutputs(): void {
    this.#byOutput = undefined
  }

  add(file: NewFile): FileSource {
    return this.#keep(new FileSource(checked(file), this))
  }

  addPage(file: NewFile): PageSource {
    const {outputPath = locate(checked(file).path, this.config.useDirectoryUrls, true).outputPath} =
      file
    return this.#keep(new PageSource({...file, outputPath}, this))
  }

  remove(file: SourceFile): void {
    if (this.#byPath.get(file.path) === file) this.#byPath.delete(file.path)
    this.forgetOutputs()
  }

  alias(path: string, file: SourceFile): void {
    this.#aliases.set(path, file as FileSource)
  }

  locate(path: string): {outputPath: string; url: string} {
    return locate(path, this.config.useDirectoryUrls)
  }

  #keep<File extends FileSource>(file: File): File {
    this.#byPath.set(file.path, file)
    this.forgetOutputs()
    return file
  }
}

/** Through an alias, a header's value can hold itself, and no host could store that. */
function cutCycles(value: object, around: object[]): void {
  for (const [key, inner] of Object.entries(value)) {
    if (inner === value || around.includes(inner)) Object.assign(value, {[key]: null})
    else if (typeof inner === 'object' && inner) cutCycles(inner, [...around, value])
  }
}

function checked(file: NewFile): NewFile {
  if (typeof file?.path !== 'string') {
    throw new TypeError(`a new file needs a \`path\`, not ${describeValue(file?.path)}`)
  }
  if (file.sourcePath === undefined && typeof file.text !== 'string' && !file.bytes) {
    throw new TypeError(`the new file \`${file.path}\` needs \`text\`, \`bytes\` or \`sourcePath\``)
  }
  return file
}
