import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { TarAdapter, writeTar } from "@stratafs/adapter-tar";
import { expect, test } from "vitest";
import { collect, sha256, sketch } from "../../archive/test/trees.js";
import { awkwardTree, treeOf } from "./sample-tree.js";

const fixed = { mtime: new Date(0), owner: { uid: 0, gid: 0 } };

test.each([{}, { gzip: true }, { sync: true }])("a tree comes back whole with %o", async (options) => {
  const tree = awkwardTree();
  const tar = await TarAdapter.open(await collect(writeTar(tree, options)));
  expect(sha256(JSON.stringify(await sketch(tar)))).toBe(sha256(JSON.stringify(await sketch(tree))));
  for (const { path } of await tree.walk("/")) {
    const { mode, uid, gid, mtime } = await tree.lstat(path);
    expect(await tar.lstat(path), path).toMatchObject({ mode, uid, gid, mtime });
  }
});

test("the same tree gives the same bytes from any adapter, and gzip holds just those", async () => {
  const plain = await collect(writeTar(awkwardTree()));
  const copy = await TarAdapter.open(new Blob([plain]));
  expect(sha256(await collect(writeTar(copy)))).toBe(sha256(plain));
  const gzipped = await collect(writeTar(copy, { gzip: true }));
  expect(sha256(gunzipSync(gzipped))).toBe(sha256(plain));
  expect(gzipped.readUint32LE(4)).toBe(0);
});

test("with a fixed time and owner, only names, modes and content decide the bytes", async () => {
  const other = treeOf({ "/b": "B", "/a": "A" });
  await other.chown("/a", 9, 9);
  await other.utimes("/b", 5, 5);
  expect(await collect(writeTar(other, fixed))).toEqual(
    await collect(writeTar(treeOf({ "/a": "A", "/b": "B" }), fixed)),
  );
});

test("chosen paths bring their parents, and whiteouts come first in their directory", async () => {
  const tree = treeOf({ "/a/!": "1", "/a/other": "2", "/a.txt": "3", "/b/kept": "4", "/c/inside": "5" });
  const order: string[] = [];
  const choice = { paths: ["a.txt", "/c", "/a/!"], whiteouts: ["/a/old", "/b/old", "/gone/old"] };
  const stream = writeTar(tree, {
    ...choice,
    onProgress: ({ path, done, total }) => order.push(`${done}/${total} ${path}`),
  });
  const paths = (await (await TarAdapter.open(await collect(stream))).walk("/")).map(({ path }) => path);
  expect(paths).toEqual(["/a", "/a.txt", "/a/!", "/a/.wh.old", "/b", "/b/.wh.old", "/c", "/gone", "/gone/.wh.old"]);
  expect(order.slice(0, 4)).toEqual(["1/9 /a", "2/9 /a/.wh.old", "3/9 /a/!", "4/9 /a.txt"]);
});

test.each([false, true])("a path that is missing is the stream's error (gzip: %s)", async (gzip) => {
  await expect(collect(writeTar(treeOf({}), { paths: ["/no"], gzip }))).rejects.toMatchObject({ code: "ENOENT" });
});

test("a large file that changes size meanwhile is an error, not a broken archive", async () => {
  const tree = treeOf({ "/a": "", "/log": new Uint8Array(2 << 20) });
  const onProgress = () => tree.sync.writeFile("/log", "short");
  await expect(collect(writeTar(tree, { onProgress }))).rejects.toThrow(/^EIO: cannot pack '\/log': its size changed/);
});

test("cancelling the stream stops the work", async () => {
  const tree = treeOf(Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`/${n}`, new Uint8Array(100_000)])));
  let written = 0;
  const reader = writeTar(tree, { onProgress: ({ done }) => (written = done) }).getReader();
  await reader.read();
  await reader.cancel();
  expect(written).toBeLessThan(10);
});

test("a fixed tree still gives the bytes of version 0.1.0, on which cache keys depend", async () => {
  const tree = treeOf({ "/d/é": "text", "/l": "-> d/é" });
  const stored = await TarAdapter.open(new URL("fixtures/0.1.0.tar", import.meta.url));
  expect(await sketch(stored)).toEqual(await sketch(tree));
  await stored.close();
  expect(await collect(writeTar(tree, fixed))).toEqual(readFileSync(new URL("fixtures/0.1.0.tar", import.meta.url)));
});
