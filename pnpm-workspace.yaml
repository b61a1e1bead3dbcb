packages:
  - packages/*

# A fresh clone installs by itself on its first `pnpm start` or `pnpm test`.
verifyDepsBeforeRun: install

# esbuild's binary arrives as an optional dependency; its install script adds nothing. core-js's only prints a banner.
allowBuilds:
  core-js: false
  esbuild: false
