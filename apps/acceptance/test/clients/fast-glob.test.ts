import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { copyTree } from "@stratafs/convert";
import { createNodeFs } from "@stratafs/node-fs";
import glob from "fast-glob";
import { expect, test } from "vitest";
import { makeProject } from "./project.js";

const FILES = ["README.md", ".hidden/a.js", "src/a.js", "src/b.ts", "src/deep/er/c.js", "src/my ünï.js", "test/a.js"];

const SEARCHES: Array<[string[], glob.Options]> = [
  [["**"], {}],
  [["**"], { dot: true, onlyFiles: false, markDirectories: true }],
  [["**/*.{js,ts}", "!test/**"], { followSymbolicLinks: false }],
  [["src/*", "README.md", "missing/**", "missing.md"], { stats: true }],
  [["**"], { onlyDirectories: true, deep: 2 }],
];

test("fast-glob lists a ZIP as it lists the extracted folder", async () => {
  const source = makeProject(Object.fromEntries(FILES.map((path) => [path, path])));
  symlinkSync("src/deep", join(source, "linked"));
  symlinkSync("nowhere", join(source, "dangling"));
  const [file, folder] = [join(makeProject(), "project.zip"), makeProject()];
  const packing = await ZipAdapter.create(file);
  await copyTree(new LocalAdapter({ root: source }), packing);
  await packing.close();
  await using zip = await ZipAdapter.open(file);
  await copyTree(zip, new LocalAdapter({ root: folder }));
  const inZip = { cwd: "/", fs: createNodeFs(zip) };
  const paths = (found) => found.map((entry) => entry.path ?? entry).sort();

  for (const [patterns, options] of SEARCHES) {
    const expected = paths(await glob(patterns, { ...options, cwd: folder }));
    expect(expected.length).toBeGreaterThan(2);
    expect(paths(await glob(patterns, { ...options, ...inZip }))).toEqual(expected);
    expect(paths(glob.sync(patterns, { ...options, ...inZip }))).toEqual(expected);
  }
  expect(paths(await glob("**/c.js", inZip))).toEqual(["linked/er/c.js", "src/deep/er/c.js"]);
});
