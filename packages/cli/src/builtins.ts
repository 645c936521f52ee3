// Importing a built-in module as ESM evaluates all its lazy getters, which costs milliseconds at start-up.
export const fs = process.getBuiltinModule("node:fs");
export const path = process.getBuiltinModule("node:path");
export const url = process.getBuiltinModule("node:url");
