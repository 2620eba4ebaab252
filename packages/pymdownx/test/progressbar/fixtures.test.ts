import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkProgressbar from '../../src/progressbar/index.js'

testPlugin(import.meta.url, remarkProgressbar)
