// Holds each package to the dependency table in docs/architecture.md, and its package.json to what its source imports.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { published, readJson, root } from "./workspace.mjs";

const SCOPE = "@stratafs/";
/** The packages that the engine's unpublished entry point exists for. */
const INSIDERS = ["adapter-memory", "core", "stack"];

const allowed = new Map();
for (const [, names, cell] of readFileSync(join(root, "docs/architecture.md"), "utf8").matchAll(
  /^\| (`[^|]+)\|[^|]+\|([^|]*)\|$/gm,
)) {
  const quoted = (text) => [...text.matchAll(/`([\w-]+)`/g)].map(([, name]) => name);
  for (const name of quoted(names))
    allowed.set(name, cell.trim() === "any" ? published.map((each) => each.name) : quoted(cell));
}

const faults = [];
const outside = {};
for (const { name, folder, manifest } of published) {
  const declared = Object.keys(manifest.dependencies ?? {});
  const imported = new Set();
  for (const file of readdirSync(join(folder, "src"), { recursive: true }).filter((each) => each.endsWith(".ts"))) {
    const source = readFileSync(join(folder, "src", file), "utf8");
    for (const [, dependency, rest] of source.matchAll(
      /(?:^(?:import|export|\}).* from |^import |\b(?:import|require|createRequire\(.*?\))\()"((?:@[\w-]+\/)?[\w-][\w.-]*)(\/[^"]*)?"/gm,
    )) {
      imported.add(dependency);
      if (rest === "/internal" && !INSIDERS.includes(name))
        faults.push(`${name}: ${file} imports the engine's internals`);
      if (name === "core" && dependency === `${SCOPE}adapter-local` && !file.endsWith(".node.ts")) {
        faults.push(`core: ${file} imports adapter-local outside the node condition`);
      }
    }
  }
  if (!allowed.has(name)) faults.push(`${name}: it is not in the table`);
  for (const dependency of imported)
    if (!declared.includes(dependency)) faults.push(`${name}: ${dependency} is imported and not declared`);
  for (const dependency of declared) {
    if (!imported.has(dependency) && !dependency.startsWith("@types/"))
      faults.push(`${name}: ${dependency} is declared and not imported`);
    if (!dependency.startsWith(SCOPE)) outside[dependency] = manifest.dependencies[dependency];
    else if (!allowed.get(name)?.includes(dependency.slice(SCOPE.length)))
      faults.push(`${name}: the table does not allow ${dependency}`);
  }
}

// An install from git has only the root's dependencies.
const { dependencies = {} } = readJson(join(root, "package.json"));
for (const dependency of Object.keys({ ...dependencies, ...outside })) {
  if (dependencies[dependency] !== outside[dependency])
    faults.push(`package.json: ${dependency} should be ${outside[dependency] ?? "absent"}`);
}

console.log(faults.join("\n") || `The dependencies of ${published.length} packages follow the table.`);
process.exitCode = faults.length > 0 ? 1 : 0;
