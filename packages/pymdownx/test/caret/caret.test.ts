import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkCaret from '../../src/caret/index.js'

testPlugin(import.meta.url, remarkCaret)
