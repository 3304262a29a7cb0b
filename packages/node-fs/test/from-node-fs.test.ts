import { MemoryAdapter } from "@stratafs/adapter-memory";
import { checkAdapter } from "@stratafs/conformance";
import { createNodeFs, fromNodeFs } from "@stratafs/node-fs";
import { memfs } from "memfs";
import { expect, test } from "vitest";

const utf8 = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

/** Both are memfs's own, as the test after the next shows. */
const FAULTS_OF_MEMFS = [
  "chown sets the owner, -1 leaves a part alone, and a write keeps both",
  "a rename or chmod keeps mtime, and a write advances it",
];

test.each([
  ["memfs", () => fromNodeFs(memfs({ "/root": null }).fs, { root: "/root" }), FAULTS_OF_MEMFS],
  ["the promises of memfs alone", () => fromNodeFs({ promises: memfs().fs.promises }), FAULTS_OF_MEMFS],
  ["our own node:fs object", () => fromNodeFs(createNodeFs(new MemoryAdapter())), []],
])("%s fails no conformance case through our fault", async (_name, create, excused) => {
  const { passed, failed } = await checkAdapter({ create });
  expect(failed.filter(({ name }) => !excused.includes(name))).toEqual([]);
  expect(passed.length).toBeGreaterThan(100);
});

test("memfs by itself changes mtime on chmod, and lets nobody write another user's file", () => {
  const { fs } = memfs({ "/f": "" });
  fs.utimesSync("/f", 1, 1);
  fs.chmodSync("/f", 0o644);
  expect(fs.statSync("/f").mtimeMs).not.toBe(1000);
  fs.chownSync("/f", 12, 34);
  expect(() => fs.writeFileSync("/f", "new")).toThrow("EACCES");
});

test("links resolve from the root, and never lead out of it", async () => {
  const { fs } = memfs({ "/secret/key": "outside", "/root/secret/key": "inside" });
  fs.symlinkSync("/secret", "/root/absolute");
  fs.symlinkSync("../secret", "/root/relative");
  const adapter = fromNodeFs(fs, { root: "/root/" });
  expect(utf8(await adapter.readFile("/absolute/key"))).toBe("inside");
  await adapter.writeFile("/relative/key", "changed");
  await adapter.rename("/absolute", "/moved");
  expect(await adapter.readlink("/moved")).toBe("/secret");
  expect(fs.readFileSync("/secret/key", "utf8")).toBe("outside");
});

test("changes made directly on the object show at once", () => {
  const { fs } = memfs();
  const adapter = fromNodeFs(fs);
  expect(adapter.sync.exists("/f")).toBe(false);
  fs.writeFileSync("/f", "direct");
  expect(utf8(adapter.sync.readFile("/f"))).toBe("direct");
});

test("an object with only the basic functions has fewer capabilities", async () => {
  const { stat, lstat, readdir, readFile, writeFile, mkdir, rmdir, unlink, rename } = memfs({ "/d/f": "text" }).fs;
  const namesOnly = (path, _options, callback) => readdir(path, callback);
  const adapter = fromNodeFs({ stat, lstat, readdir: namesOnly, readFile, writeFile, mkdir, rmdir, unlink, rename });
  expect(adapter.capabilities()).toMatchObject({ permissions: false, symlinks: false, times: false });
  expect(await adapter.readdir("/d")).toEqual([{ name: "f", type: "file" }]);
  await using handle = await adapter.open("/d/f", "r+");
  await handle.write(1, new TextEncoder().encode("i"));
  await handle.truncate(3);
  expect(utf8(await handle.read(1, 9))).toBe("ix");
  await expect(adapter.symlink("f", "/l")).rejects.toMatchObject({ code: "ENOTSUP" });
});

test("something that is no file system is refused", () => {
  expect(() => fromNodeFs("/tmp")).toThrow(`The "fs" argument must be an object like node:fs`);
});
