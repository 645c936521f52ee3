// PDFium's C interface. The package's own classes load a page to learn its size, and render only whole pages.
import { readFile } from "node:fs/promises";
import { PDFiumModule } from "@hyzyla/pdfium";
import { type Context, corrupt, encodeUtf8, PixelwrightError, type Size, unsupported } from "@pixelwright/core";
import { type EmscriptenInstance, emscriptenStarter } from "@pixelwright/pixels";

type Call = (...parameters: number[]) => number;
type FunctionName =
  | `_FPDF_${"InitLibrary" | "LoadMemDocument" | "GetLastError" | "GetPageCount" | "GetPageSizeByIndexF"}`
  | `_FPDF_${"LoadPage" | "ClosePage" | "RenderPageBitmap" | "FFLDraw"}`
  | `_FORM_${"OnAfterLoadPage" | "OnBeforeClosePage"}`
  | "_FPDFDOC_InitFormFillEnvironment"
  | `_FPDFBitmap_${"Create" | "FillRect" | "GetBuffer" | "Destroy"}`;

interface Pdfium extends Record<FunctionName, Call> {
  readonly wasmExports: { readonly malloc: Call; readonly free: Call };
  readonly HEAPU8: Uint8Array;
}

/** Some rows of a page, which is stretched to `width` by `height` pixels. */
export interface Strip extends Size {
  readonly top: number;
  readonly rows: number;
  readonly transparent: boolean;
  readonly smooth: boolean;
}

export const BYTES_PER_PIXEL = 4;
const ERROR = { password: 4, security: 5 };
const FLAG = { annotations: 0x01, redFirst: 0x10, noSmoothing: 0x7000 };
const PAPER = { white: 0xffffffff, clear: 0x00ffffff };
const NO_ROTATION = 0;
/** `FPDF_FORMFILLINFO`: a version, and then callbacks, none of which drawing needs. */
const FORM_HOST = { version: 2, bytes: 256 };

const start = emscriptenStarter<Pdfium>({
  name: "PDFium",
  factory: (options) => PDFiumModule(options) as unknown as Promise<Pdfium>,
  wasm: () => readFile(new URL(import.meta.resolve("@hyzyla/pdfium/pdfium.wasm"))),
});

function allocated(address: number): number {
  if (address === 0) throw new PixelwrightError("limit", "the document needs more memory than PDFium can address");
  return address;
}

function copyIn(pdfium: Pdfium, bytes: Uint8Array): number {
  const address = allocated(pdfium.wasmExports.malloc(bytes.length));
  pdfium.HEAPU8.set(bytes, address);
  return address;
}

/** PDFium leaves the fields of a form out of a page, unless they are drawn through this. */
function openForm(pdfium: Pdfium, document: number): number {
  const host = new Uint8Array(FORM_HOST.bytes);
  host[0] = FORM_HOST.version;
  return allocated(pdfium._FPDFDOC_InitFormFillEnvironment(document, copyIn(pdfium, host)));
}

function openingError(code: number, password: string | undefined): PixelwrightError {
  if (code === ERROR.security) return unsupported("the document is encrypted in a way that PDFium does not know");
  if (code !== ERROR.password) return corrupt("expected a PDF document, found none that can be opened");
  const reason = password === undefined ? "the document needs a password" : "the password is not the document's";
  return new PixelwrightError("denied", `${reason}; give it with -authenticate`);
}

/** An open document, in an instance of PDFium that it shares with no other, and that is collected with it. */
export class Document {
  readonly pageCount: number;
  readonly #run: EmscriptenInstance<Pdfium>;
  readonly #handle: number;
  readonly #form: number;

  private constructor(run: EmscriptenInstance<Pdfium>, handle: number) {
    this.#run = run;
    this.#handle = handle;
    this.#form = run((pdfium) => openForm(pdfium, handle));
    this.pageCount = run((pdfium) => pdfium._FPDF_GetPageCount(handle));
  }

  static async open(bytes: Uint8Array, password: string | undefined, context: Context): Promise<Document> {
    const run = await start(context);
    const handle = run((pdfium) => {
      pdfium._FPDF_InitLibrary();
      const secret = copyIn(pdfium, encodeUtf8(`${password ?? ""}\0`));
      const opened = pdfium._FPDF_LoadMemDocument(copyIn(pdfium, bytes), bytes.length, secret);
      if (!opened) throw openingError(pdfium._FPDF_GetLastError(), password);
      return opened;
    });
    return new Document(run, handle);
  }

  /** In the page's own units, cropped and turned as the page asks. */
  pageSize(index: number): Size {
    return this.#run((pdfium) => {
      const size = copyIn(pdfium, new Uint8Array(2 * Float32Array.BYTES_PER_ELEMENT));
      if (!pdfium._FPDF_GetPageSizeByIndexF(this.#handle, index, size)) throw corrupt(`page ${index + 1} is missing`);
      const [width, height] = new Float32Array(pdfium.HEAPU8.buffer, size, 2);
      pdfium.wasmExports.free(size);
      return { width, height };
    });
  }

  /** Red, green, blue and alpha, which means nothing unless the strip is transparent. */
  render(index: number, { width, height, top, rows, transparent, smooth }: Strip): Uint8Array {
    return this.#run((pdfium) => {
      const page = pdfium._FPDF_LoadPage(this.#handle, index);
      if (!page) throw corrupt(`page ${index + 1} is damaged`);
      pdfium._FORM_OnAfterLoadPage(page, this.#form);
      const bitmap = allocated(pdfium._FPDFBitmap_Create(width, rows, Number(transparent)));
      pdfium._FPDFBitmap_FillRect(bitmap, 0, 0, width, rows, transparent ? PAPER.clear : PAPER.white);
      const flags = FLAG.annotations | FLAG.redFirst | (smooth ? 0 : FLAG.noSmoothing);
      pdfium._FPDF_RenderPageBitmap(bitmap, page, 0, -top, width, height, NO_ROTATION, flags);
      pdfium._FPDF_FFLDraw(this.#form, bitmap, page, 0, -top, width, height, NO_ROTATION, flags);
      const address = pdfium._FPDFBitmap_GetBuffer(bitmap);
      const pixels = pdfium.HEAPU8.slice(address, address + width * rows * BYTES_PER_PIXEL);
      pdfium._FPDFBitmap_Destroy(bitmap);
      pdfium._FORM_OnBeforeClosePage(page, this.#form);
      pdfium._FPDF_ClosePage(page);
      return pixels;
    });
  }
}
