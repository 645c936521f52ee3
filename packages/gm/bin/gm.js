#!/usr/bin/env node
// The plugins are those that the `pixelwright` package sees, wherever a package manager has put it.
require("@pixelwright/cli/launch").launch(require.resolve("pixelwright"), { program: "gm" });
