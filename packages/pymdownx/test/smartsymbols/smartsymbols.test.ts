import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkSmartsymbols from '../../src/smartsymbols/index.js'

testPlugin(import.meta.url, remarkSmartsymbols)
