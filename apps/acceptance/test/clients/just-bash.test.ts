import { readFileSync } from "node:fs";
import { formatPatch } from "@stratafs/convert";
import { createLayer } from "@stratafs/core";
import { createNodeFs } from "@stratafs/node-fs";
import { Bash } from "just-bash";
import { expect, test } from "vitest";
import { forJustBash } from "./just-bash-bridge.js";
import { makeProject, readProject } from "./project.js";

test("just-bash edits a project in a layer, and the patch shows exactly those edits", async () => {
  const root = makeProject({
    "notes.txt": "old notes\n",
    "src/app.js": "// café\nvar app = 1;\n",
    "src/same.js": "const same = 2;\n",
    "src/util.js": "export {};\n",
  });
  const before = readProject(root);
  await using layer = createLayer({ root });
  const bash = new Bash({ fs: forJustBash(createNodeFs(layer)), cwd: "/" });

  const result = await bash.exec(`
    set -e
    sed -i 's/^var /let /' src/*.js
    mv src/util.js src/text.js
    rm notes.txt
    ls src
  `);

  expect(result).toMatchObject({ exitCode: 0, stderr: "", stdout: "app.js\nsame.js\ntext.js\n" });
  const patch = await new Response(formatPatch(layer.getChanges(), layer.base, layer)).text();
  expect(patch.split("\n").filter((line) => /^(diff|rename|deleted|new|old|[-+ ](?![-+]))/.test(line))).toEqual([
    "diff --git a/notes.txt b/notes.txt",
    "deleted file mode 100644",
    "-old notes",
    "diff --git a/src/app.js b/src/app.js",
    " // café",
    "-var app = 1;",
    "+let app = 1;",
    "diff --git a/src/util.js b/src/text.js",
    "rename from src/util.js",
    "rename to src/text.js",
  ]);
  expect(readProject(root)).toEqual(before);
});

test("the manual shows the bridge that is tested", () => {
  const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
  const bridge = read("just-bash-bridge.ts");
  expect(read("../../../../docs/existing-tools.md")).toContain(bridge.slice(bridge.indexOf("function describe")));
});
