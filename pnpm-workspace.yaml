packages:
  - packages/*
  - examples/*
  - tests
  - bench
# Lets `pnpm test` and `pnpm run demo` work alone in a fresh clone.
verifyDepsBeforeRun: install
# These ship their binaries as optional packages; their install scripts only check them.
ignoredBuiltDependencies:
  - core-js
  - esbuild
  - workerd
