#!/usr/bin/env node
const { existsSync } = require("node:fs");

// Resolving a name through "exports" takes Node several milliseconds the first time, so a path is tried first.
const launcher = module.paths.map((folder) => `${folder}/@pixelwright/cli/dist/launch.cjs`).find(existsSync);
require(launcher ?? "@pixelwright/cli/launch").launch(__filename);
