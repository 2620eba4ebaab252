import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFile} from 'node:fs/promises'
import {createServer} from 'node:http'
import {extname, join} from 'node:path'
import {env, fromRoot} from './commands.mjs'

const host = '127.0.0.1'
const types = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml'
}

/** Serve a built site as a static host does. */
export async function serveFolder(folder) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, `http://${host}`).pathname.replace(/\/$/, '/index.html')
    const body = await readFile(join(fromRoot(folder), path)).catch(() => undefined)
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
  const child = spawn(process.execPath, args, {
    cwd: fromRoot(folder),
    env: {...env, NO_COLOR: '1'},
    stdio: ['ignore', 'pipe', 'inherit']
  })
  const exited = once(child, 'exit')
  const close = () => {
    child.kill()
    return exited
  }
  const timer = setTimeout(close, 60_000)

  return new Promise((resolve, reject) => {
    let output = ''
    child.stdout.on('data', (chunk) => {
      output += chunk
      const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? []
      if (origin && output.includes('Ready')) resolve({origin, close})
    })
    exited.then(() => reject(new Error(`Next.js did not start:\n${output}`)), reject)
  }).finally(() => clearTimeout(timer))
}
