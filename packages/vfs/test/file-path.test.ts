import { posix } from "node:path";
import { FilePath } from "@stratafs/vfs";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["C:\\docs\\notes.txt", "C:", "/docs/", "notes", ".txt", "txt", "C:/docs"],
  ["C:notes", "C:", "", "notes", "", "", "C:"],
  ["/x/.file", "", "/x/", ".file", "", "", "/x"],
  ["file....suffix", "", "", "file", "....suffix", "suffix", ""],
  ["a.b/c.tar.gz", "", "a.b/", "c.tar", ".gz", "gz", "a.b"],
  ["a.b/c", "", "a.b/", "c", "", "", "a.b"],
  ["x/..", "", "x/", "..", "", "", "x"],
  ["/x/y/", "", "/x/y/", "", "", "", "/x"],
  ["/x", "", "/", "x", "", "", "/"],
  ["b::a", "", "", "b::a", "", "", ""],
])("%s has its parts", (text, root, folder, name, suffix, ext, parent) => {
  expect(new FilePath(text)).toMatchObject({
    root,
    folder,
    name,
    suffix,
    ext,
    parent,
    file: name + suffix,
    path: root + folder,
  });
});

test.each([
  ["", false, true, false],
  ["a", false, false, false],
  ["a/b", false, false, true],
  ["/a", true, false, true],
  ["C:a", true, false, false],
])("'%s' is absolute: %s, empty: %s, a child: %s", (text, isAbsolute, isEmpty, isChild) => {
  expect(new FilePath(text)).toMatchObject({ isAbsolute, isEmpty, isChild });
});

test.each([
  ["withRoot", ["D"], "D:/a/b..c"],
  ["withRoot", [""], "/a/b..c"],
  ["withFolder", ["x\\y"], "C:x/y/b..c"],
  ["withFolder", [""], "C:b..c"],
  ["withName", ["n"], "C:/a/n..c"],
  ["withSuffix", ["md"], "C:/a/b.md"],
  ["withExt", ["md"], "C:/a/b..md"],
  ["withExt", [""], "C:/a/b"],
  ["withFile", ["n.md"], "C:/a/n.md"],
  ["withPath", ["/"], "/b..c"],
  ["withParent", ["p"], "p/b..c"],
  ["append", ["x/", "/y"], "C:/a/b..c/x/y"],
  ["prepend", ["/p"], "C:/p/a/b..c"],
  ["cat", [".bak", "~"], "C:/a/b..c.bak~"],
  ["pop", [], "C:/a"],
  ["replace", [".", "$&"], "C:/a/b$&$&c"],
  ["absolute", ["/p"], "C:/a/b..c"],
  ["standard", [], "C:/a/b..c"],
  ["native", [], process.platform === "win32" ? "C:\\a\\b..c" : "C:/a/b..c"],
])("%s(%j) of C:/a/b..c is %s", (method, args, expected) => {
  expect(String(new FilePath("C:/a/b..c")[method](...args))).toBe(expected);
});

test("it is an immutable value", () => {
  const path = new FilePath("a/b");
  expect(() => Object.assign(path, { name: "c" })).toThrow(TypeError);
  expect([path.equals("a\\b"), path.equals("a/./b"), JSON.stringify(path)]).toEqual([true, false, '"a/b"']);
  expect([`${path.absolute("C:\\p")}`, `${path.withExt("md")}`]).toEqual(["C:/p/a/b", "a/b.md"]);
});

test("the static helpers add or take one separator, and leave empty text alone", () => {
  const { join, padded, prefixed, stripped } = FilePath;
  expect([join("/", "a/", "", "/b"), padded("a"), padded("a/"), padded("")]).toEqual(["/a/b", "a/", "a/", ""]);
  expect([prefixed("a"), prefixed("a", "."), prefixed(""), stripped("a/"), stripped("a")]).toEqual([
    "/a",
    ".a",
    "",
    "a",
    "a",
  ]);
});

test("the parts make up the text, and normalize agrees with Node", () => {
  const texts = fc.string({ unit: fc.constantFrom("a", ".", "..", "/"), minLength: 1 });
  const property = fc.property(texts, (text) => {
    expect([`${new FilePath(text)}`, `${new FilePath(text).normalize()}`]).toEqual([text, posix.normalize(text)]);
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
