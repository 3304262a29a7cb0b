import { posix, win32 } from "node:path";
import { expect, test } from "vitest";
import { HostPaths } from "../src/host-paths.js";

test.each([
  ["C:\\work", "C:\\work\\a\\b"],
  ["C:\\", "C:\\a\\b"],
  ["\\\\server\\share\\", "\\\\server\\share\\a\\b"],
  ["\\\\?\\C:\\work", "\\\\?\\C:\\work\\a\\b"],
])("paths under the Windows root %s go there and back", (root, host) => {
  const paths = new HostPaths(root, win32);
  expect([paths.toHost("/"), paths.toHost("/a/b")]).toEqual([root, host]);
  expect([paths.fromHost(root), paths.fromHost(host)]).toEqual(["/", "/a/b"]);
});

test.each([
  ["c:/WORK/a", "/a"],
  ["\\\\?\\C:\\work\\a", "/a"],
  ["C:\\workshop\\a", undefined],
  ["D:\\work\\a", undefined],
  ["C:\\", undefined],
])("under C:\\work, the host's %s is %s", (host, path) => {
  expect(new HostPaths("C:\\work", win32).fromHost(host)).toBe(path);
});

test.each(["/..\\x", "/C:", "/f:stream", "/NUL", "/d/con.txt", "/COM1/f", "/f.", "/.. /f", "/a*", "/a\nb"])(
  "Windows cannot spell %j, and Linux can",
  (path) => {
    expect(new HostPaths("C:\\work", win32).canSpell(path)).toBe(false);
    expect(new HostPaths("/work", posix).canSpell(path)).toBe(true);
  },
);

test.each(["/", "/console", "/a.con", "/.git/my notes", "/😀"])("Windows can spell %j", (path) => {
  expect(new HostPaths("C:\\work", win32).canSpell(path)).toBe(true);
});

test("a Windows link is followed by its drive or its backslashes, inside the root only", () => {
  const paths = new HostPaths("C:\\work", win32);
  const targets = ["C:\\work\\f", "..\\f", "..\\..\\f", "../f", "D:\\f"];
  expect(targets.map((target) => paths.leadsTo("/d/l", target))).toEqual(["/f", "/f", undefined, undefined, undefined]);
});

test("on Linux a backslash is an ordinary character, case counts, and / can be the root", () => {
  const paths = new HostPaths("/work", posix);
  expect(paths.toHost("/a\\b")).toBe("/work/a\\b");
  expect(["/Work/a", "/work\\a", "/work/a"].map((host) => paths.fromHost(host))).toEqual([undefined, undefined, "/a"]);
  expect(new HostPaths("/", posix).toHost("/a")).toBe("/a");
  expect(new HostPaths("/", posix).fromHost("/a")).toBe("/a");
});
