import assert from "node:assert/strict";
import { API_VERSION, createPixelwright, describePlugin, type Plugin, shapeOf } from "@pixelwright/core";

/** The kernel sniffs this much of a file. */
const SNIFFED_BYTES = 4096;

/** Every format is well named and has the code that it claims. */
export async function checkFormats(plugin: Plugin): Promise<void> {
  assert.equal(plugin.api, API_VERSION, "make the plugin with definePlugin");
  assert(plugin.formats?.length, "the plugin declares no format");
  const names = plugin.formats.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  for (const [index, name] of names.entries()) {
    assert.equal(name, name.toUpperCase(), `the name ${name} is not in upper case`);
    assert.equal(names.indexOf(name), index, `the name ${name} is declared twice`);
  }
  for (const format of plugin.formats) {
    assert(format.description, `${format.name} has no description`);
    const coder = (await plugin.load?.(format.name))?.default;
    for (const method of ["read", "write"] as const) {
      assert(!format[method] || coder?.[method], `${format.name} declares ${method}, but its coder has no such method`);
    }
    for (const { bytes, offset = 0 } of format.magic ?? []) {
      assert.match(bytes, /^[^\u0100-\uffff]+$/, `a magic number of ${format.name} is not Latin-1 text`);
      assert(offset + bytes.length <= SNIFFED_BYTES, `a magic number of ${format.name} lies too far into the file`);
    }
  }
}

/** Every operation has code and a summary, and its spellings name only its own parameters. */
export function checkOperations(plugin: Plugin): void {
  const { api, operations } = describePlugin(plugin);
  assert.equal(api, API_VERSION, "make the plugin with definePlugin");
  assert(operations.length > 0, "the plugin declares no operation");
  const plainChain = createPixelwright([]).read([]);
  for (const { name, summary, parameters, options } of operations) {
    const { apply, applyToAll } = plugin.operations?.[name] ?? {};
    assert.match(name, /^[a-z][a-zA-Z0-9]*$/, `the method name ${name} is not camelCase`);
    assert(!(name in plainChain) && name !== "then", `${name} cannot be the name of a chained method`);
    assert(summary, `${name} has no summary`);
    assert(apply ?? applyToAll, `${name} has neither apply nor applyToAll`);
    for (const option of options) {
      assert.match(shapeOf(option).flag, /^[-+][a-z][^A-Z]*$/, `the flag of ${name} is not a lower-case option`);
      const stray = Object.keys(option.fixed ?? {}).find((key) => !Object.hasOwn(parameters, key));
      assert(stray === undefined, `${option.syntax} sets ${stray}, which is not a parameter of ${name}`);
    }
  }
}
