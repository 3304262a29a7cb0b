// Compiles every TypeScript example in the manual, and runs each in an empty folder unless it is fenced "ts no-run".
// Arguments narrow that to the pages whose paths contain one of them.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { published, root, run } from "./workspace.mjs";

const wanted = process.argv.slice(2);
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
  ...published.map(({ folder }) => relative(root, join(folder, "README.md"))),
].filter((page) => page.endsWith(".md") && (wanted.length === 0 || wanted.some((part) => page.includes(part))));

// Here they can import the tools that the acceptance tests use.
const home = join(root, "apps/acceptance/dist");
rmSync(home, { recursive: true, force: true });
mkdirSync(home);

const runnable = [];
let count = 0;
for (const page of pages) {
  const text = readFileSync(join(root, page), "utf8");
  for (const match of text.matchAll(/^```ts( no-run)?\n(.*?)^```$/gms)) {
    const name = `${page.replace(/\W+/g, "-")}-line-${text.slice(0, match.index).split("\n").length}`;
    writeFileSync(join(home, `${name}.ts`), `${match[2]}\nexport {};\n`);
    if (!match[1]) runnable.push(name);
    count++;
  }
}
const compilerOptions = { rootDir: ".", declaration: false, noUnusedLocals: false, noUncheckedIndexedAccess: false };
writeFileSync(join(home, "tsconfig.json"), JSON.stringify({ extends: "../../../tsconfig.base.json", compilerOptions }));
run("npx", ["tsc", "-p", home]);

const queue = [...runnable];
async function work() {
  for (let name = queue.shift(); name; name = queue.shift()) {
    const cwd = mkdtempSync(join(tmpdir(), "stratafs-example-"));
    // The README's example is for the example game.
    if (name.startsWith("README")) cpSync(join(root, "apps/cli/example"), cwd, { recursive: true });
    try {
      await promisify(execFile)(process.execPath, [join(home, `${name}.js`)], { cwd, timeout: 120_000 });
    } catch (error) {
      console.error(`${name} failed:\n${error.stdout}${error.stderr}`);
      process.exitCode = 1;
    }
    rmSync(cwd, { recursive: true, force: true });
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`Compiled ${count} examples and ran ${runnable.length}.`);
