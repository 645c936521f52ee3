import { type Context, Image, type Layout, type Metadata, SAMPLE_BITS, type Size } from "@pixelwright/core";
import {
  commonLayout,
  composeLayers,
  inRgbSpace,
  type Layer,
  repeatImage,
  solid,
  withLayers,
} from "@pixelwright/pixels";
import { decorate, shadowOf } from "./decoration.js";
import { directoryAttributes, isBlank } from "./directory.js";
import { inGroupsOf, largest, layOut, type Place, SHADOW_OFFSET } from "./layout.js";
import { type Lettering, letteringFor, linesOf } from "./lettering.js";
import type { MontageValues } from "./parameters.js";
import { type Style, styleOf } from "./style.js";
import { thumbnailsOf } from "./thumbnails.js";

/** What all pages share. */
interface Sheet {
  readonly values: MontageValues;
  readonly style: Style;
  readonly columns: number;
  readonly tile: Size;
  readonly lettering: Lettering;
  readonly texture: Image | undefined;
}

/** The room that each line of a label gets beyond its own height, and that a title gets above it. */
const LEADING = 4;
const LABEL_INSET_IN_FRAME = 2;

const labelOf = (image: Image): string[] => (isBlank(image) ? [] : linesOf(image.metadata.attributes.get("label")));

export async function pagesOf(originals: readonly Image[], values: MontageValues, context: Context): Promise<Image[]> {
  const style = styleOf(values);
  // GraphicsMagick filters its default thumbnails more cheaply than those of a size that was asked for.
  const { images, tile } = await thumbnailsOf(originals, style.box, values.geometry ? "resize" : "thumbnail", context);
  const { rows = images.length, columns = Math.ceil(images.length / rows) } = values.tile;
  const hasText = linesOf(values.title).length > 0 || images.some((image) => labelOf(image).length > 0);
  const lettering = await letteringFor(hasText, values, context);
  const texture = values.texture ? await inRgbSpace((await context.open(values.texture))[0], context) : undefined;
  const pages: Image[] = [];
  for (const onPage of inGroupsOf(columns * rows, images)) {
    const page = await pageOf(onPage, { values, style, columns, tile, lettering, texture }, context);
    pages.push(page.withMetadata({ scene: pages.length }));
  }
  return pages;
}

async function pageOf(images: readonly Image[], sheet: Sheet, context: Context): Promise<Image> {
  const { values, style, columns, tile, lettering } = sheet;
  const title = linesOf(values.title);
  const labelHeightOf = (image: Image): number => labelOf(image).length * (lettering.lineHeight + LEADING);
  const titleHeight = title.length > 0 ? 2 * (title.length * lettering.lineHeight + style.margin.y) : 0;
  const page = layOut(images, { columns, tile, titleHeight, labelHeight: largest(images.map(labelHeightOf)) }, style);
  context.limits.checkSize(page.width, page.height);

  const titleBaseline = style.margin.y + lettering.lineHeight + lettering.ascent + LEADING;
  const texts = await lettering.centred(title, { x: page.width / 2, y: titleBaseline });
  const tiles: Layer[] = [];
  for (const [index, image] of images.entries()) {
    await context.pause();
    if (isBlank(image)) continue;
    const place = page.places[index];
    tiles.push(await decorate(image, place, { style, values, labelHeight: labelHeightOf(image) }, context));
    const anchor = { x: place.slot.x + place.slot.width / 2, y: labelBaseline(place, sheet) };
    texts.push(...(await lettering.centred(labelOf(image), anchor)));
  }

  const backdrop = backdropOf(page, layoutFor(tiles, texts.length > 0, sheet), sheet, context);
  const shaded = style.shadow ? withLayers(backdrop, tiles.flatMap(shadowOf), "Over", context) : backdrop;
  const result = withLayers(await composeLayers(shaded, tiles, context), texts, "Over", context);
  const depth = largest([SAMPLE_BITS.u8, ...images.map((image) => image.depth)]);
  const metadata = { ...inheritedFrom(images, result.layout), attributes: directoryAttributes(images, page) };
  return new Image({ ...result, depth, metadata });
}

function labelBaseline({ slot }: Place, { style, lettering }: Sheet): number {
  const belowShadow = style.shadow ? SHADOW_OFFSET : 0;
  return slot.y + slot.height - style.edge + lettering.lineHeight + (style.frame ? LABEL_INSET_IN_FRAME : belowShadow);
}

/** A page is grey or RGB, and has alpha only where its background does. */
function layoutFor(tiles: readonly Layer[], hasText: boolean, { values, texture }: Sheet): Layout {
  const images = [...tiles.map(({ image }) => image), ...(texture ? [texture] : [])];
  const { model, sample } = commonLayout(images, hasText ? [values.background, values.fill] : [values.background]);
  return { model: model === "gray" ? model : "rgb", sample, alpha: values.background.alpha < 1 };
}

function backdropOf(size: Size, layout: Layout, { values, texture }: Sheet, context: Context): Image {
  const plain = solid(size, values.background, layout);
  if (!texture) return plain;
  return withLayers(plain, [{ image: repeatImage(texture, size, context), x: 0, y: 0 }], "Over", context);
}

/** A page is a new picture, so one image's EXIF or orientation is not true of it. A colour profile that all share is. */
function inheritedFrom(images: readonly Image[], { model }: Layout): Partial<Metadata> {
  const { origin, resolution, profiles } = images[0].metadata;
  const icc = profiles.get("icc");
  const sharesProfile = (image: Image): boolean => {
    const own = image.metadata.profiles.get("icc");
    const isSame = own !== undefined && own.length === icc?.length && own.every((byte, at) => byte === icc[at]);
    return isBlank(image) || (isSame && commonLayout([image]).model === model);
  };
  const shared = icc && images.every(sharesProfile) ? new Map([["icc", icc]]) : new Map();
  return { origin, resolution, changed: true, profiles: shared };
}
