import { compareTrees, writeDelta } from "@stratafs/convert";
import { Stack } from "@stratafs/stack";
import fc from "fast-check";
import { expect, test } from "vitest";
import { contents, history, memory, play, runs } from "./trees.js";

const older = { "/same": "1", "/edited": "AAA", "/gone/deep/f": "", "/kind/f": "", "/link": "-> a", "/tool": "" };
const newer = { "/same": "1", "/edited": "BBB", "/new/f": "", "/kind": "file", "/link": "-> b", "/tool": "" };

test("compareTrees goes by content, and a removed directory is one change", async () => {
  const after = await memory(newer);
  await after.chmod("/tool", 0o755);
  await after.utimes("/same", 1, 1);
  expect(await compareTrees(await memory(older), after)).toEqual([
    { type: "update", path: "/edited", entryType: "file" },
    { type: "delete", path: "/gone", entryType: "directory" },
    { type: "update", path: "/kind", entryType: "file" },
    { type: "update", path: "/link", entryType: "symlink" },
    { type: "create", path: "/new", entryType: "directory" },
    { type: "create", path: "/new/f", entryType: "file" },
    { type: "chmod", path: "/tool", entryType: "file" },
  ]);
});

test("large files that differ in their last byte differ", async () => {
  const large = "x".repeat(3_000_000);
  const before = await memory({ "/a": `${large}1`, "/b": large });
  const after = await memory({ "/a": `${large}2`, "/b": large });
  expect(await compareTrees(before, after)).toEqual([{ type: "update", path: "/a", entryType: "file" }]);
});

test("a signal stops a comparison within a large file", async () => {
  const files = { "/large": "x".repeat(3_000_000) };
  const [before, after, stop] = [await memory(files), await memory(files), new AbortController()];
  const open = after.createReadStream.bind(after);
  after.createReadStream = (path) => {
    stop.abort();
    return open(path);
  };
  await expect(compareTrees(before, after, { signal: stop.signal })).rejects.toMatchObject({ name: "AbortError" });
});

test("a delta holds the difference and nothing more", async () => {
  const delta = await memory();
  await writeDelta(await memory(older), await memory(newer), delta);
  expect(await contents(delta)).toEqual({
    "/.wh.gone": "",
    "/edited": "BBB",
    "/kind": "file",
    "/link": "-> b",
    "/new/": "",
    "/new/f": "",
  });
});

test("a delta mounted over the older tree shows the newer, for random trees", { timeout: 3_600_000 }, async () => {
  const property = fc.asyncProperty(history, history, async (shared, steps) => {
    const [before, after, delta] = [await memory(), await memory(), await memory()];
    await play(before, shared);
    await play(after, [...shared, ...steps]);
    await writeDelta(before, after, delta);
    const stack = new Stack();
    await stack.mount(before);
    await stack.mount(delta);
    expect(await contents(stack)).toEqual(await contents(after));
  });
  await fc.assert(property, runs(200));
});

test("a delta that would show the wrong tree is refused", async () => {
  const empty = await memory();
  await expect(writeDelta(empty, await memory({ "/.wh.x": "" }), await memory())).rejects.toMatchObject({
    code: "EINVAL",
    path: "/.wh.x",
  });
  await expect(writeDelta(empty, empty, await memory({ "/f": "" }))).rejects.toMatchObject({ code: "ENOTEMPTY" });
  const caseless = await memory({}, { caseSensitive: false });
  await expect(writeDelta(empty, await memory({ "/A": "", "/a": "" }), caseless)).rejects.toMatchObject({
    code: "EEXIST",
  });
});
