packages:
  - packages/*
  - examples/*
  - e2e
  - bench

# The toolchain needs Node 22 or later. The `node` package puts one first on every script's PATH.
allowBuilds:
  node: true
