#!/usr/bin/env node
// In a clone, this lets an install link the command before a build. The package's is `dist/cli.js`.
import './dist/cli.js'
