// A registry on loopback that keeps what it is given in memory. It prints its address.
import {createServer} from 'node:http'
import {json} from 'node:stream/consumers'

const packages = new Map()
const tarballs = new Map()

const server = createServer(async (request, response) => {
  const path = decodeURIComponent(request.url.slice(1))
  if (request.method === 'PUT') {
    const {_attachments: attachments, ...document} = await json(request)
    const [{data}] = Object.values(attachments)
    const [{dist}] = Object.values(document.versions)
    tarballs.set(
      decodeURIComponent(new URL(dist.tarball).pathname.slice(1)),
      Buffer.from(data, 'base64')
    )
    packages.set(path, document)
    return response.writeHead(201).end('{}')
  }
  const body = tarballs.get(path) ?? JSON.stringify(packages.get(path))
  response.writeHead(body ? 200 : 404, {'content-type': 'application/json'}).end(body ?? '{}')
})
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`))
