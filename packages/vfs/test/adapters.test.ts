import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { SqliteAdapter } from "@stratafs/adapter-sqlite";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { copyTree } from "@stratafs/convert";
import { createLayer } from "@stratafs/core";
import { Stack } from "@stratafs/stack";
import { afterAll } from "vitest";
import { describeFolders } from "./suite.js";

const scratch = mkdtempSync(join(tmpdir(), "stratafs-vfs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const REQUIRED =
  `readFile createReadStream readdir stat lstat readlink exists writeFile mkdir rm rmdir rename symlink chmod
  chown lchown checkPermission capabilities`.split(/\s+/);

async function copied(seed, adapter) {
  await copyTree(seed, adapter);
  return adapter;
}

describeFolders("memory", (seed) => seed);
describeFolders("local", (seed) => copied(seed, new LocalAdapter({ root: mkdtempSync(join(scratch, "local-")) })));
describeFolders("SQLite", (seed) => copied(seed, new SqliteAdapter({ database: ":memory:" })));
describeFolders("a layer", (seed) => createLayer({ adapter: seed }));

describeFolders("ZIP", async (seed) => {
  const zip = await copied(seed, await ZipAdapter.create());
  return ZipAdapter.open(await zip.toBytes(), { writable: true });
});

describeFolders("a stack", async (seed) => {
  const stack = new Stack();
  await stack.mount(seed, { access: { read: true, write: false, delete: false } });
  await stack.mount(new MemoryAdapter());
  return stack;
});

describeFolders("an adapter with only the required methods", (seed) =>
  Object.fromEntries(REQUIRED.map((name) => [name, seed[name].bind(seed)])),
);
