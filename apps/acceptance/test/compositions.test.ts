import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { checkAdapter } from "@stratafs/conformance";
import { createLayer } from "@stratafs/core";
import { complete, hide, subtree } from "@stratafs/engine";
import { Stack } from "@stratafs/stack";
import { afterAll, expect, test } from "vitest";
import { minimalAdapter } from "./support/minimal-adapter.js";

const scratch = mkdtempSync(join(tmpdir(), "stratafs-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));
const disk = () => new LocalAdapter({ root: mkdtempSync(join(scratch, "case-")) });
const memory = (options = {}) => new MemoryAdapter(options);
const user = { identity: { uid: 1000, gid: 1000 } };
const busyTimeout = 200;

async function holding(tree, adapter = memory(), under = "") {
  const fs = complete(adapter);
  if (under) await fs.mkdir(under, { recursive: true });
  for (const { type, path, bytes, target } of tree) {
    if (type === "file") await fs.writeFile(under + path, bytes);
    else await (type === "directory" ? fs.mkdir(under + path) : fs.symlink(target, under + path));
  }
  for (const { path, mode } of [...tree].reverse()) if (mode !== undefined) await fs.chmod(under + path, mode);
  return adapter;
}

async function stacked(lower, upper, options = {}) {
  const stack = new Stack({ busyTimeout, ...options });
  for (const adapter of lower) await stack.mount(await adapter, { access: { write: false } });
  if (upper) await stack.mount(upper);
  return stack;
}

const layer = async (adapter, options = {}) => {
  const made = createLayer({ adapter: await adapter, ...options });
  await made.ready;
  return made;
};

const SUBJECTS = {
  memory: () => memory({ busyTimeout }),
  "memory that ignores case": () => memory({ caseSensitive: false, busyTimeout }),
  "memory with an identity": () => memory({ ...user, busyTimeout }),
  "a completed minimal adapter": () => complete(minimalAdapter()),
  "a subtree": async (tree) => subtree(await holding(tree, memory(), "/in/here"), "/in/here"),
  "a view that hides a path": async (tree) => hide(await holding(tree), (path) => path === "/hidden"),
  "a layer over memory": (tree) => layer(holding(tree)),
  "a layer over memory that ignores case": (tree) => layer(holding(tree, memory({ caseSensitive: false }))),
  "a layer over memory with an identity": (tree) => layer(holding(tree, memory(user))),
  "a layer over a directory of memory": (tree) => layer(holding(tree, memory(), "/in/here"), { root: "/in/here" }),
  "a layer over the disk": (tree) => layer(holding(tree, disk())),
  "a layer over a minimal adapter": (tree) => layer(holding(tree, minimalAdapter())),
  "a layer over a layer": (tree) => layer(layer(holding(tree))),
  "a layer over a stack": (tree) => layer(stacked([holding(tree)], memory())),
  "a layer with a stage in memory": (tree) => layer(holding(tree), { stage: memory() }),
  "a layer with a stage on disk": (tree) => layer(holding(tree), { stage: disk() }),
  "a read-only stack": (tree) => stacked([holding(tree), memory()]),
  "a stack": (tree) => stacked([holding(tree)], memory()),
  "a stack of many mounts": (tree) => stacked([memory(), holding(tree), memory(), memory()], memory()),
  "a stack that ignores case": (tree) => stacked([holding(tree)], memory(), { caseSensitive: false }),
  "a stack with an identity": (tree) => stacked([holding(tree, memory(user))], memory(user)),
  "a stack on disk": (tree) => stacked([holding(tree, disk())], disk()),
  "a stack of minimal adapters": (tree) => stacked([holding(tree, minimalAdapter())], minimalAdapter()),
  "a stack over a stack": (tree) => stacked([stacked([holding(tree)])], memory()),
};

test.concurrent.each(Object.entries(SUBJECTS))(
  "%s keeps the contract",
  async (_, create) => {
    const { passed, failed } = await checkAdapter({ create });
    expect(failed.map(({ error }) => error.message)).toEqual([]);
    expect(passed.length).toBeGreaterThan(20);
  },
  180_000,
);
