#!/usr/bin/env node
import { writeManifest } from "../dist/manifest.js";

await writeManifest(process.cwd());
