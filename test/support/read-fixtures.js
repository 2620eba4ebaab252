import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'

/**
 * Each `<case>.md` under `fixtures/` beside a test file, with its `<case>.html` and its options:
 * `options.json` of its folder, then `<case>.json`.
 */
export function readFixtures(testUrl) {
  const root = fileURLToPath(new URL('fixtures', testUrl))
  const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {})

  return readdirSync(root, {recursive: true})
    .filter((file) => file.endsWith('.md'))
    .sort()
    .map((file) => {
      const name = file.slice(0, -'.md'.length)
      const stem = join(root, name)
      return {
        name,
        input: readFileSync(`${stem}.md`, 'utf8'),
        html: readFileSync(`${stem}.html`, 'utf8'),
        options: {...readJson(join(dirname(stem), 'options.json')), ...readJson(`${stem}.json`)}
      }
    })
}
