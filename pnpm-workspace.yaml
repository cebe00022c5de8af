packages:
  - packages/*

# Makes `pnpm build` and `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

# Their binaries come as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - sharp
  - "@parcel/watcher"
