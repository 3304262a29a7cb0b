import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { copyTree } from "@stratafs/convert";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { contents, history, memory, play, runs } from "./trees.js";

const LARGE = "0123456789".repeat(300_000);
const REQUIRED =
  "readFile createReadStream readdir stat lstat readlink exists writeFile mkdir rm rmdir rename symlink chmod chown lchown checkPermission capabilities";

/** The same tree with only the contract's required methods, so with no `sync`. */
const minimal = (fs, overrides = {}) => ({
  ...Object.fromEntries(REQUIRED.split(" ").map((name) => [name, fs[name].bind(fs)])),
  ...overrides,
});

function folder() {
  const root = mkdtempSync(join(tmpdir(), "copy-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  return root;
}

test.each([
  ["by sync", (fs) => fs],
  ["by promises", minimal],
])("a mirror of one random tree onto another is equal to it, %s", async (_, wrap) => {
  const property = fc.asyncProperty(history, history, async (first, second) => {
    const [from, to] = [await memory(), await memory()];
    await play(from, first);
    await play(to, second);
    expect((await copyTree(wrap(from), wrap(to), { mirror: true })).skipped).toEqual([]);
    expect(await contents(to)).toEqual(await contents(from));
  });
  await fc.assert(property, runs(150));
});

test("modes, times, links and empty directories reach the disk, whatever the umask", async () => {
  const from = await memory({ "/d/a": "a", "/d/b": "b", "/d/large": LARGE, "/empty/": "", "/l": "-> /d/a" });
  for (const path of ["/d/a", "/d/b", "/d/large", "/d"]) {
    await from.chmod(path, 0o777);
    await from.utimes(path, 1000, 2000);
  }
  const to = new LocalAdapter({ root: folder() });
  expect(await copyTree(from, to)).toEqual({ copied: 6, removed: 0, skipped: [] });
  expect(await contents(to)).toEqual(await contents(from));
  for (const path of ["/d/b", "/d/large", "/d"]) expect((await to.stat(path)).mtime).toEqual(new Date(2_000_000));
});

test("read-only files and directories are filled, updated and mirrored by an ordinary user", async () => {
  const to = await memory({}, { identity: { uid: 1, gid: 1 } });
  for (const entries of [{ "/d/f": "one", "/d/old": "" }, { "/d/f": "two" }]) {
    const from = await memory(entries);
    await from.chmod("/d/f", 0o444);
    await from.chmod("/d", 0o555);
    await copyTree(from, to, { mirror: true });
  }
  expect(await contents(to)).toEqual({ "/d/": "[555]", "/d/f": "two[444]" });
});

test("a link in the target is replaced, not written through", async () => {
  const to = await memory({ "/kept/f": "kept", "/d": "-> kept", "/g": "-> kept/f" });
  await copyTree(await memory({ "/d/f": "new", "/g": "new" }), to);
  expect(await contents(to)).toEqual({ "/d/": "", "/d/f": "new", "/g": "new", "/kept/": "", "/kept/f": "kept" });
});

test("without mirror, a directory with content is never replaced", async () => {
  const to = await memory({ "/x/f": "mine" });
  const { skipped } = await copyTree(await memory({ "/x": "a file" }), to);
  expect(skipped).toMatchObject([{ path: "/x", error: { code: "ENOTEMPTY" } }]);
  expect(await contents(to)).toEqual({ "/x/": "", "/x/f": "mine" });
});

test("a filter prunes directories, and protects them from mirror", async () => {
  const asked: string[] = [];
  const from = await memory({ "/cache/a": "", "/f": "" });
  const to = await memory({ "/gone/cache/b": "", "/gone/c": "" });
  const filter = (path) => asked.push(path) > 0 && !path.endsWith("/cache");
  expect(await copyTree(from, to, { filter, mirror: true })).toEqual({ copied: 1, removed: 1, skipped: [] });
  expect(Object.keys(await contents(to))).toEqual(["/f", "/gone/", "/gone/cache/", "/gone/cache/b"]);
  expect(asked).not.toContain("/cache/a");
});

test("names that collide by case are reported, and the first is kept", async () => {
  const to = await memory({}, { caseSensitive: false });
  const { copied, skipped } = await copyTree(await memory({ "/A": "1", "/a": "2", "/D": "-> /", "/d/f": "3" }), to);
  expect([copied, skipped.map(({ path }) => path)]).toEqual([2, ["/a", "/d", "/d/f"]]);
  expect(skipped[0].error.message).toBe("EEXIST: cannot copy '/a': the target ignores case, and '/A' has that name");
  expect(await contents(to)).toEqual({ "/A": "1", "/D": "-> /" });
});

test("links that the target cannot hold are reported", async () => {
  const to = minimal(await memory(), {
    capabilities: () => ({ symlinks: false, permissions: false, caseSensitive: true }),
  });
  const result = await copyTree(await memory({ "/f": "", "/l": "-> f" }), to);
  expect(result).toMatchObject({ copied: 1, skipped: [{ path: "/l", error: { code: "ENOTSUP" } }] });
});

test("a source that fails midway rejects, and the old file stays whole", async () => {
  const failing = () => new ReadableStream({ pull: (stream) => stream.error(new Error("ENOTSUP: encrypted")) });
  const from = minimal(await memory({ "/f": LARGE }), { createReadStream: failing });
  const to = await memory({ "/f": "old" });
  await expect(copyTree(from, to)).rejects.toMatchObject({ code: "ENOTSUP" });
  expect(await contents(to)).toEqual({ "/f": "old" });
});

test("a folder copied onto itself loses nothing", async () => {
  const root = folder();
  const disk = new LocalAdapter({ root });
  await disk.writeFile("/large", LARGE);
  await copyTree(disk, new LocalAdapter({ root }));
  expect((await disk.stat("/large")).size).toBe(3_000_000);
  await expect(copyTree(disk, disk)).rejects.toMatchObject({ code: "EINVAL" });
});

test("at most sixteen files are in flight", async () => {
  const source = await memory(Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`/${index}`, "x"])));
  let [active, most] = [0, 0];
  const readFile = async (path) => {
    most = Math.max(most, ++active);
    await new Promise((resume) => setTimeout(resume, 2));
    active--;
    return source.readFile(path);
  };
  await copyTree(minimal(source, { readFile }), await memory());
  expect(most).toBeGreaterThan(1);
  expect(most).toBeLessThanOrEqual(16);
});

test("progress counts entries, and a signal stops the copy", async () => {
  const [stop, seen, to] = [new AbortController(), [] as unknown[], await memory()];
  const onProgress = (progress) => seen.push(progress) === 2 && stop.abort();
  const copying = copyTree(await memory({ "/a": "", "/b": "", "/c": "" }), to, { onProgress, signal: stop.signal });
  await expect(copying).rejects.toMatchObject({ name: "AbortError" });
  expect(seen).toEqual([
    { done: 1, total: 3, path: "/a" },
    { done: 2, total: 3, path: "/b" },
  ]);
  expect(await to.exists("/c")).toBe(false);
});
