import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkSaneheaders from '../../src/saneheaders/index.js'

testPlugin(import.meta.url, remarkSaneheaders)
