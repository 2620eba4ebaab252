import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkSaneLists from '../src/index.js'

testPlugin(import.meta.url, remarkSaneLists)
