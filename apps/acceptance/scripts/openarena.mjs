// The main job on real game data: three OpenArena archives under a writable folder, judged by unzip.
// Usage: node apps/acceptance/scripts/openarena.mjs DIR
// DIR holds the .pk3 files of Debian's openarena-data, openarena-085-data and openarena-088-data.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { createLayer } from "@stratafs/core";
import { Stack } from "@stratafs/stack";

const PAKS = ["pak0.pk3", "pak6-patch085.pk3", "pak6-patch088.pk3"];

const [data] = process.argv.slice(2);
if (!data) {
  console.error("Usage: node apps/acceptance/scripts/openarena.mjs DIR");
  process.exit(2);
}

const work = fs.mkdtempSync(join(tmpdir(), "stratafs-openarena-"));
process.on("exit", () => fs.rmSync(work, { recursive: true }));
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** Each path's digest, or "directory", read with node:fs alone. */
function folderTree(root) {
  const describe = (path) => (fs.statSync(path).isDirectory() ? "directory" : sha256(fs.readFileSync(path)));
  return new Map(fs.readdirSync(root, { recursive: true }).map((name) => [`/${name}`, describe(join(root, name))]));
}

async function adapterTree(adapter) {
  const tree = new Map();
  for (const { path, type } of await adapter.walk("/")) {
    tree.set(path, type === "file" ? sha256(await adapter.readFile(path)) : type);
  }
  return tree;
}

function unzip(name, paks) {
  for (const pak of paks) execFileSync("unzip", ["-qo", join(data, pak), "-d", join(work, name)]);
  return folderTree(join(work, name));
}

async function withGame(use) {
  const stack = new Stack();
  const archives = await Promise.all(PAKS.map((pak) => ZipAdapter.open(join(data, pak))));
  for (const [n, archive] of archives.entries()) await stack.mount(archive, { name: PAKS[n] });
  await stack.mount(new LocalAdapter({ root: join(work, "user") }), { name: "user" });
  await use(stack);
  for (const adapter of [stack, ...archives]) await adapter.close();
}

const merged = unzip("merged", PAKS);
const separate = new Map(PAKS.map((pak) => [pak, unzip(pak, [pak])]));
const files = [...merged.keys()].filter((path) => merged.get(path) !== "directory").sort();
const providers = (path) => PAKS.filter((pak) => separate.get(pak).has(path)).reverse();
const overridden = files.filter((path) => providers(path).length > 1);
fs.mkdirSync(join(work, "user"));

await withGame(async (stack) => {
  assert.deepEqual(await adapterTree(stack), merged);
  console.log(`The stack equals unzip's tree: ${files.length} files in ${merged.size - files.length} directories.`);

  for (const path of files) {
    const { mount, shadowed } = await stack.which(path);
    assert.deepEqual([mount, ...shadowed], providers(path), path);
  }
  const conflicts = new Map();
  for await (const conflict of stack.conflicts()) conflicts.set(conflict.path, conflict);
  const expected = overridden.map((path) => {
    const [winner, ...shadowed] = providers(path);
    const differs = shadowed.some((pak) => separate.get(pak).get(path) !== merged.get(path));
    return [path, { path, winner, shadowed, differs }];
  });
  assert.deepEqual(conflicts, new Map(expected));
  const differing = expected.filter(([, { differs }]) => differs).length;
  console.log(`which and conflicts explain ${conflicts.size} overrides, of which ${differing} change the content.`);

  // The same edits go to a layer and, by node:fs, to unzip's folder.
  const layer = createLayer({ adapter: stack });
  const [edited, deleted, renamed] = overridden;
  const onDisk = (path) => join(work, "merged", path);
  await layer.writeFile(edited, "edited");
  fs.writeFileSync(onDisk(edited), "edited");
  for (const path of [deleted, "/sound"]) {
    await layer.rm(path, { recursive: true });
    fs.rmSync(onDisk(path), { recursive: true });
  }
  for (const path of [renamed, "/scripts"]) {
    await layer.rename(path, `${path}.moved`);
    fs.renameSync(onDisk(path), onDisk(`${path}.moved`));
  }
  assert.deepEqual(fs.readdirSync(join(work, "user")), []);
  assert.deepEqual(await layer.apply({ transaction: true }), { applied: 5, errors: [] });
});

await withGame(async (stack) => {
  assert.deepEqual(await adapterTree(stack), folderTree(join(work, "merged")));
  console.log("After a layer's edit, deletions and renames are applied, a fresh mount shows them.");
});
