import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { parentPath } from "@stratafs/contract";
import { onTestFinished } from "vitest";

/** Fills an adapter. A path that ends in a slash is a directory, and a text that starts with "-> " a link. */
export async function fill(adapter, tree: Record<string, string>) {
  for (const [path, text] of Object.entries(tree)) {
    await adapter.mkdir(parentPath(path), { recursive: true });
    if (text.startsWith("-> ")) await adapter.symlink(text.slice(3), path);
    else if (!path.endsWith("/")) await adapter.writeFile(path, new TextEncoder().encode(text));
  }
  return adapter;
}

export function memory(tree = {}, options = {}): Promise<MemoryAdapter> {
  return fill(new MemoryAdapter(options), tree);
}

export async function text(adapter, path) {
  return new TextDecoder().decode(await adapter.readFile(path));
}

export async function names(adapter, path = "/") {
  return (await adapter.readdir(path)).map(({ name }) => name);
}

/** A whole tree in the form that `fill` takes. Only empty directories are named. */
export async function dump(adapter, directory = "") {
  const tree = {};
  const entries = await adapter.readdir(directory || "/");
  if (entries.length === 0 && directory) tree[`${directory}/`] = "";
  for (const { name, type } of entries) {
    const path = `${directory}/${name}`;
    if (type === "directory") Object.assign(tree, await dump(adapter, path));
    else tree[path] = type === "symlink" ? `-> ${await adapter.readlink(path)}` : await text(adapter, path);
  }
  return tree;
}

/** A layer's changes, a line each. */
export function changes(layer) {
  return layer
    .getChanges()
    .map(({ type, path, from, modified }) =>
      [type, path, from && `from ${from}`, modified && "modified"].filter(Boolean).join(" "),
    );
}

/** A folder that is removed when the test ends. */
export function folder() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), "stratafs-")));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

const REQUIRED =
  "readFile createReadStream readdir stat lstat readlink exists writeFile mkdir rm rmdir rename symlink chmod chown lchown checkPermission capabilities";

/** An adapter with only the required methods of another, each call of which `before` sees first and may fail. */
export function intercept(adapter, before: (method: string, ...args: unknown[]) => unknown, more = "") {
  const method = (name) =>
    /^(capabilities|createReadStream)$/.test(name)
      ? (...args) => adapter[name](...args)
      : async (...args) => {
          await before(name, ...args);
          return adapter[name](...args);
        };
  return Object.fromEntries(
    `${REQUIRED} ${more}`
      .trim()
      .split(" ")
      .map((name) => [name, method(name)]),
  );
}

export const failure = (code) => Object.assign(new Error(`${code}: injected`), { code });
