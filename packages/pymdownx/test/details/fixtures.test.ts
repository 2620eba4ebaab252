import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkDetails from '../../src/details/index.js'

testPlugin(import.meta.url, remarkDetails)
