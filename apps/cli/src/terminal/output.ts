import { fstatSync, writeFileSync } from "node:fs";
import { errorCode } from "@stratafs/contract";
import { toFsError } from "@stratafs/engine";
import { toJson, visible } from "./text.js";

const BATCH = 64 * 1024;
let pending = "";

/** The reader of standard output has gone, as `head` does. That is no failure. */
export class ClosedPipe extends Error {}

/** Adds text to what the next `flush` writes to standard output. */
export function hold(text: string): void {
  pending += text;
}

/** Prints a line to standard output. The caller has made users' text in it `visible`. */
export async function print(line: string): Promise<void> {
  hold(`${line}\n`);
  if (pending.length > BATCH) await flush();
}

/** The option that every listing command has. */
export interface ListingOptions {
  json?: boolean;
}

/** Prints a result as JSON, or as the lines that `describe` makes of it. */
export async function printResult<T>(result: T, { json }: ListingOptions, describe: (result: T) => string[]) {
  for (const line of json ? [toJson(result)] : describe(result)) await print(line);
}

/** Writes out the lines that `print` holds. */
export async function flush(): Promise<void> {
  const text = pending;
  pending = "";
  if (text !== "") await write(text);
}

/** Writes to standard output, and waits until it has been taken. */
export async function write(content: string | Uint8Array): Promise<void> {
  try {
    // Node's stream for a file overlooks a write that a full disk cut short.
    if (fstatSync(1).isFile()) writeFileSync(1, content);
    else await writeToStream(content);
  } catch (error) {
    throw errorCode(error) === "EPIPE"
      ? new ClosedPipe()
      : toFsError(error, { path: "standard output", syscall: "write" });
  }
  await new Promise(setImmediate);
}

function writeToStream(content: string | Uint8Array): Promise<void> {
  const stdout = tamed(process.stdout);
  return new Promise((resolve, reject) => stdout.write(content, (error) => (error ? reject(error) : resolve())));
}

/** Writes to standard error. The work goes on if nobody reads that. */
export function writeAside(text: string): void {
  tamed(process.stderr).write(text);
}

/** Says one line on standard error, in place of any progress bar. */
export function tell(message: string): void {
  writeAside(`${process.stderr.isTTY ? "\r\x1b[K" : ""}stratafs: ${visible(message)}\n`);
}

/** Keeps a failed write from ending the process. The write's callback still gets the error. */
function tamed(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listenerCount("error") === 0 ? stream.on("error", () => {}) : stream;
}
