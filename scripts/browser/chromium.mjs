import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {chromium} from 'playwright-core'

/** Start the Chromium in `CHROMIUM_PATH` or on the `PATH`, able to reach loopback only. */
export function launchChromium() {
  const {CHROMIUM_PATH, PATH = ''} = process.env
  const candidates = CHROMIUM_PATH
    ? [CHROMIUM_PATH]
    : PATH.split(delimiter).flatMap((folder) =>
        ['chromium', 'chromium-browser'].map((name) => join(folder, name))
      )
  const executablePath = candidates.find((path) => existsSync(path))
  if (!executablePath) {
    const place = CHROMIUM_PATH ? `at ${CHROMIUM_PATH}` : 'on the PATH'
    console.error(`There is no Chromium ${place}. Install it, or set CHROMIUM_PATH.`)
    process.exit(1)
  }

  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'
    ]
  })
}
