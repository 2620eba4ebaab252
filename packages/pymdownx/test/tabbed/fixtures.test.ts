import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkTabbed from '../../src/tabbed/index.js'

testPlugin(import.meta.url, remarkTabbed)
