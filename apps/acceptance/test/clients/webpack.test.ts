import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createLayer } from "@stratafs/core";
import { createNodeFs } from "@stratafs/node-fs";
import { Stack } from "@stratafs/stack";
import { expect, test } from "vitest";
import webpack from "webpack";
import { makeProject, readProject } from "./project.js";

test("webpack builds from a stack into a layer, and the disk is untouched", async () => {
  const root = makeProject({
    "src/index.js": 'import { color } from "./theme"; import shout from "shout"; report(shout(color));',
    "src/theme.js": 'export const color = "grey";',
    "node_modules/shout/package.json": '{ "main": "lib/shout.js" }',
    "node_modules/shout/lib/shout.js": "module.exports = (text) => text.toUpperCase();",
  });
  const before = readProject(root);
  const theme = new MemoryAdapter();
  await theme.writeFile("/theme.js", 'export const color = "teal";');
  const stack = new Stack();
  await stack.mount(new LocalAdapter({ root }), { at: root });
  await stack.mount(theme, { at: `${root}/src`, access: { read: true, write: false, delete: false } });
  await using layer = createLayer({ adapter: stack });
  const fs = createNodeFs(layer);

  // The project has its real path in the stack, so a call that got past `fs` would show on the disk.
  const compiler = webpack({ mode: "production", context: root, output: { path: `${root}/dist` } });
  compiler.inputFileSystem = compiler.outputFileSystem = compiler.intermediateFileSystem = fs;
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();

  expect(stats.compilation.errors).toEqual([]);
  const reported = [];
  runInNewContext(fs.readFileSync(`${root}/dist/main.js`, "utf8"), { report: (text) => reported.push(text) });
  expect(reported).toEqual(["TEAL"]);
  expect(layer.getChanges().map(({ type, path }) => [type, path])).toEqual([
    ["create", `${root}/dist`],
    ["create", `${root}/dist/main.js`],
  ]);
  expect(readProject(root)).toEqual(before);
});
