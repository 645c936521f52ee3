import { messageOf, PixelwrightError } from "@pixelwright/core";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EROFS: "the file system is read-only",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
};

/** Runs a file system call, and words its failure for people. */
export function attempt<Result>(action: string, file: string, call: () => Result): Result {
  try {
    return call();
  } catch (cause) {
    if (cause instanceof PixelwrightError) throw cause;
    const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ""] ?? messageOf(cause);
    throw new PixelwrightError("io", `cannot ${action}: ${reason}`, { file, cause });
  }
}
