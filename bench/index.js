// Usage: pnpm bench [pages folder or .jsonl] [--only speed,memory,growth] [--rounds N]
import {cpus} from 'node:os'
import {resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {reportGrowth} from './growth.js'
import {reportMemory} from './memory.js'
import {loadPages} from './pages.js'
import {reportSpeed} from './speed.js'

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {
    only: {type: 'string', default: 'speed,memory,growth'},
    rounds: {type: 'string', default: '5'}
  }
})
const rounds = Number(values.rounds)
// pnpm runs scripts in the root, and tells where the user was.
const source = positionals[0] && resolve(process.env.INIT_CWD ?? '', positionals[0])
const reports = {
  speed: () => reportSpeed(loadPages(source), rounds),
  memory: () => reportMemory(loadPages(source)),
  growth: () => reportGrowth(rounds)
}
const parts = values.only.split(',')
if (!parts.every((part) => Object.hasOwn(reports, part)) || !(rounds >= 1)) {
  console.error('bench: --only takes speed, memory and growth, and --rounds a positive number')
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
for (const part of parts) await reports[part]()
