packages:
  - packages/*
  - bench
  - test

verifyDepsBeforeRun: install
shellEmulator: true

# Its binary comes in a package of its own, so its script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
