packages:
  - packages/*
  - examples/*
  - e2e
  - bench

# The toolchain needs Node 22 or later. The `node` package puts one first on every script's PATH.
allowBuilds:
  '@apollo/protobufjs': false
  '@parcel/watcher': false
  bun: false
  esbuild: false
  node: true

permissions:
  '@apollo/client':
    skills: false
  tsdown:
    skills: false
