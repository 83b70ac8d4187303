packages:
  - packages/*
  - tooling/*
  - bench
engineStrict: true
shamefullyHoist: true
allowBuilds:
  esbuild: false
