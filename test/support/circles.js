import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join, relative} from 'node:path'

const relativeImport = /(?:from |import |import\(|require\()'(\.[^']*)\.(c?)js'/g

/** Each circle of imports in a folder, as the files along it. Imports of types count too. */
export function findCircles(folder) {
  const files = readdirSync(folder, {recursive: true}).filter((name) => /\.c?ts$/.test(name))
  const imports = new Map(
    files.map((name) => join(folder, name)).map((file) => [file, importsOf(file)])
  )
  const done = new Set()
  const circles = []

  function visit(file, path) {
    if (path.includes(file)) {
      circles.push([...path.slice(path.indexOf(file)), file])
    } else if (!done.has(file)) {
      for (const next of imports.get(file) ?? []) visit(next, [...path, file])
      done.add(file)
    }
  }

  for (const file of imports.keys()) visit(file, [])
  return circles.map((circle) => circle.map((file) => relative(folder, file)))
}

function importsOf(file) {
  return Array.from(readFileSync(file, 'utf8').matchAll(relativeImport), ([, stem, kind]) =>
    join(dirname(file), `${stem}.${kind}ts`)
  )
}
