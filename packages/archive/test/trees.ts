import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TreeEntry } from "@stratafs/conformance";
import type { Adapter } from "@stratafs/engine";
import { onTestFinished } from "vitest";

/** A folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "stratafs-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A tree in short: each path's text, "dir" or "-> target". */
export async function sketch(fs: Adapter): Promise<Record<string, string>> {
  const found: [string, string][] = [];
  for (const { path, type } of await fs.walk("/")) {
    if (type === "file") found.push([path, Buffer.from(await fs.readFile(path)).toString("latin1")]);
    else found.push([path, type === "symlink" ? `-> ${await fs.readlink(path)}` : "dir"]);
  }
  return Object.fromEntries(found);
}

/** All the bytes of a stream. */
export async function collect(stream: ReadableStream<Uint8Array>): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  for await (const piece of stream) pieces.push(piece);
  return Buffer.concat(pieces);
}

/** Stands for large content in comparisons, where a failing diff would take minutes. */
export const sha256 = (bytes: Uint8Array | string) => createHash("sha256").update(bytes).digest("hex");

/** Seeded whole numbers below a limit. */
export function randomFrom(seed: number): (limit: number) => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

/** Seeded bytes out of `alphabet` values: the fewer, the better they compress. */
export function noise(size: number, alphabet = 256, seed = 1): Buffer {
  const random = randomFrom(seed);
  const bytes = Buffer.alloc(size);
  for (let at = 0; at < size; at++) bytes[at] = random(alphabet);
  return bytes;
}

/** A copy with one to three faults: a flipped bit, a run of extreme bytes, a cut, a gap, or a piece from elsewhere. */
export function mutate(original: Buffer, random: (limit: number) => number): Buffer {
  let bytes = Buffer.from(original);
  for (let faults = 1 + random(3); faults > 0 && bytes.length > 0; faults--) {
    const at = random(bytes.length);
    const end = Math.min(bytes.length, at + 1 + random(8));
    const kind = random(10);
    if (kind < 4) bytes[at] ^= 1 << random(8);
    else if (kind < 7) bytes.fill([0, 0xff, 0x7f, 0x37][random(4)], at, end);
    else if (kind === 7) bytes = bytes.subarray(0, at);
    else if (kind === 8) bytes = Buffer.concat([bytes.subarray(0, at), bytes.subarray(end)]);
    else bytes.copy(bytes, random(bytes.length), at, at + 1 + random(64));
  }
  return bytes;
}

/** Puts the conformance suite's tree into an adapter. */
export async function fill<T extends Adapter>(fs: T, tree: TreeEntry[]): Promise<T> {
  for (const entry of tree) {
    if (entry.type === "file") await fs.writeFile(entry.path, entry.bytes, entry);
    else if (entry.type === "directory") await fs.mkdir(entry.path, entry);
    else await fs.symlink(entry.target, entry.path);
  }
  return fs;
}

/** Each entry's type, content, mode and time in whole seconds, which is what outside tools keep. */
export async function inventory(fs: Adapter, { times = true } = {}): Promise<Record<string, string>> {
  const found: [string, string][] = [];
  for (const { path, type } of await fs.walk("/")) {
    const { mode, mtime } = await fs.lstat(path);
    const content = type === "file" ? sha256(await fs.readFile(path)) : type;
    const metadata = `${mode.toString(8)} ${times ? Math.floor(+mtime / 1000) : ""}`;
    found.push([path, type === "symlink" ? `-> ${await fs.readlink(path)}` : `${content} ${metadata}`]);
  }
  return Object.fromEntries(found);
}

/** A temporary folder, and a shell that works in it. Its time zone is not the tests', to catch local times. */
export function workshop() {
  const cwd = temporaryFolder();
  const env = { ...process.env, LC_ALL: "C.UTF-8", TZ: "Pacific/Chatham" };
  const sh = (script: string, ...args: string[]) =>
    execFileSync("sh", ["-ec", script, "sh", ...args], { cwd, env, encoding: "utf8", stdio: "pipe" });
  return { cwd, sh };
}
