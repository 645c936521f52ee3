// docs/compression.md specifies the format.
import { crc32 } from "@pixelwright/compress";
import { ByteReader, ByteWriter, type Coder, corrupt, Image, unsupported } from "@pixelwright/core";
import {
  bandsFromRows,
  checkIndexes,
  conform,
  PALETTE_ENTRY_LENGTH,
  paletteHasAlpha,
  paletteSize,
  rowsOf,
} from "@pixelwright/pixels";
import { targetPsnr } from "../settings.js";
import { withFewestColors } from "./fewest-colors.js";
import { IndexModel } from "./index-model.js";
import { RangeDecoder, RangeEncoder } from "./range-coder.js";

const IDENTIFIER = "AKMN";
const VERSION = 1;

const coder: Coder = {
  async *read(source, context) {
    context.limits.check("memory", source.size);
    const file = new ByteReader(await source.all());
    if (file.latin1(IDENTIFIER.length) !== IDENTIFIER) throw corrupt(`expected the identifier ${IDENTIFIER}`);
    const version = file.u8();
    if (version !== VERSION) {
      throw unsupported(`expected version ${VERSION} of ${IDENTIFIER}, found ${version}; upgrade`);
    }
    const [width, height, colors] = [file.u32(), file.u32(), file.u8() + 1];
    const palette = file.bytes(colors * PALETTE_ENTRY_LENGTH);
    const data = file.bytes(file.u32());
    const checksum = crc32(file.data.subarray(0, file.position));
    if (file.u32() !== checksum) throw corrupt("the checksum does not match, so the file is damaged");

    const layout = { model: "palette", sample: "u8", alpha: paletteHasAlpha(palette) } as const;
    const shape = { width, height, layout, palette };
    const bands = bandsFromRows(shape, () => {
      const model = new IndexModel(new RangeDecoder(new ByteReader(data)), width, colors);
      return (row) => {
        model.codeRow(row as Uint8Array);
        checkIndexes(row, palette);
      };
    });
    yield new Image({ ...shape, bands });
  },

  async write([original], sink, context) {
    const rgb = await conform(original, { models: ["rgb"], samples: ["u8"], alpha: true }, context);
    const image = await withFewestColors(rgb, context.setting(targetPsnr), context);
    const { width, height, palette } = image;
    if (!palette) throw unsupported("the installed quantizer gave no palette");
    const encoder = new RangeEncoder();
    const model = new IndexModel(encoder, width, paletteSize(palette));
    for await (const row of rowsOf(image)) {
      model.codeRow(new Uint8Array(row));
      await context.pause();
    }
    const data = encoder.finish();
    const file = new ByteWriter().latin1(IDENTIFIER).u8(VERSION).u32(width).u32(height);
    file
      .u8(paletteSize(palette) - 1)
      .bytes(palette)
      .u32(data.length)
      .bytes(data);
    await sink.write(file.u32(crc32(file.toBytes())).toBytes());
  },
};

export default coder;
