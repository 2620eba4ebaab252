import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkTilde from '../../src/tilde/index.js'

testPlugin(import.meta.url, remarkTilde)
