import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { compareTrees, copyTree, formatPatch } from "@stratafs/convert";
import { createLayer } from "@stratafs/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { contents, history, memory, play, runs } from "./trees.js";

const bytesOf = async (stream) => Buffer.from(await new Response(stream).arrayBuffer());

async function patchOf(entries, edit, options = {}) {
  const layer = createLayer({ adapter: await memory(entries) });
  await edit(layer);
  return (await bytesOf(formatPatch(layer.getChanges(), layer.base, layer, options))).toString("latin1");
}

/** What git tracks of a tree. */
async function tracked(fs) {
  const leaves = Object.entries(await contents(fs)).filter(([path]) => !path.endsWith("/"));
  return Object.fromEntries(
    leaves.map(([path, text]) => [path, text.replace(/\[6\d\d\]$/, "").replace(/\[7\d\d\]$/, "[x]")]),
  );
}

/** Git cannot put files in place of a link that loops, even from a patch of its own. */
async function gitCanApply(before, after) {
  for (const { path, type } of await before.walk("/")) {
    if (type !== "symlink" || (await after.lookup(path))?.type !== "directory") continue;
    if ((await before.stat(path).catch((error) => error)).code === "ELOOP") return false;
  }
  return true;
}

/** Applies a patch to a copy of a tree with real git. */
async function gitApply(patch, base, ...flags) {
  const root = mkdtempSync(join(tmpdir(), "patch-"));
  try {
    const copy = new LocalAdapter({ root });
    await copyTree(base, copy);
    // A checkout has no empty directories.
    for (const { path, type } of (await copy.walk("/")).reverse()) {
      if (type === "directory" && (await copy.readdir(path)).length === 0) await copy.rmdir(path);
    }
    const env = { PATH: process.env.PATH, GIT_CEILING_DIRECTORIES: tmpdir(), GIT_CONFIG_NOSYSTEM: "1" };
    if (patch.length > 0)
      execFileSync("git", ["apply", "--whitespace=nowarn", ...flags], { cwd: root, input: patch, env, stdio: "pipe" });
    return await tracked(copy);
  } finally {
    rmSync(root, { recursive: true });
  }
}

test("git apply gives the tree that apply gives, for random histories", { timeout: 3_600_000 }, async () => {
  const property = fc.asyncProperty(history, history, history, async (first, second, steps) => {
    const base = await memory();
    await play(base, [...first, ...second]);
    const layer = createLayer({ adapter: base });
    await play(layer, steps);
    fc.pre(await gitCanApply(base, layer));
    const patched = await gitApply(await bytesOf(formatPatch(layer.getChanges(), base, layer)), base);
    expect((await layer.apply()).errors).toEqual([]);
    expect(patched).toEqual(await tracked(base));
  });
  await fc.assert(property, runs(120));
});

test("git apply takes the patch between any two trees", { timeout: 3_600_000 }, async () => {
  const property = fc.asyncProperty(history, history, async (first, second) => {
    const [before, after] = [await memory(), await memory()];
    await play(before, first);
    await play(after, second);
    fc.pre(await gitCanApply(before, after));
    const patch = await bytesOf(formatPatch(await compareTrees(before, after), before, after));
    expect(await gitApply(patch, before)).toEqual(await tracked(after));
  });
  await fc.assert(property, runs(40));
});

test("an edit has git's header and three lines of context", async () => {
  const patch = await patchOf({ "/f": "1\n2\n3\n4\n5\n6\n" }, (fs) => fs.writeFile("/f", "1\n2\n3\n4\n5\nsix"));
  expect(patch).toBe(
    "diff --git a/f b/f\nindex b414108..8fa24b5 100644\n--- a/f\n+++ b/f\n@@ -3,4 +3,4 @@\n 3\n 4\n 5\n-6\n+six\n\\ No newline at end of file\n",
  );
});

test("a renamed directory is a rename of each file, with no content", async () => {
  const patch = await patchOf({ "/d/f": "text\n", "/d/é": "more\n" }, (fs) => fs.rename("/d", "/e"));
  expect(patch.split("\n")).toEqual([
    "diff --git a/d/f b/e/f",
    "similarity index 100%",
    "rename from d/f",
    "rename to e/f",
    'diff --git "a/d/\\303\\251" "b/e/\\303\\251"',
    "similarity index 100%",
    'rename from "d/\\303\\251"',
    'rename to "e/\\303\\251"',
    "",
  ]);
});

test("a change of spelling alone is a rename where case is ignored", async () => {
  const layer = createLayer({ adapter: await memory({ "/readme": "hi\n" }, { caseSensitive: false }) });
  await layer.rename("/readme", "/README");
  const patch = await bytesOf(formatPatch(layer.getChanges(), layer.base, layer));
  expect(patch.toString()).toBe(
    "diff --git a/readme b/README\nsimilarity index 100%\nrename from readme\nrename to README\n",
  );
});

test("a directory can take the old name of a renamed link", async () => {
  const patch = await patchOf({ "/old": "-> x" }, async (fs) => {
    await fs.rename("/old", "/new");
    await fs.mkdir("/old");
    await fs.writeFile("/old/f", "f");
  });
  expect(await gitApply(patch, await memory({ "/old": "-> x" }))).toEqual({ "/new": "-> x", "/old/f": "f" });
});

test("what git does not track makes no patch", async () => {
  const patch = await patchOf({ "/f": "same", "/g": "" }, async (fs) => {
    await fs.mkdir("/empty");
    await fs.writeFile("/f", "same");
    await fs.chmod("/g", 0o600);
  });
  expect(patch).toBe("");
});

test("binary: false only names a binary file", async () => {
  const patch = await patchOf({}, (fs) => fs.writeFile("/b", "\0"), { binary: false });
  expect(patch).toBe(
    "diff --git a/b b/b\nnew file mode 100644\nindex 0000000..f76dd23\nBinary files /dev/null and b/b differ\n",
  );
});

test("a file past maxTextSize is streamed as binary, and applies both ways", async () => {
  const lines = (word) => Array.from({ length: 200_000 }, (_, index) => `${word} ${index}\n`).join("");
  const [before, after] = [await memory({ "/big": lines("old") }), await memory({ "/big": lines("new") })];
  const patch = await bytesOf(formatPatch(await compareTrees(before, after), before, after, { maxTextSize: 1000 }));
  expect(patch.includes("GIT binary patch\n")).toBe(true);
  expect((await gitApply(patch, before))["/big"] === lines("new")).toBe(true);
  expect((await gitApply(patch, after, "--reverse"))["/big"] === lines("old")).toBe(true);
});

test.each([
  ["rewritten", (lines) => lines.map((line) => `new ${line}`)],
  ["reversed", (lines) => lines.toReversed()],
])("a file of 100,000 lines that is wholly %s gives a patch that applies", async (_, change) => {
  const lines = Array.from({ length: 100_000 }, (_, index) => `${index}\n`);
  const [before, after] = [await memory({ "/f": lines.join("") }), await memory({ "/f": change(lines).join("") })];
  const patch = await bytesOf(formatPatch(await compareTrees(before, after), before, after));
  expect((await gitApply(patch, before))["/f"] === change(lines).join("")).toBe(true);
});

test("a file that cannot be read is the stream's error", async () => {
  const before = await memory({ "/f": "secret" }, { identity: { uid: 1, gid: 1 } });
  await before.chmod("/f", 0);
  const patch = formatPatch([{ type: "delete", path: "/f", entryType: "file" }], before, await memory());
  await expect(bytesOf(patch)).rejects.toMatchObject({ code: "EACCES", path: "/f" });
});
