// The structure of a PDF file: numbered objects, and the table that finds them (ISO 32000-1, 7.5).
import type { Chunks } from "@pixelwright/compress";
import { type ByteSink, encodeLatin1 } from "@pixelwright/core";

/** The second line tells programs that move files about that this one is binary. */
const HEADER = "%PDF-1.4\n%\xe2\xe3\xcf\xd3\n";
const OFFSET_DIGITS = 10;

export const reference = (object: number): string => `${object} 0 R`;

export class PdfFile {
  readonly #sink: ByteSink;
  /** Where each object starts, from object 1. */
  readonly #offsets: number[] = [];
  #length = 0;

  constructor(sink: ByteSink) {
    this.#sink = sink;
  }

  begin(): Promise<void> {
    return this.#print(HEADER);
  }

  /** A number for an object that others refer to before it is written. */
  reserve(): number {
    return this.#offsets.push(0);
  }

  async add(body: string, object = this.reserve()): Promise<number> {
    await this.#open(object);
    await this.#print(`${body}\nendobj\n`);
    return object;
  }

  /** The length follows as an object of its own, so that the data need not be held. */
  async addStream(entries: string, data: Chunks): Promise<number> {
    const [object, lengthObject] = [this.reserve(), this.reserve()];
    await this.#open(object);
    await this.#print(`<< ${entries} /Length ${reference(lengthObject)} >>\nstream\n`);
    const start = this.#length;
    for await (const chunk of data) await this.#write(chunk);
    const length = this.#length - start;
    await this.#print("\nendstream\nendobj\n");
    await this.add(String(length), lengthObject);
    return object;
  }

  async end(catalog: number, info: number): Promise<void> {
    const size = this.#offsets.length + 1;
    const entries = this.#offsets.map((offset) => `${String(offset).padStart(OFFSET_DIGITS, "0")} 00000 n \n`);
    const trailer = `<< /Size ${size} /Root ${reference(catalog)} /Info ${reference(info)} >>`;
    const table = `xref\n0 ${size}\n0000000000 65535 f \n${entries.join("")}`;
    await this.#print(`${table}trailer\n${trailer}\nstartxref\n${this.#length}\n%%EOF\n`);
  }

  #open(object: number): Promise<void> {
    this.#offsets[object - 1] = this.#length;
    return this.#print(`${object} 0 obj\n`);
  }

  #print(text: string): Promise<void> {
    return this.#write(encodeLatin1(text));
  }

  #write(bytes: Uint8Array): Promise<void> {
    this.#length += bytes.length;
    return this.#sink.write(bytes);
  }
}
