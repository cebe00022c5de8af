packages:
  - packages/*

# Makes `pnpm build` and `pnpm test` work on a fresh clone.
verifyDepsBeforeRun: install

# Their binaries come as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - sharp
  - "@parcel/watcher"

# Some optional binaries need tslib 2.9.1, and pnpm keeps skipping that version in a `node_modules`
# where it once skipped them. With a version of its own, pdf-lib also installs over such a folder.
overrides:
  "@cantoo/pdf-lib>tslib": 2.8.1
