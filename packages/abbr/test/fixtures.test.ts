import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkAbbr from '../src/index.js'

testPlugin(import.meta.url, remarkAbbr)
