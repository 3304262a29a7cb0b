// What runs in Chromium.
import LightningFs from "@isomorphic-git/lightning-fs";
import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";
import { configure, fs as zenFs } from "@zenfs/core";
import { IndexedDB } from "@zenfs/dom";
import { checkContents, type File, readAll, tree, type Writable } from "../inputs/files.js";
import type { Cost } from "../meter.js";

interface Files extends Writable {
  readFile(path: string): Promise<Uint8Array>;
  /** Resolves when everything written is committed. */
  commit(): unknown;
}

async function open(library: string, database: string): Promise<Files> {
  if (library === "ours") return Object.assign(new IndexedDbAdapter({ name: database }), { commit() {} });
  if (library === "lightning-fs") {
    // It saves its directory tree after a delay, unless it is told to flush.
    const fs = new LightningFs(database).promises;
    return Object.assign(fs, { commit: () => fs.flush() });
  }
  await configure({ mounts: { "/": { backend: IndexedDB, storeName: database } }, disableAccessChecks: true });
  return { ...zenFs.promises, commit() {} };
}

function heldBytes(): number {
  (globalThis.gc as () => void)();
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize;
}

async function measure(work: () => Promise<void>): Promise<Cost> {
  const before = heldBytes();
  const start = performance.now();
  await work();
  return { milliseconds: performance.now() - start, bytes: heldBytes() - before };
}

export async function write(library: string, database: string, count: number): Promise<Cost> {
  const { directories, files } = tree(count);
  const fs = await open(library, database);
  for (const path of directories) await fs.mkdir(path);
  await fs.commit();
  return measure(async () => {
    await Promise.all(files.map(({ path, bytes }) => fs.writeFile(path, bytes)));
    await fs.commit();
  });
}

export async function verify(library: string, database: string, count: number): Promise<void> {
  const { files } = tree(count);
  const fs = await open(library, database);
  checkContents(await readAll(files, (path) => fs.readFile(path), 32), files);
}

export async function openAndRead(library: string, database: string, count: number): Promise<Cost> {
  const wanted = tree(count).files[count >> 1] as File;
  const held: { fs?: Files; bytes?: Uint8Array } = {};
  const cost = await measure(async () => {
    held.fs = await open(library, database);
    held.bytes = await held.fs.readFile(wanted.path);
  });
  checkContents([held.bytes as Uint8Array], [wanted]);
  return cost;
}
