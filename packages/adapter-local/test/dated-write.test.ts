import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { expect, test } from "vitest";
import { folderWith, JOURNAL, text, treeOf } from "./disk.js";

const times = { atime: new Date(-86_400_000), mtime: new Date(1_600_000_000_123) };

test.each([
  ["a new file", "/d/new", "/d/new", 0o600],
  ["a file that is there", "/d/old", "/d/old", 0o640],
  ["a path through a link", "/l/new", "/d/new", 0o600],
  ["a dangling link", "/dangling", "/d/made", 0o600],
])("writing %s with its times gives the same on disk as in memory", (_, path, real, mode) => {
  for (const { sync } of [new LocalAdapter({ root: folderWith() }), new MemoryAdapter()]) {
    sync.mkdir("/d");
    sync.writeFile("/d/old", "a longer text");
    sync.chmod("/d/old", 0o640);
    sync.symlink("/d", "/l");
    sync.symlink("/d/made", "/dangling");
    sync.writeFile(path, "text", { mode: 0o600, times });
    expect(sync.lookup(real)).toMatchObject({ type: "file", mode, ...times });
    expect(text(sync.readFile(real))).toBe("text");
  }
});

test("a write with times stays inside the root and is refused as any other is", () => {
  const top = folderWith({ outside: "/", "root/out": "-> ../outside", "root/f": "F", "root/d": "/" });
  const root = join(top, "root");
  const before = treeOf(top);
  const { sync } = new LocalAdapter({ root });
  sync.stat("/");
  const refusals = {
    "/out/n": "ENOENT",
    "/f/n": "ENOTDIR",
    "/d": "EISDIR",
    "/n/": "EISDIR",
    [`/${JOURNAL}`]: "EINVAL",
  };
  for (const [path, code] of Object.entries(refusals)) expect(() => sync.writeFile(path, "", { times })).toThrow(code);
  expect(() => sync.writeFile("/n", "", { times: { ...times, mtime: new Date(Number.NaN) } })).toThrow("EINVAL");
  expect(() => new LocalAdapter({ root, readOnly: true }).sync.writeFile("/n", "", { times })).toThrow("EROFS");
  expect(treeOf(top)).toEqual(before);
  expect(fs.readdirSync(join(top, "outside"))).toEqual([]);
});
