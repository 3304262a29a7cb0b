import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, text } from "./disk.js";

function diskWith(tree: Record<string, string>) {
  const root = folderWith(tree);
  return { root, disk: new LocalAdapter({ root }) };
}

/** Moves a directory away, and leaves a link to it in its place. */
function swapForLink(host: string) {
  fs.renameSync(host, `${host}.moved`);
  fs.symlinkSync(`${host}.moved`, host);
}

test("a batch checks a directory once for all of its files", () => {
  const { sync } = diskWith({ "a/b/f": "F", "a/b/g": "G", "a/h": "H" }).disk;
  sync.stat("/");
  const realpath = vi.spyOn(fs.realpathSync, "native");
  const readlink = vi.spyOn(fs, "readlinkSync");
  onTestFinished(() => void vi.restoreAllMocks());
  const texts = sync.batch(() => ["/a/b/f", "/a/b/g", "/a/h"].map((path) => text(sync.readFile(path))));
  expect(texts).toEqual(["F", "G", "H"]);
  expect(realpath.mock.calls.length + readlink.mock.calls.length).toBe(1);
});

test("a batch finds the links beneath and beside a directory that it has checked", () => {
  const { sync } = diskWith({ "ab/f": "F", "ab/l": "-> .", a: "-> ab" }).disk;
  const types = sync.batch(() => ["/ab/f", "/ab/l/f", "/ab/f", "/a/f"].map((path) => sync.lookup(path)?.type));
  expect(types).toEqual(["file", undefined, "file", undefined]);
});

test.each([
  ["renamed", (sync) => sync.rename("/a", "/old")],
  ["removed", (sync) => sync.rm("/a", { recursive: true })],
  ["emptied and removed", (sync) => [sync.rm("/a/f"), sync.rmdir("/a")]],
])("a batch finds its own link in the place of a directory that it %s", (_, takeAway) => {
  const { sync } = diskWith({ "a/f": "F", "b/f": "B" }).disk;
  sync.batch(() => {
    expect(sync.lookup("/a/f").type).toBe("file");
    takeAway(sync);
    sync.symlink("b", "/a");
    expect(sync.lookup("/a/f")).toBeUndefined();
  });
});

test("a batch reads a file as it is now, whatever it has done to it since it looked", () => {
  const { sync } = diskWith({ "a/f": "F", "a/g": "G" }).disk;
  const changes = [
    () => sync.writeFile("/a/f", "longer"),
    () => sync.writeFile("/a/f", ""),
    () => [sync.rm("/a/f"), sync.symlink("g", "/a/f")],
  ];
  const readAfter = (change) => {
    sync.lstat("/a/f");
    change();
    return text(sync.readFile("/a/f"));
  };
  expect(sync.batch(() => changes.map(readAfter))).toEqual(["longer", "", "G"]);
});

test("nothing is remembered after a batch, even one that fails", () => {
  const { root, disk } = diskWith({ "a/f": "F" });
  const { sync } = disk;
  expect(() => sync.batch(() => [sync.stat("/a/f"), sync.stat("/a/none")])).toThrow(/^ENOENT/);
  expect(sync.lookup("/a/f").type).toBe("file");
  swapForLink(join(root, "a"));
  expect(sync.lookup("/a/f")).toBeUndefined();
});

test.each([2, 12, 60])("a link that appears %i directories above a file is seen at once", async (depth) => {
  const path = `${"/d".repeat(depth)}/f`;
  const { root, disk } = diskWith({ [path]: "F" });
  await disk.stat("/");
  expect([await disk.readPlain(path), disk.sync.readPlain(path)].map(text)).toEqual(["F", "F"]);
  swapForLink(join(root, "d"));
  expect([await disk.readPlain(path), disk.sync.readPlain(path)]).toEqual([undefined, undefined]);
  expect([await disk.lookup(path), disk.sync.lookup(path)]).toEqual([undefined, undefined]);
});
