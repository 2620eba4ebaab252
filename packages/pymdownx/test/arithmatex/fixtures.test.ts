import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkArithmatex from '../../src/arithmatex/index.js'

testPlugin(import.meta.url, remarkArithmatex)
