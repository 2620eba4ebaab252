import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkTasklist from '../../src/tasklist/index.js'

testPlugin(import.meta.url, remarkTasklist)
