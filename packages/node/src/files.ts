// The calls here are synchronous: each moves one band's worth of bytes, and costs less than a trip to libuv's pool.
import { ByteSource, type Files, type NewFile, type OpenFile, type TemporaryFile, truncated } from "@pixelwright/core";
import { fs, path } from "./builtins.js";
import { Descriptor } from "./descriptor.js";
import { attempt } from "./io-error.js";
import { type PartialFiles, removeQuietly } from "./partial-files.js";

const NAME_RADIX = 36;
const PERMISSION_BITS = 0o777;
const OWNER_ONLY = 0o600;

export function createFiles(environment: NodeJS.ProcessEnv, partialFiles: PartialFiles): Files {
  return {
    open: async (file) => attempt("read", file, () => open(file)),
    create: async (file) => attempt("write", file, () => create(file, partialFiles)),
    temporary: () => temporary(environment.MAGICK_TMPDIR || process.getBuiltinModule("node:os").tmpdir()),
    guard(folder) {
      partialFiles.add(folder);
      return () => partialFiles.delete(folder);
    },
  };
}

const uniqueName = (): string => `.pixelwright-${process.pid}-${Math.random().toString(NAME_RADIX).slice(2)}.tmp`;

function open(file: string): OpenFile {
  // A pipe or a device cannot be read out of order.
  if (!fs.statSync(file).isFile()) return { source: ByteSource.of(file, fs.readFileSync(file)), close: () => {} };
  const descriptor = new Descriptor(fs.openSync(file, "r"));
  const readAt = (offset: number, length: number): Uint8Array => {
    const bytes = new Uint8Array(length);
    const count = attempt("read", file, () => descriptor.read(bytes, offset));
    if (count < length) throw truncated("the file became shorter while it was being read");
    return bytes;
  };
  return {
    source: new ByteSource(file, fs.fstatSync(descriptor.number).size, readAt),
    close: () => descriptor.close(),
  };
}

function create(file: string, partialFiles: PartialFiles): NewFile {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return writeInPlace(file);
  if (existing) fs.accessSync(file, fs.constants.W_OK);
  // Renaming onto the link's target keeps the link.
  const target = existing ? fs.realpathSync(file) : file;
  const partial = path.join(path.dirname(target), uniqueName());
  let descriptor: Descriptor;
  partialFiles.add(partial);
  try {
    descriptor = new Descriptor(fs.openSync(partial, "wx", existing && existing.mode & PERMISSION_BITS));
  } catch (error) {
    partialFiles.delete(partial);
    throw error;
  }
  if (existing) copyPermissions(existing.mode, descriptor);
  return {
    name: file,
    write: async (bytes) => attempt("write", file, () => descriptor.write(bytes)),
    commit: async () =>
      attempt("write", file, () => {
        descriptor.close();
        fs.renameSync(partial, target);
        partialFiles.delete(partial);
      }),
    discard: () => {
      removeQuietly(partial);
      partialFiles.delete(partial);
      descriptor.close();
    },
  };
}

function copyPermissions(mode: number, descriptor: Descriptor): void {
  try {
    fs.fchmodSync(descriptor.number, mode & PERMISSION_BITS);
  } catch {
    // FAT and many network shares have no permissions to set. Where there are some, opening has already narrowed them.
  }
}

/** A device or a pipe, which must not be replaced by a file. */
function writeInPlace(file: string): NewFile {
  const descriptor = new Descriptor(fs.openSync(file, "w"));
  return {
    name: file,
    write: async (bytes) => attempt("write", file, () => descriptor.write(bytes)),
    commit: async () => descriptor.close(),
    discard: () => descriptor.close(),
  };
}

function temporary(folder: string): TemporaryFile {
  const file = path.join(folder, uniqueName());
  const descriptor = new Descriptor(
    attempt("make a temporary file", folder, () => fs.openSync(file, "wx+", OWNER_ONLY)),
  );
  // With no name, the file goes away however the process ends.
  fs.unlinkSync(file);
  return {
    read(target, offset) {
      const count = attempt("read a temporary file", folder, () => descriptor.read(target, offset));
      target.fill(0, count);
    },
    write: (bytes, offset) => attempt("write a temporary file", folder, () => descriptor.write(bytes, offset)),
    close: () => descriptor.close(),
  };
}
