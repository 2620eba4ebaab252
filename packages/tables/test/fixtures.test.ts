import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkTables from '../src/index.js'

testPlugin(import.meta.url, remarkTables)
