import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkKeys from '../../src/keys/index.js'

testPlugin(import.meta.url, remarkKeys)
