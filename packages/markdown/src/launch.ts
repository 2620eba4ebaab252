/// <reference types="node" />
// The build makes `dist/cli.js` of this file. Most of a short run goes into compiling, so what V8
// has compiled is kept beside the bundle, as Node 22's compile cache would keep it.
import type {Script} from 'node:vm'

// An `import` of a built-in reads all its exports, which loads further built-ins.
const builtIn: typeof process.getBuiltinModule =
  process.getBuiltinModule ?? (await import('node:module')).createRequire(import.meta.url)
const fs = builtIn('node:fs')
const {fileURLToPath} = builtIn('node:url')
const vm = builtIn('node:vm')

const folder = fileURLToPath(new URL('node/', import.meta.url))
const wrapper = '(function (exports, require, module, __filename) {'

/** Run the bundled command. `build` tells bundles apart, since V8 compares only their lengths. */
export async function launch(build: string): Promise<void> {
  const usesCache = !process.env.NODE_DISABLE_COMPILE_CACHE
  const modules = new Map<string, {exports: unknown}>()
  const uncached = new Map<string, Script>()
  let requirePackage: NodeJS.Require | undefined

  await (load('./command.cjs') as {main(): Promise<void>}).main()

  // A run that converted nothing has compiled too little to be worth keeping.
  const isQuery = process.argv.some((flag) => /^(?:-h|--help|--version)$/.test(flag))
  if (usesCache && !process.exitCode && !isQuery) {
    for (const [path, script] of uncached) store(path, script.createCachedData())
  }

  function load(specifier: string): unknown {
    if (specifier.startsWith('node:')) return builtIn(specifier)
    if (!specifier.startsWith('./')) {
      requirePackage ??= builtIn('node:module').createRequire(import.meta.url)
      return requirePackage(specifier)
    }
    let module = modules.get(specifier)
    if (!module) {
      module = {exports: {}}
      modules.set(specifier, module)
      const filename = folder + specifier.slice(2)
      compile(filename).runInThisContext()(module.exports, load, module, filename)
    }
    return module.exports
  }

  function compile(filename: string): Script {
    const path = `${filename}.${build}-${process.version}-${process.arch}.cache`
    const cachedData = usesCache && fs.existsSync(path) ? read(path) : undefined
    const source = `${wrapper}${fs.readFileSync(filename, 'utf8')}\n})`
    const script = new vm.Script(source, {filename, cachedData, columnOffset: -wrapper.length})
    if (!cachedData || script.cachedDataRejected) uncached.set(path, script)
    return script
  }
}

function read(path: string): Buffer | undefined {
  try {
    return fs.readFileSync(path)
  } catch {
    return undefined
  }
}

/** Where the package cannot be written to, each run compiles anew. */
function store(path: string, data: Buffer): void {
  const partial = `${path}.${process.pid}.cache`
  try {
    fs.writeFileSync(partial, data, {flag: 'wx', flush: true})
    fs.renameSync(partial, path)
  } catch {
    fs.rm(partial, () => {})
  }
}
