import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkMeta from '../src/index.js'

testPlugin(import.meta.url, remarkMeta)
