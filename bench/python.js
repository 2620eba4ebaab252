import {spawnSync} from 'node:child_process'

const program = `
import json, sys, time, markdown
converters, pages = {}, json.load(sys.stdin)
def run(page):
    key = json.dumps(page['options'])
    if key not in converters:
        converters[key] = markdown.Markdown(**page['options'])
    start = time.perf_counter()
    converters[key].reset().convert(page['input'])
    return (time.perf_counter() - start) * 1000
for page in pages[:20]:
    run(page)
print(json.dumps([run(page) for page in pages]))
`

export const python = process.env.PYTHON ?? 'python3'

export function hasModule(name) {
  return spawnSync(python, ['-c', `import ${name}`]).status === 0
}

/** Python-Markdown's milliseconds for each page, or `undefined` if `$PYTHON` cannot import it. */
export function timePython(pages) {
  if (!hasModule('markdown')) return undefined
  const input = JSON.stringify(pages.map(({input, options}) => ({input, options})))
  const {status, stdout, stderr} = spawnSync(python, ['-c', program], {input, encoding: 'utf8'})
  if (status !== 0) throw new Error(`Python-Markdown failed: ${stderr}`)
  return JSON.parse(stdout)
}
