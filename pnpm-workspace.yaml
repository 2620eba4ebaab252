packages:
  - packages/*
  - test

verifyDepsBeforeRun: install
