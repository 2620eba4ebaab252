import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkMark from '../../src/mark/index.js'

testPlugin(import.meta.url, remarkMark)
