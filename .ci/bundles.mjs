// Bundles every browser-safe package with Vite and with esbuild, and checks what comes out. Run it after the build.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import * as vite from "vite";

const NODE_ONLY = ["adapter-local", "adapter-sqlite", "cache", "node-fs"];

/**
 * In KB, minified and gzipped, with every export of the packages kept. A missed target is reported. The check fails
 * above the ceiling, which is there to catch growth.
 */
const BUDGETS = [
  { packages: ["core", "adapter-indexeddb"], target: 16, ceiling: 30 },
  { packages: ["core", "adapter-indexeddb", "stack", "adapter-zip"], target: 30, ceiling: 53 },
];

const NODE_GLOBALS = ["Buffer", "process", "global", "require", "__dirname", "setImmediate"];

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = join(root, "node_modules/.cache/bundles");

const BUNDLERS = {
  // For the browser platform, esbuild fails on an import of any of Node's modules.
  async esbuild(entry) {
    const options = { bundle: true, minify: true, format: "esm", target: "es2022", write: false, logLevel: "silent" };
    return (await esbuild.build({ entryPoints: [entry], ...options })).outputFiles[0].text;
  },
  // Vite only warns, and puts an empty module in its place.
  async vite(entry) {
    const { output } = await vite.build({
      root: scratch,
      configFile: false,
      logLevel: "silent",
      build: {
        write: false,
        target: "es2022",
        rolldownOptions: { input: entry, preserveEntrySignatures: "strict", output: { codeSplitting: false } },
      },
    });
    const [{ code, moduleIds }] = output;
    if (moduleIds.some((id) => id.includes("browser-external"))) throw new Error("it imports one of Node's modules");
    return code;
  },
};

/** Marks each real use of a global, which tells it from the same word in a string or as a property. */
async function nodeGlobalsIn(code) {
  const define = Object.fromEntries(NODE_GLOBALS.map((name) => [name, `NODE_GLOBAL_${name}_`]));
  const marked = (await esbuild.transform(code, { define })).code;
  // A use behind a `typeof` test never runs in a browser, and minifying drops it once the test has its answer.
  const answered = marked.replace(/typeof NODE_GLOBAL_\w+/g, '"undefined"');
  const reachable = (await esbuild.transform(answered, { minify: true })).code;
  return NODE_GLOBALS.filter((name) => reachable.includes(define[name]));
}

async function check({ packages, target = Infinity, ceiling = Infinity }) {
  const entry = join(scratch, `${packages.join("+")}.js`);
  writeFileSync(entry, packages.map((name) => `export * from "@stratafs/${name}";\n`).join(""));
  const sizes = [];
  const faults = [];
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    try {
      const code = await bundle(entry);
      const size = gzipSync(code, { level: 9 }).length / 1024;
      const verdict = target === Infinity ? "" : ` (target of ${target} KB ${size > target ? "MISSED" : "met"})`;
      sizes.push(`${bundler} ${size.toFixed(1)} KB${verdict}`);
      if (size > ceiling) faults.push(`${bundler}: it is over the ceiling of ${ceiling} KB`);
      for (const name of await nodeGlobalsIn(code)) faults.push(`${bundler}: it uses Node's ${name}`);
    } catch (error) {
      faults.push(`${bundler}: ${error.message}`);
    }
  }
  console.log(`${faults.length ? "FAIL" : "ok  "} ${packages.join(" + ")}: ${sizes.join(", ")}`);
  for (const fault of faults) console.log(`     ${fault}`);
  if (faults.length) process.exitCode = 1;
}

mkdirSync(scratch, { recursive: true });
const browserSafe = readdirSync(join(root, "packages")).filter((name) => !NODE_ONLY.includes(name));
for (const bundle of [...browserSafe.map((name) => ({ packages: [name] })), ...BUDGETS]) await check(bundle);
