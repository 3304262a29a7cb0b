import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished, vi } from "vitest";

export const JOURNAL = ".stratafs-journal";

export const text = (bytes) => new TextDecoder().decode(bytes);

/** A folder that lasts for one test. In `tree`, "/" is a directory, "-> x" a link and anything else a file's text. */
export function folderWith(tree: Record<string, string> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "stratafs-local-")));
  onTestFinished(() => remove(folder));
  plant(folder, tree);
  return folder;
}

export function plant(folder, tree: Record<string, string>) {
  for (const [path, value] of Object.entries(tree)) {
    const host = join(folder, path);
    fs.mkdirSync(value === "/" ? host : dirname(host), { recursive: true });
    if (value.startsWith("-> ")) fs.symlinkSync(value.slice(3), host);
    else if (value !== "/") fs.writeFileSync(host, value);
  }
}

/** What `node:fs` finds in a folder, in the form that `folderWith` takes. Only empty directories are named. */
export function treeOf(folder, under = "") {
  const tree = {};
  for (const entry of fs.readdirSync(join(folder, under), { withFileTypes: true })) {
    const path = join(under, entry.name);
    const host = join(folder, path);
    if (entry.isSymbolicLink()) tree[path] = `-> ${fs.readlinkSync(host)}`;
    else if (entry.isFile()) tree[path] = fs.readFileSync(host, "utf8");
    else if (!entry.isDirectory()) tree[path] = "special";
    else Object.assign(tree, fs.readdirSync(host).length > 0 ? treeOf(folder, path) : { [path]: "/" });
  }
  return tree;
}

export function remove(folder) {
  const unlock = (host) => {
    fs.chmodSync(host, 0o700);
    for (const entry of fs.readdirSync(host, { withFileTypes: true })) {
      if (entry.isDirectory()) unlock(join(host, entry.name));
    }
  };
  if (fs.existsSync(folder)) unlock(folder);
  fs.rmSync(folder, { recursive: true, force: true });
}

/** Runs `before` ahead of each callback call of that name, until the test ends. What it throws is the call's error. */
export function intercept(name, before) {
  const real = fs[name];
  const spy = vi.spyOn(fs, name).mockImplementation(async (...args) => {
    try {
      await before(...args);
    } catch (error) {
      return args.at(-1)(error);
    }
    real(...args);
  });
  onTestFinished(() => spy.mockRestore());
  return spy;
}

export const systemError = (code) => Object.assign(new Error(code), { code });
