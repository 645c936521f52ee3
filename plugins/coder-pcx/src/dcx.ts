// A signature, a list of offsets that ends with a zero, and a PCX file at each offset.
import { ByteReader, ByteWriter, type Coder, corrupt, MemorySink, unsupported } from "@pixelwright/core";
import { readPage } from "./read.js";
import { writePage } from "./write.js";

const SIGNATURE = 987_654_321;
const MOST_PAGES = 1023;
const LIST_END = (MOST_PAGES + 2) * Uint32Array.BYTES_PER_ELEMENT;
const LARGEST_OFFSET = 0xffff_ffff;

const coder: Coder = {
  async *read(source, context) {
    const list = new ByteReader(await source.peek(0, LIST_END), "little");
    if (list.u32() !== SIGNATURE) throw corrupt("expected the signature of a DCX file");
    const offsets: number[] = [];
    for (let offset = list.u32(); offset > 0; offset = list.u32()) offsets.push(offset);
    for (const start of offsets) {
      source.expect(start, 0);
      const end = Math.min(source.size, ...offsets.filter((offset) => offset > start));
      yield await readPage(source.slice(start, end - start), context);
    }
  },

  async write(images, sink, context) {
    if (images.length > MOST_PAGES) throw unsupported(`DCX holds at most ${MOST_PAGES} pages, not ${images.length}`);
    const list = new ByteWriter("little").u32(SIGNATURE);
    const pages: Uint8Array[] = [];
    let offset = LIST_END;
    for (const image of images) {
      if (offset > LARGEST_OFFSET) throw unsupported("a DCX file holds at most 4 GiB");
      const memory = new MemorySink(sink.name);
      await writePage(image, memory, context);
      const page = memory.take();
      list.u32(offset);
      pages.push(page);
      offset += page.length;
      context.limits.check("memory", offset);
    }
    await sink.write(list.fill(LIST_END - list.length).toBytes());
    for (const page of pages) await sink.write(page);
  },
};

export default coder;
