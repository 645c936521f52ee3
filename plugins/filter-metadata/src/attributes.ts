import {
  type Context,
  defineOperation,
  Escapes,
  type Image,
  type Operation,
  PixelwrightError,
  param,
} from "@pixelwright/core";

const text = param.text().optional().describe("The text. Left out, the attribute is removed.");
const template = param
  .boolean()
  .default(false)
  .describe("Whether % escapes are replaced and @name reads a file, as they are on the command line.");

interface Assignment {
  readonly name: string;
  readonly text: string | undefined;
  readonly template: boolean;
}

/** As in GraphicsMagick, `@name` is ordinary text when there is no such file, as in "@alice". */
async function textOrFile(given: string, context: Context): Promise<string> {
  if (!/^@./.test(given)) return given;
  try {
    return (await (await context.openFile(given.slice(1))).text()).trimEnd();
  } catch (error) {
    const isMissing = error instanceof PixelwrightError && (error.cause as { code?: string })?.code === "ENOENT";
    if (!isMissing) throw error;
    context.warn(`there is no file ${given.slice(1)}, so the text is ${given} itself`);
    return given;
  }
}

async function assign(images: readonly Image[], assignment: Assignment, context: Context): Promise<Image[]> {
  const { name, template: isTemplate } = assignment;
  const source = isTemplate && assignment.text ? await textOrFile(assignment.text, context) : assignment.text;
  const expand = isTemplate && /[%\\]/.test(source ?? "") ? await context.use(Escapes) : undefined;
  // Formats differ in the letter case of their keys, and coders look for these two in lower case.
  const key = /^(comment|label)$/i.test(name) ? name.toLowerCase() : name;
  const results: Image[] = [];
  for (const [index, image] of images.entries()) {
    const attributes = new Map(
      [...image.metadata.attributes].filter(([other]) => other.toLowerCase() !== key.toLowerCase()),
    );
    if (source) attributes.set(key, expand ? await expand(source, images, index, context) : source);
    results.push(image.withMetadata({ attributes }));
  }
  return results;
}

function textOperation(name: string): Operation<{ text: typeof text; template: typeof template }, "text"> {
  return defineOperation({
    summary: `Give the image a ${name}, for formats that store one.`,
    parameters: { text, template },
    primary: "text",
    option: [
      { syntax: `-${name} <text>`, fixed: { template: true } },
      { syntax: `+${name}`, summary: `Remove the ${name}.` },
    ],
    applyToAll: (images, values, context) => assign(images, { name, ...values }, context),
  });
}

export const comment = textOperation("comment");
export const label = textOperation("label");

export const attribute = defineOperation({
  summary: "Set a text attribute.",
  parameters: { name: param.text().describe("The attribute's name."), text, template },
  primary: "name",
  option: [
    { syntax: "-set <name> <text>", fixed: { template: true } },
    { syntax: "+set <name>", summary: "Remove a text attribute." },
  ],
  applyToAll: assign,
});
