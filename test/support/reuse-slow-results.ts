import { afterAll } from 'vitest'
import { forgetWhatWasHandedOut } from './slow-results.ts'

// Vitest runs a set-up file anew for each test file, and what it imports once for each process.
afterAll(forgetWhatWasHandedOut)
