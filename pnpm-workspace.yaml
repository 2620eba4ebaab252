packages:
  - packages/*
  - bench
  - test

verifyDepsBeforeRun: install
shellEmulator: true
