import { existsSync } from "node:fs";
import path from "node:path";
import { messageOf } from "@pixelwright/core";

interface TestContext {
  pass?(): void;
}

type Declare = (title: string, body: (context: TestContext) => Promise<void>) => unknown;

/** The `test` of ava, of `node:test`, or of any runner that fails a test when it throws. */
export interface TestFunction extends Declare {
  readonly serial?: Declare;
}

/** Checks run one at a time, since some of them measure the whole process's time and memory. */
export function declareCheck(test: TestFunction, title: string, check: () => Promise<void> | void): void {
  (test.serial ?? test)(title, async (context) => {
    await check();
    // The checks assert by throwing, which ava does not count.
    context?.pass?.();
  });
}

/** Says which input a failure is about. */
export async function about<Result>(input: string, check: () => Promise<Result>): Promise<Result> {
  try {
    return await check();
  } catch (cause) {
    throw new Error(`${input}: ${messageOf(cause)}`, { cause });
  }
}

/** The path of a program on the PATH. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.flatMap((folder) => [name, `${name}.exe`].map((file) => path.join(folder, file))).find(existsSync);
}

/** `test` where all these programs are installed, and `test.skip` elsewhere. */
export function testWith<Test extends { readonly skip: unknown }>(
  test: Test,
  ...programs: string[]
): Test | Test["skip"] {
  return programs.every(findProgram) ? test : test.skip;
}
