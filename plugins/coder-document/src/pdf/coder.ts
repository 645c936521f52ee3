// A page for each image.
import { ByteWriter, type Coder, type Context, encodeLatin1, type Image, settings } from "@pixelwright/core";
import { numbers, place } from "../placement.js";
import { chooseCompression, EVERY_COMPRESSION, toHex } from "../raster.js";
import { labelLines, titleOf } from "../text.js";
import { PdfFile, reference } from "./file.js";
import { addPicture } from "./picture.js";

const LABEL_FONT =
  "/Font << /Label << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >> >>";

function unicodeString(text: string): string {
  const units = new ByteWriter();
  for (let at = 0; at < text.length; at++) units.u16(text.charCodeAt(at));
  return `<feff${toHex(units.toBytes())}>`;
}

async function addPage(file: PdfFile, parent: number, image: Image, format: string, context: Context): Promise<number> {
  const { paper, picture } = place(image, context);
  const object = await addPicture(file, image, chooseCompression(image, EVERY_COMPRESSION, format, context), context);
  const font = `/Label ${numbers(context.setting(settings.pointSize))} Tf`;
  const label = labelLines(image, picture, context).map(
    ({ literal, x, y }) => `BT ${font} ${numbers(x, y)} Td ${literal} Tj ET`,
  );
  const drawing = `q ${numbers(picture.width, 0, 0, picture.height, picture.x, picture.y)} cm /Picture Do Q`;
  const contents = await file.addStream("", [encodeLatin1([drawing, ...label].join("\n"))]);
  const entries = [
    `/Type /Page /Parent ${reference(parent)} /Contents ${reference(contents)}`,
    `/MediaBox [${numbers(0, 0, paper.width, paper.height)}]`,
    `/Resources << /XObject << /Picture ${reference(object)} >> ${label.length > 0 ? LABEL_FONT : ""} >>`,
  ];
  return file.add(`<< ${entries.join("\n")} >>`);
}

const coder: Coder = {
  async write(images, sink, context, format) {
    const file = new PdfFile(sink);
    await file.begin();
    const tree = file.reserve();
    const pages: number[] = [];
    for (const image of images) pages.push(await addPage(file, tree, image, format, context));
    await file.add(`<< /Type /Pages /Count ${pages.length} /Kids [${pages.map(reference).join("\n")}] >>`, tree);
    const catalog = await file.add(`<< /Type /Catalog /Pages ${reference(tree)} >>`);
    const title = unicodeString(titleOf(sink.name).replace(/\.pdf$/i, ""));
    await file.end(catalog, await file.add(`<< /Title ${title} /Producer (Pixelwright) >>`));
  },
};

export default coder;
