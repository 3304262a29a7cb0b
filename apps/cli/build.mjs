// Joins the command and the StrataFS packages into one CommonJS file. Loading them as a hundred ES modules takes Node
// three times as long as its own start. What a command does not import is still never run.
import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));

/** Slow to load, imported by name only, and not needed to read a small ZIP. These wait for their first use. */
const DEFERRED = new Set(["fflate/browser", "node:crypto", "node:fs/promises"]);

/** The code that loads a module. A library comes from the package that depends on it, in that package's version. */
function loader(name, importer) {
  if (name.startsWith("node:") || importer.startsWith(here)) return `require("${name}")`;
  const manifest = join(importer.slice(0, importer.lastIndexOf(`${sep}dist${sep}`)), "package.json");
  const owner = JSON.parse(readFileSync(manifest, "utf8")).name;
  return `require("node:module").createRequire(require.resolve("${owner}"))("${name}")`;
}

const othersStayOutside = {
  name: "others-stay-outside",
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, importer, kind }) => {
      if (kind.startsWith("require")) return { external: true };
      if (path.startsWith("@stratafs/")) return undefined;
      const load = loader(path, importer);
      const deferred = `Object.create(new Proxy({}, { get: (_, name) => (loaded ??= ${load})[name] }))`;
      return { path: DEFERRED.has(path) ? deferred : load, namespace: "outside" };
    });
    bundler.onLoad({ filter: /./, namespace: "outside" }, ({ path }) => ({
      contents: `let loaded; module.exports = ${path};`,
    }));
  },
};

await build({
  absWorkingDir: here,
  entryPoints: ["./src/main.ts"],
  outfile: "dist/stratafs.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
  plugins: [othersStayOutside],
  banner: { js: '"use strict";' },
  // Less to parse. Names stay, for readable stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
});
