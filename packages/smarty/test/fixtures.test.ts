import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkSmarty from '../src/index.js'

testPlugin(import.meta.url, remarkSmarty)
