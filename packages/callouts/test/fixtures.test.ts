import {testPlugin} from '../../../test/support/plugin-suite.js'
import remarkCallouts from '../src/index.js'

testPlugin(import.meta.url, remarkCallouts)
