// Makes `npm install git+URL` work. That installs the root package alone, so this builds the workspace and copies every
// package into dist/, with one file that re-exports each.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm, published, root } from "./workspace.mjs";

// pnpm runs `prepare` after each install of the workspace itself.
if (process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

// The settings of a global install would send pnpm's packages elsewhere.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|global_prefix|local_prefix)$/i.test(name),
  ),
);
const only = published.map(({ manifest }) => `--filter=${manifest.name}`);
rmSync(join(root, "node_modules"), { recursive: true, force: true });
pnpm(["install", "--frozen-lockfile", "--ignore-scripts", "--filter=stratafs", ...only], { env });
pnpm(["exec", "turbo", "run", "build", ...only], { env });

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
for (const { name, folder, manifest } of published) {
  for (const file of ["package.json", ...manifest.files]) {
    cpSync(join(folder, file), join(dist, "node_modules", manifest.name, file), { recursive: true });
  }
  if (!manifest.exports) continue;
  for (const ending of ["js", "d.ts"])
    writeFileSync(join(dist, `${name}.${ending}`), `export * from "${manifest.name}";\n`);
}
writeFileSync(
  join(dist, "stratafs.js"),
  '#!/usr/bin/env node\nimport "./node_modules/@stratafs/cli/bin/stratafs.js";\n',
  { mode: 0o755 },
);
