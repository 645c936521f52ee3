#!/usr/bin/env node
import { main } from "@pixelwright/cli";

// The plugins are those that the `pixelwright` package sees, wherever a package manager has put it.
await main(import.meta.resolve("pixelwright"), { program: "gm" });
