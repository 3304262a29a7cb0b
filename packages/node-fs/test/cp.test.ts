import realFs from "node:fs";
import { tmpdir } from "node:os";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createNodeFs } from "@stratafs/node-fs";
import { expect, onTestFinished, test } from "vitest";
import { snapshot } from "./player.js";

const identity = { uid: process.getuid(), gid: process.getgid() };

function furnish(fs, root) {
  for (const directory of ["src/deep/empty", "old/deep"]) fs.mkdirSync(`${root}/${directory}`, { recursive: true });
  for (const file of ["src/run", "src/deep/f", "src/skip.log", "old/deep/f", "old/own"]) {
    fs.writeFileSync(`${root}/${file}`, file);
    fs.utimesSync(`${root}/${file}`, 1000, 2000);
  }
  fs.chmodSync(`${root}/src/run`, 0o777);
  fs.chmodSync(`${root}/src/deep`, 0o750);
  fs.symlinkSync("deep/f", `${root}/src/link`);
  fs.symlinkSync("src", `${root}/alias`);
}

const recursive = true;

test.each([
  ["src/run", "new/parents/run", {}],
  ["src/run", "old/own", {}],
  ["src/run", "old/own", { force: false }],
  ["src/run", "old/own", { force: false, errorOnExist: true }],
  ["src/run", "src/run", {}],
  ["src/run", "old", {}],
  ["src/link", "old/own", {}],
  ["missing", "new", {}],
  ["src", "new", {}],
  ["src", "new", { recursive }],
  ["src", "old", { recursive }],
  ["src", "old/own", { recursive }],
  ["src", "src/deep/inside", { recursive }],
  ["src", "alias/inside", { recursive }],
  ["src", "new", { recursive, dereference: true }],
  ["src", "new", { recursive, verbatimSymlinks: true }],
  ["src", "new", { recursive, preserveTimestamps: true }],
  ["src", "new", { recursive, filter: async (path) => !path.endsWith(".log") }],
])("cp of %s to %s with %o does what Node's does", async (from, to, options) => {
  const umask = process.umask(0o022);
  const scratch = realFs.mkdtempSync(`${tmpdir()}/stratafs-node-fs-`);
  onTestFinished(() => {
    process.umask(umask);
    realFs.rmSync(scratch, { recursive });
  });
  const root = `${scratch}/root`;
  const outcome = async (fs) => {
    furnish(fs, root);
    const error = await fs.promises.cp(`${root}/${from}`, `${root}/${to}`, options).catch((error) => error);
    return { code: error?.code, tree: snapshot(fs, root) };
  };
  expect(await outcome(createNodeFs(new MemoryAdapter({ identity })))).toEqual(await outcome(realFs));
});

test("cpSync copies a tree, and refuses a filter that it would have to wait for", () => {
  const fs = createNodeFs(new MemoryAdapter());
  furnish(fs, "");
  expect(() => fs.cpSync("/src", "/new", { recursive, filter: async () => true })).toThrow("synchronous");
  fs.cpSync("/src", "/new", { recursive, verbatimSymlinks: true, preserveTimestamps: true });
  expect(snapshot(fs, "/new")).toEqual(snapshot(fs, "/src"));
});
