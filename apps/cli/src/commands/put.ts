import { randomUUID } from "node:crypto";
import { closeSync, createReadStream, fstatSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { normalizePath, parentPath } from "@stratafs/contract";
import { Refusal } from "@stratafs/engine";
import { onHost } from "../errors.js";
import { findProject } from "../view/project.js";
import { makeStateFolder } from "../view/stage.js";
import type { Context } from "../view/view.js";
import { stage } from "./edit.js";

const STDIN = 0;

export async function put(context: Context, path: string, file = "-"): Promise<void> {
  const { directory } = await findProject(context.flags);
  const name = file === "-" ? "standard input" : file;
  let fd = await onHost("read", name, () => (file === "-" ? STDIN : openSync(file, "r")));
  const stats = fstatSync(fd);
  await onHost("read", name, async () => {
    if (stats.isDirectory()) throw new Refusal("EISDIR", "it is a folder. Mount it with -m, and use cp -r");
  });
  if (!stats.isFile()) {
    const folder = await makeStateFolder(directory);
    const input = fd === STDIN ? process.stdin : createReadStream("", { fd });
    fd = await onHost("stage", name, () => drain(input, folder));
  }
  const executable = file !== "-" && stats.isFile() && stats.mode & 0o100;

  await stage(context, async (fs) => {
    await fs.mkdir(parentPath(normalizePath(path)), { recursive: true });
    const writer = fs.createWriteStream(path, executable ? { mode: 0o755 } : {}).getWriter();
    for await (const chunk of createReadStream("", { fd })) await writer.write(chunk);
    await writer.close();
  });
}

/**
 * Takes a pipe's whole content into a file with no name, and opens that for reading. The stage stays free meanwhile, so
 * `stratafs cat f | sed ... | stratafs put f` works.
 */
async function drain(input: AsyncIterable<Uint8Array>, folder: string): Promise<number> {
  const path = join(folder, randomUUID());
  const [writing, reading] = [openSync(path, "wx", 0o600), openSync(path, "r")];
  unlinkSync(path);
  for await (const chunk of input) writeFileSync(writing, chunk);
  closeSync(writing);
  return reading;
}
