packages:
  - packages/*
  - plugins/*
  - test
# Every package is linked at the root, where the command finds all plugins and any test can import any package.
publicHoistPattern:
  - "@pixelwright/*"
  - pixelwright
# esbuild's binary comes as an optional dependency, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild
