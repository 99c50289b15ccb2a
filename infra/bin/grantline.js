#!/usr/bin/env node
// Checked in, because the compiler's output is not executable.
import '../dist/main.js'
