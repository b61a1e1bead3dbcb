packages:
  - packages/*

# A fresh clone installs by itself on its first `pnpm start` or `pnpm test`.
verifyDepsBeforeRun: install

# esbuild's binary arrives as an optional dependency; its install script adds nothing.
allowBuilds:
  esbuild: false
