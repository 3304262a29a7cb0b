// Compares the public declarations of the built packages with surface.txt, and checks that each export has a doc comment.
// With --write it updates that file. A line that leaves it may break somebody's program.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { published, root } from "./workspace.mjs";

const DECLARES =
  /^(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|const|let|function|enum|namespace) (\w+)/;
const modules = new Map();

/** A declaration file as tsc writes it: each statement starts at the margin. */
function parse(file) {
  if (modules.has(file)) return modules.get(file);
  const module = { declared: new Map(), links: new Map(), exported: [], stars: [] };
  modules.set(file, module);
  let documented = false;
  for (const statement of readFileSync(file, "utf8").split(/\n(?=[\w/])/)) {
    const [, name] = DECLARES.exec(statement) ?? [];
    const [, verb, names, from] = /^(import|export) (?:type )?(?:\{(.*)\}|\*) from "(.*)"/s.exec(statement) ?? [];
    const target = from?.startsWith(".") ? join(dirname(file), from.replace(/\.js$/, ".d.ts")) : from;
    if (name) {
      const text = statement.replace(/^ *\/\*\*.*?\*\/\n/gms, "").replace(/^ +(private .*|#private;)\n/gm, "");
      const earlier = module.declared.get(name);
      module.declared.set(name, {
        text: [...(earlier?.text ?? []), text.trimEnd()],
        documented: documented || earlier?.documented,
      });
      if (statement.startsWith("export") && !earlier) module.exported.push(name);
    } else if (verb && names === undefined) module.stars.push(target);
    for (const each of names?.split(",").filter((part) => part.trim()) ?? []) {
      const [original, alias = original] = each
        .replace(/^\s*type /, "")
        .trim()
        .split(" as ");
      module.links.set(alias, [target, original]);
      if (verb === "export") module.exported.push(alias);
    }
    documented = statement.startsWith("/**");
  }
  return module;
}

const isOurs = (target) => target.endsWith(".d.ts");

function find(file, name) {
  if (!isOurs(file)) return undefined;
  const { declared, links, stars } = parse(file);
  if (declared.has(name)) return { file, ...declared.get(name) };
  return links.has(name) ? find(...links.get(name)) : stars.map((star) => find(star, name)).find(Boolean);
}

function exportsOf(file) {
  const { exported, stars } = parse(file);
  return [...exported, ...stars.flatMap((star) => (isOurs(star) ? exportsOf(star) : [`* from ${star}`]))];
}

let surface = "";
const faults = [];
for (const { folder, manifest } of published.filter((each) => each.manifest.exports)) {
  const index = join(folder, manifest.exports["."].types);
  const names = exportsOf(index).sort();
  surface += `## ${manifest.name}\n\nExports: ${names.join(", ")}\n\n`;
  const seen = new Set();
  // What the exports mention is public too.
  const queue = names.map((name) => [index, name]);
  for (const [file, name] of queue) {
    const found = find(file, name);
    if (!found || seen.has(found.text[0])) continue;
    seen.add(found.text[0]);
    if (file === index && !found.documented) faults.push(`${manifest.name}: ${name} has no doc comment`);
    surface += `${found.text.join("\n").replace(/^(export )?(declare )?/gm, "")}\n\n`;
    for (const word of new Set(found.text.join().match(/\b[A-Z]\w+/g))) queue.push([found.file, word]);
  }
}

const snapshot = join(root, ".ci/surface.txt");
if (process.argv.includes("--write")) writeFileSync(snapshot, surface);
else if (readFileSync(snapshot, "utf8") !== surface) {
  faults.push("The public declarations changed. Run `node .ci/surface.mjs --write` and review the difference.");
}
console.log(faults.join("\n") || "The public declarations match their snapshot.");
process.exitCode = faults.length > 0 ? 1 : 0;
