#!/usr/bin/env node
import {main} from '../dist/init/main.js'

await main()
