// Joins the command and the StrataFS packages into one CommonJS file. Loading them as a hundred ES modules takes Node
// three times as long as its own start. What a command does not import is still never run.
import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));

/** Code that finds, at run time, the installed package that a built file came from. */
function homeOf(file) {
  const manifest = join(file.slice(0, file.lastIndexOf(`${sep}dist${sep}`)), "package.json");
  return `require.resolve("${JSON.parse(readFileSync(manifest, "utf8")).name}")`;
}

/** Leaves other people's libraries out. Each is loaded from the package that depends on it, in that package's version. */
const librariesStayOutside = {
  name: "libraries-stay-outside",
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, importer, kind }) => {
      if (path.startsWith("@stratafs/") && kind !== "require-resolve") return undefined;
      if (/^(node:|@stratafs\/)/.test(path) || importer.startsWith(here)) return { external: true };
      return { path: `require("node:module").createRequire(${homeOf(importer)})("${path}")`, namespace: "library" };
    });
    bundler.onLoad({ filter: /./, namespace: "library" }, ({ path }) => ({ contents: `module.exports = ${path};` }));
    // A package may also load a library by itself, starting from its own URL.
    bundler.onLoad({ filter: /[\\/]dist[\\/].*\.js$/, namespace: "file" }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll(
        "createRequire(import.meta.url)",
        () => `createRequire(${homeOf(path)})`,
      ),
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
  plugins: [librariesStayOutside],
  logOverride: { "empty-import-meta": "error" },
  banner: { js: '"use strict";' },
  // Less to parse. Names stay, for readable stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
});
