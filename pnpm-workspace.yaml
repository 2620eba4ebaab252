packages:
  - packages/*
  - bench
  - test

verifyDepsBeforeRun: install
