// Installs StrataFS outside the checkout and uses it as a newcomer would. It takes the packed tarballs, and with --git
// also the committed state of this repository by its URL.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { preview } from "vite";
import { launchChromium } from "./chromium.mjs";
import { pnpm, published, readJson, root, run } from "./workspace.mjs";

const RESULT = "1 user edited true";
const scratch = mkdtempSync(join(tmpdir(), "stratafs-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const { devDependencies, version } = readJson(join(root, "package.json"));
const tools = ["typescript", "@types/node", "vite", "vitest"].map((name) => `${name}@${devDependencies[name]}`);
const tarball = ({ name, manifest }) => join(scratch, `stratafs-${name}-${manifest.version}.tgz`);

function project(name, packages, ...flags) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--no-audit", "--prefer-offline", ...flags, ...packages], { cwd });
  return cwd;
}

/** The packages from outside the scope that installing some of ours brings along. */
function outsiders(name, wanted) {
  const needed = new Set(wanted);
  for (const each of needed) {
    const { dependencies = {} } = published.find((entry) => entry.name === each).manifest;
    for (const dependency of Object.keys(dependencies))
      if (dependency.startsWith("@stratafs/")) needed.add(dependency.slice(10));
  }
  const cwd = project(name, published.filter((entry) => needed.has(entry.name)).map(tarball), "--ignore-scripts");
  return readdirSync(join(cwd, "node_modules")).filter((folder) => !/^(\.|@stratafs$)/.test(folder));
}

/** The adapters that the guide teaches, each put through the conformance suite by both runners. */
function guideTests() {
  const guide = readFileSync(join(root, "docs/writing-an-adapter.md"), "utf8");
  const adapters = [...guide.matchAll(/^```ts\n(.*?)^```$/gms)]
    .map(([, code]) => code)
    .filter((code) => code.includes("export function create"));
  assert.equal(adapters.length, 2);
  const suite = (runner, index) =>
    `import { test } from "${runner}";\nimport { registerConformance } from "@stratafs/conformance";\n` +
    `import { create } from "./guide-${index}.js";\nregisterConformance(test, { create });\n`;
  return adapters.flatMap((code, index) => [
    [`guide-${index}.ts`, code],
    [`guide-${index}-node.ts`, suite("node:test", index)],
    [`guide-${index}.test.ts`, suite("vitest", index)],
  ]);
}

async function use(cwd, prefix) {
  const inProject = (program, ...args) => run(program, args, { cwd }).trim();
  const consumer = join(root, ".ci/consumer");
  const everything = published
    .filter(({ manifest }) => manifest.exports)
    .map(({ manifest }) => `import "${manifest.name}";\n`);
  const files = [
    ...readdirSync(consumer).map((name) => [name, readFileSync(join(consumer, name), "utf8")]),
    ...guideTests(),
    ["everything.ts", everything.join("")],
  ];
  for (const [name, text] of files) writeFileSync(join(cwd, name), text.replaceAll('"@stratafs/', `"${prefix}`));
  const compilerOptions = {
    strict: true,
    target: "ES2022",
    module: "NodeNext",
    lib: ["ESNext", "DOM"],
    types: ["node"],
  };
  writeFileSync(
    join(cwd, "tsconfig.json"),
    JSON.stringify({ compilerOptions, exclude: ["*.test.ts", "node_modules"] }),
  );
  inProject("npx", "tsc");

  inProject("node", "everything.js");
  assert.equal(inProject("node", "node.js"), RESULT);
  if (process.features.require_module) assert.equal(inProject("node", "required.cjs"), RESULT);
  assert.match(
    inProject("node", "--test", "--test-reporter=tap", "guide-0-node.js", "guide-1-node.js"),
    /# pass [1-9]/,
  );
  inProject("npx", "vitest", "run", "--testTimeout=60000");

  const game = join(cwd, "game");
  mkdirSync(join(game, "user"), { recursive: true });
  cpSync(join(root, "apps/cli/example/base.zip"), join(game, "base.zip"));
  const stratafs = (...args) => run(join(cwd, "node_modules/.bin/stratafs"), args, { cwd: game, input: "edited" });
  stratafs("-m", "base.zip", "-w", "user", "init");
  stratafs("put", "/new.txt");
  assert.match(stratafs("diff"), /^\+edited$/m);
  stratafs("apply");
  assert.equal(readFileSync(join(game, "user/new.txt"), "utf8"), "edited");

  inProject("npx", "vite", "build");
  const server = await preview({
    root: cwd,
    configFile: false,
    logLevel: "silent",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.waitForFunction(() => document.body.textContent.trim());
    assert.equal(await page.textContent("body"), RESULT);
  } finally {
    await browser.close();
    await server.close();
  }
}

pnpm([...published.map(({ manifest }) => `--filter=${manifest.name}`), "pack", "--pack-destination", scratch]);
for (const entry of published) {
  const bytes = new Uint8Array(readFileSync(tarball(entry)));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
    entry.name,
  );
  assert.ok(readdirSync(entry.folder).includes("README.md"), `${entry.name} has no README`);
  assert.equal(entry.manifest.version, version, `${entry.name} and the root package differ in version`);
}
console.log(`${published.length} packages pack cleanly.`);

assert.deepEqual(outsiders("core", ["core"]), []);
assert.ok(
  !outsiders("browser", ["core", "stack", "adapter-indexeddb", "adapter-zip", "adapter-tar", "vfs"]).includes(
    "better-sqlite3",
  ),
);
await use(project("tarballs", [...published.map(tarball), ...tools]), "@stratafs/");
console.log("From the tarballs: import, require, strict TypeScript, Vite, the command and the guide's adapters work.");

if (process.argv.includes("--git")) {
  await use(project("git", [`git+${pathToFileURL(root)}`, ...tools]), "stratafs/");
  console.log("From git: the same work.");
}
