import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:net'
import {setTimeout as sleep} from 'node:timers/promises'
import {launchChromium} from '../../scripts/browser/chromium.mjs'
import {median} from '../timing.js'

/**
 * Serve a site with `commandAt(port)`, and get the median seconds from saving each of `edits` until
 * Chromium shows it. An edit is a file, and a function from its text and a new word to its new text.
 */
export async function timeEdits({commandAt, cwd, env, path}, edits, rounds) {
  const port = await freePort()
  const [program, ...args] = commandAt(String(port))
  const server = spawn(program, args, {cwd, env, stdio: 'ignore'})
  const browser = await launchChromium()
  try {
    const url = `http://127.0.0.1:${port}${path}`
    await untilServed(url)
    const page = await browser.newPage()
    await page.goto(url, {timeout: 120_000})
    const medians = []
    for (const [file, change] of edits) medians.push(await timeEdit(page, file, change, rounds))
    return medians
  } finally {
    await browser.close()
    server.kill()
    await once(server, 'exit')
  }
}

let count = 0

async function timeEdit(page, file, change, rounds) {
  const original = readFileSync(file, 'utf8')
  const samples = []
  // The first round warms the server up.
  for (let round = 0; round <= rounds; round++) {
    await sleep(4000)
    const word = `Edit${count++}x`
    const start = performance.now()
    writeFileSync(file, change(original, word))
    const options = {polling: 20, timeout: 120_000}
    await page.waitForFunction((text) => document.body?.textContent.includes(text), word, options)
    samples.push((performance.now() - start) / 1000)
  }
  writeFileSync(file, original)
  return median(samples.slice(1))
}

async function untilServed(url) {
  for (let tries = 0; tries < 240; tries++) {
    if ((await fetch(url).catch(() => undefined))?.ok) return
    await sleep(500)
  }
  throw new Error(`Nothing came to serve ${url}`)
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  server.close()
  return port
}
