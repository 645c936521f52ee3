// The tables of -list, with GraphicsMagick's headings and columns. Each export is named after its list.
import { type Context, colorNames, type Format, type Magic, type Offer } from "@pixelwright/core";
import { describeLimits } from "@pixelwright/node";
import { configuredColors } from "./colors.js";
import { formatSize } from "./describe/facts.js";

const RULE = "-".repeat(79);
const WIDTHS = { format: 9, magic: 10, offset: 6, color: 23, channel: 5, module: 20, resource: 8, amount: 10 };
const OCTAL = { radix: 8, digits: 3 };

const table = (heading: string, rows: readonly string[]): string => `${[heading, RULE, ...rows].join("\n")}\n`;
const byName = ([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number => (a < b ? -1 : 1);

/** Each name and alias in order, with its providers, the chosen one first. */
function formatsByName({ registry }: Context): [string, Offer<Format>[]][] {
  const names = new Set(registry.formats.flatMap(({ name, aliases = [] }) => [name, ...aliases]));
  return [...names].sort().map((name) => [name, registry.formatsNamed(name)]);
}

export async function format(context: Context): Promise<string> {
  const rows = formatsByName(context).map(([name, providers]) => {
    const [{ description, plugin }] = providers;
    const writer = providers.find(({ write }) => write);
    const mode = [
      providers.some(({ read }) => read) ? "r" : "-",
      writer ? "w" : "-",
      writer?.frames === "many" ? "+" : "-",
    ];
    return `${name.padStart(WIDTHS.format)} ${plugin.manifest.stability[0].toUpperCase()}  ${mode.join("")}  ${description}`;
  });
  return `${table("   Format L  Mode  Description", rows)}\n Meaning of 'L': P=Primary, S=Stable, U=Unstable\n`;
}

export async function module(context: Context): Promise<string> {
  const row = (name: string, providers: readonly Offer<object>[]): string =>
    `${name.padEnd(WIDTHS.module)} ${providers.map(({ plugin }) => plugin.manifest.name).join(", ")}`;
  const { operations } = context.registry;
  const operationNames = [...new Set(operations.map(({ name }) => name))].sort();
  const formatRows = formatsByName(context).map(([name, providers]) => row(name, providers));
  const operationRows = operationNames.map((name) =>
    row(
      name,
      operations.filter((operation) => operation.name === name),
    ),
  );
  const heading = (first: string): string => `${first.padEnd(WIDTHS.module)} Module`;
  return `${table(heading("Magick"), formatRows)}\n${table(heading("Operation"), operationRows)}`;
}

export async function modulemap(context: Context): Promise<string> {
  const quoted = (text: string): string => `"${text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
  const rows = formatsByName(context).map(
    ([name, [{ plugin }]]) => `  <module magick=${quoted(name)} name=${quoted(plugin.manifest.name)} />`,
  );
  return ['<?xml version="1.0"?>', "<modulemap>", ...rows, "</modulemap>\n"].join("\n");
}

function quoteMagic({ bytes, and }: Magic): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(OCTAL.radix).padStart(OCTAL.digits, "0")}`;
  const quoted = `"${bytes.replace(/[^ -~]|["\\]/g, octal)}"`;
  return and ? `${quoted} and at ${and.offset ?? 0} ${quoteMagic(and)}` : quoted;
}

export async function magic({ registry }: Context): Promise<string> {
  const rows = registry.formats.flatMap(({ name, magic: marks = [] }) =>
    marks.map(
      (mark) => `${name.padEnd(WIDTHS.magic)}${String(mark.offset ?? 0).padStart(WIDTHS.offset)} ${quoteMagic(mark)}`,
    ),
  );
  return table("Name      Offset Target", [...new Set(rows)].sort());
}

export async function color(context: Context): Promise<string> {
  const section = (source: string, colors: ReadonlyMap<string, readonly number[]>): string => {
    const rows = [...colors].sort(byName).map(([name, [red, green, blue, opacity]]) => {
      const channels = [red, green, blue, ...(opacity ? [opacity] : [])];
      return name.padEnd(WIDTHS.color) + channels.map((channel) => String(channel).padStart(WIDTHS.channel)).join(",");
    });
    return `Path: ${source}\n\n${table(`${"Name".padEnd(WIDTHS.color)}Color`, rows)}`;
  };
  const configured = await configuredColors(context);
  return (configured.size > 0 ? `${section("colors.mgk", configured)}\n` : "") + section("[Built In]", colorNames());
}

export async function resource({ limits }: Context): Promise<string> {
  const rows = describeLimits(limits.values).map(({ label, value, unit, variable }) => {
    const finite = unit ? formatSize(value) + unit : String(value);
    const amount = Number.isFinite(value) ? finite : "Unlimited";
    return `${label.padStart(WIDTHS.resource)}: ${amount.padStart(WIDTHS.amount)} (${variable})`;
  });
  return table("Resource Limits", rows);
}
