// Python checks few values, so real files have options that mean nothing, or that only mean "off".
import {describeValue, isRecord} from '@pymd/util'
import {allModules} from '../api/all-modules.js'
import {resolveFunctions, unknownFunctionWarning} from '../options/functions.js'
import {entryOf} from '../options/modules.js'
import {findName} from '../options/names.js'
import {type Config, camelCase, convertValues} from '../options/spelling.js'

/** Hears of an option that is left out. */
export type OnLeftOut = (option: string, reason: string, ruleId: string) => void

/** Options of Pygments that change nothing, since a block is trimmed before Pygments gets it. */
const withoutEffect = /^(?:stripnl|ensurenl|encoding|inencoding)$/

/** The options of an extension, without what would make it refuse a file that Python takes. */
export function fitOptions(name: string, config: Config, onLeftOut: OnLeftOut): Config {
  const {schema = {}, about = {}} = entryOf(allModules.catalogue, name)
  const known = resolveFunctions(config, about, (option, target) =>
    onLeftOut(option, unknownFunctionWarning(name, option, target), 'python-function')
  )
  const entries = Object.entries(known).map(([option, value]) => [option, fit(option, value)])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))

  function fit(option: string, value: unknown): unknown {
    const member = about.members && findName(allModules.catalogue, option)
    if (member && isRecord(value)) return fitOptions(member, value, onLeftOut)

    const key = camelCase(option)
    const check = Object.hasOwn(schema, key) ? schema[key] : undefined
    if (!check) {
      // Any other extension refuses an unknown option, in Python too.
      if (name !== 'codehilite') return value
      return withoutEffect.test(option) ? undefined : leaveOut(option, 'is not supported')
    }
    if (value === null || about.nested?.includes(key)) return value
    if (check.test(convertValues({[key]: value}, schema)[key])) return value
    if (!value) return ['', [], {}].find(check.test)
    return leaveOut(option, `accepts ${check.accepts}, not ${describeValue(value)}`)
  }

  function leaveOut(option: string, problem: string): undefined {
    const reason = `Option \`${option}\` of \`${name}\` ${problem}, and is left out`
    onLeftOut(option, reason, 'unsupported-option')
  }
}
