import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Refusal, type Store } from "@stratafs/engine";
import type { Scratch } from "../writing/target.js";

/** The folders of archives that are still open, which a program that ends without closing them must not leave behind. */
const abandoned = new Set<string>();

function removeAbandoned(): void {
  for (const folder of abandoned) fs.rmSync(folder, { recursive: true, force: true });
}

/** A temporary folder for pending content, made when first needed. */
export function createScratch(): Scratch | undefined {
  let folder: string | undefined;
  return {
    open() {
      folder = fs.mkdtempSync(join(tmpdir(), "stratafs-zip-"));
      if (abandoned.size === 0) process.on("exit", removeAbandoned);
      abandoned.add(folder);
      return flatStore(folder);
    },
    async remove() {
      if (folder === undefined) return;
      await fs.promises.rm(folder, { recursive: true, force: true });
      abandoned.delete(folder);
      if (abandoned.size === 0) process.off("exit", removeAbandoned);
    },
  };
}

/** It answers at once: its files are fresh in the system's cache, and never synced. */
function flatStore(folder: string): Store {
  function withFile<T>(path: string, use: (fd: number) => T): T {
    const fd = fs.openSync(join(folder, path), "r+");
    try {
      return use(fd);
    } finally {
      fs.closeSync(fd);
    }
  }
  return {
    capabilities: { permissions: false, symlinks: false, caseSensitive: true },
    get sync() {
      return this;
    },
    lookup(path) {
      const stats = fs.statSync(join(folder, path), { throwIfNoEntry: false });
      return stats && { type: "file", size: stats.size, mode: 0o600, mtimeMs: stats.mtimeMs };
    },
    list: () => fs.readdirSync(folder).map((name) => ({ name, type: "file" })),
    read: (path, _entry, start, end) =>
      withFile(path, (fd) => {
        const bytes = new Uint8Array(end - start);
        for (let at = 0; at < bytes.length; ) {
          const count = fs.readSync(fd, bytes, at, bytes.length - at, start + at);
          if (count === 0) throw new Refusal("EIO", "a temporary file was cut short");
          at += count;
        }
        return bytes;
      }),
    put: (path, entry) => fs.writeFileSync(join(folder, path), entry.type === "file" ? entry.bytes : ""),
    write: (path, _entry, position, bytes) =>
      withFile(path, (fd) => {
        for (let at = 0; at < bytes.length; ) at += fs.writeSync(fd, bytes, at, bytes.length - at, position + at);
      }),
    truncate: (path, _entry, size) => fs.truncateSync(join(folder, path), size),
    remove: (path) => fs.unlinkSync(join(folder, path)),
  };
}
