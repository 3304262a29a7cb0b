import { createLayer } from "@stratafs/core";
import { Stack } from "@stratafs/stack";
import { expect, test } from "vitest";
import { memory } from "./support/trees.js";

/** Watches a whole adapter in memory. The result runs a change, and gives the distinct events that it caused. */
async function watching(adapter) {
  const events = new Set();
  await adapter.watch("/", ({ type, path }) => events.add(`${type} ${path}`), { recursive: true });
  return async (change) => {
    events.clear();
    await change();
    await new Promise((resolve) => setImmediate(resolve));
    return [...events].sort();
  };
}

test("a stack reports what changes in the merged view, and nothing that is shadowed", async () => {
  const [lower, upper] = [
    await memory({ "/both": "", "/low": "", "/d/f": "" }),
    await memory({ "/both": "", "/.wh.gone": "" }),
  ];
  const stack = new Stack();
  for (const adapter of [lower, upper]) await stack.mount(adapter);
  const after = await watching(stack);
  expect(await after(() => lower.writeFile("/both", "x"))).toEqual([]);
  expect(await after(() => lower.writeFile("/gone", "x"))).toEqual([]);
  expect(await after(() => lower.writeFile("/low", "x"))).toEqual(["update /low"]);
  expect(await after(() => upper.rm("/both"))).toEqual(["update /both"]);
  expect(await after(() => upper.rm("/.wh.gone"))).toEqual(["create /gone"]);
  expect(await after(() => stack.rm("/d/f"))).toEqual(["delete /d/f"]);
  expect(await after(() => stack.writeFile("/d/f", ""))).toContain("create /d/f");
});

test("a stack reports what a mount and an unmount change, and watches the new mount", async () => {
  const stack = new Stack();
  await stack.mount(await memory({ "/a": "", "/b": "" }));
  const after = await watching(stack);
  const patch = await memory({ "/a": "", "/.wh.b": "", "/d/n": "" });
  expect(await after(async () => stack.mount(await memory({ "/a": "" }), { priority: -1 }))).toEqual([]);
  expect(await after(() => stack.mount(patch, { name: "patch" }))).toEqual([
    "create /d",
    "create /d/n",
    "delete /b",
    "update /a",
  ]);
  expect(await after(() => patch.writeFile("/d/n", "x"))).toEqual(["update /d/n"]);
  expect(await after(() => stack.unmount("patch"))).toEqual(["create /b", "delete /d", "delete /d/n", "update /a"]);
  expect(await after(() => patch.writeFile("/d/n", "y"))).toEqual([]);
});

test("a layer reports its own changes, its rewinds, and base changes that show through", async () => {
  const base = await memory({ "/a": "", "/b": "", "/d/f": "" });
  const layer = createLayer({ adapter: base });
  const after = await watching(layer);
  expect(await after(() => layer.writeFile("/a", "x"))).toEqual(["update /a"]);
  const checkpoint = layer.checkpoint();
  expect(await after(() => layer.rename("/d", "/e"))).toEqual(["create /e", "delete /d"]);
  expect(await after(() => base.writeFile("/a", "hidden"))).toEqual([]);
  expect(await after(() => base.writeFile("/d/f", "shown"))).toEqual(["update /e/f"]);
  expect(await after(() => layer.restore(checkpoint))).toEqual(["create /d", "delete /e"]);
  expect(await after(() => layer.reset())).toEqual(["update /a"]);
  await layer.rename("/d", "/e");
  await layer.rm("/b");
  expect(await after(() => layer.apply({ transaction: true }))).toEqual([]);
});

test("stopping the watch of a layer over a stack stops the watches beneath it", async () => {
  const adapter = await memory();
  let running = 0;
  adapter.watch = async () => {
    running++;
    return { close: () => running-- };
  };
  const stack = new Stack();
  await stack.mount(adapter);
  const layer = createLayer({ adapter: stack });
  await layer.writeFile("/f", "");
  expect(running).toBe(0);
  const watcher = await layer.watch("/", () => {});
  expect(running).toBe(1);
  watcher.close();
  expect(running).toBe(0);
});
