import {testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkBetterem from '../../src/betterem/index.js'

testPlugin(import.meta.url, remarkBetterem)
