import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFile} from 'node:fs/promises'
import {createServer} from 'node:http'
import {extname, join} from 'node:path'
import {astroNode} from '../astro-node.mjs'
import {env, fromRoot} from './commands.mjs'

const host = '127.0.0.1'
const types = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml'
}

/** Serve a built site as a static host does. */
export async function serveFolder(folder, base = '/') {
  const server = createServer(async (request, response) => {
    const {pathname} = new URL(request.url, `http://${host}`)
    const path = decodeURI(pathname).replace(/\/$/, '/index.html')
    const file = join(fromRoot(folder), path.slice(base.length))
    const body = path.startsWith(base) ? await readFile(file).catch(() => undefined) : undefined
    response.writeHead(body ? 200 : 404, {'content-type': types[extname(path)] ?? 'text/plain'})
    response.end(body)
  })
  await once(server.listen(0, host), 'listening')
  return {
    origin: `http://${host}:${server.address().port}`,
    close() {
      server.close()
      server.closeAllConnections()
    }
  }
}

/** Start a built Next.js app on a free port. */
export function serveNext(folder) {
  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', host, '--port', '0']
  return startServer(folder, process.execPath, args, 'Ready')
}

/** Start `astro dev` for a project, with the Astro of an example. */
export function serveAstro(folder, project) {
  const args = [
    'node_modules/astro/bin/astro.mjs',
    'dev',
    '--ignore-lock',
    '--host',
    host,
    '--root',
    project
  ]
  return startServer(folder, astroNode().node, args, 'watching for file changes')
}

/** Run a server until `close`, and wait for it to print its address and `readyText`. */
function startServer(folder, command, args, readyText) {
  const child = spawn(command, args, {
    cwd: fromRoot(folder),
    env: {...env, NO_COLOR: '1'},
    stdio: ['ignore', 'pipe', 'inherit']
  })
  const exited = once(child, 'exit')
  const close = () => {
    child.kill()
    return exited
  }
  const timer = setTimeout(close, 180_000)

  return new Promise((resolve, reject) => {
    let output = ''
    child.stdout.on('data', (chunk) => {
      output += chunk
      const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? []
      if (origin && output.includes(readyText)) resolve({origin, close, output: () => output})
    })
    exited.then(
      () => reject(new Error(`The server in ${folder} did not start:\n${output}`)),
      reject
    )
  }).finally(() => clearTimeout(timer))
}
