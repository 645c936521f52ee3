import type { OperationInfo } from "@pixelwright/core";
import { toLabel } from "../dom.js";
import type { Values } from "../edit/form.js";
import { type Starts, stepsFor, toolFor } from "../edit/operation.js";
import { applyEdit, openTool, type Tool } from "../edit/tool.js";
import type { Setup } from "../protocol.js";
import type { Action, Menu } from "./action.js";
import { hasPicture } from "./file.js";

const keysOf = (key: string | undefined): string[] => (key ? [key] : []);

/** Makes actions of the installed operations. One that is not installed has none, and so is in no menu. */
export class Catalogue {
  readonly #operations: Setup["operations"];
  readonly #placed = new Set<string>();

  constructor(operations: Setup["operations"]) {
    this.#operations = operations;
  }

  /** An action that needs an operation. */
  using(
    name: string,
    label: string,
    key: string | undefined,
    run: (operation: OperationInfo) => unknown,
  ): Action | undefined {
    const operation = this.#operations.find((candidate) => candidate.name === name);
    return operation && { label, keys: keysOf(key), enabled: hasPicture, run: () => run(operation) };
  }

  /** Applies the operation with no questions. */
  now(name: string, label: string, key?: string, values?: Values): Action | undefined {
    if (!values) this.#placed.add(name);
    return this.using(name, label, key, () => applyEdit(label, stepsFor(name, values)));
  }

  /** Opens the form that the operation's declaration describes. */
  form(name: string, label: string, key?: string, starts?: Starts): Action | undefined {
    return this.tool(name, label, key, (operation) => toolFor(operation, label, starts));
  }

  tool(
    name: string,
    label: string,
    key: string | undefined,
    tool: Tool | ((operation: OperationInfo) => Tool),
  ): Action | undefined {
    this.#placed.add(name);
    return this.using(name, `${label}…`, key, (operation) =>
      openTool(typeof tool === "function" ? tool(operation) : tool),
    );
  }

  /** Every operation that no other menu has taken, under its plugin's name. */
  rest(): Menu {
    const left = this.#operations.filter(({ name }) => !this.#placed.has(name));
    const actionFor = ({ name, parameters }: OperationInfo): Action | undefined =>
      Object.keys(parameters).length === 0 ? this.now(name, toLabel(name)) : this.form(name, toLabel(name));
    const sections = [...new Set(left.map(({ family }) => family))].sort().map((family) => ({
      heading: toLabel(family),
      actions: left
        .filter((operation) => operation.family === family)
        .flatMap((operation) => actionFor(operation) ?? []),
    }));
    return { title: "More", sections };
  }
}
