// Checks that every archive in a folder behaves as the folder's manifest.json says.
// Usage: node .ci/archives.mjs DIR
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join, posix } from "node:path";
import { Readable } from "node:stream";
import { TarAdapter } from "../packages/adapter-tar/dist/index.js";
import { ZipAdapter } from "../packages/adapter-zip/dist/index.js";

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: node .ci/archives.mjs DIR");
  process.exit(2);
}

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

const SOURCES = {
  path: (file) => file,
  bytes: (file) => readFile(file),
  Blob: async (file) => new Blob([await readFile(file)]),
};

async function describe(archive, { path, type }) {
  if (type === "directory") return { type };
  if (type === "symlink") return { type, target: await archive.readlink(path) };
  const digest = sha256(await archive.readFile(path));
  const streamed = Buffer.concat(await Readable.fromWeb(archive.createReadStream(path)).toArray());
  assert.equal(sha256(streamed), digest, `the stream of ${path} differs from readFile`);
  if (archive.sync) assert.equal(sha256(archive.sync.readFile(path)), digest, `sync differs for ${path}`);
  return { type, size: (await archive.lstat(path)).size, sha256: digest };
}

async function readTree(archive) {
  const tree = new Map();
  for (const entry of await archive.walk("/")) tree.set(entry.path, await describe(archive, entry));
  return tree;
}

function expectedTree(entries = []) {
  const tree = new Map();
  for (const { path, type, size, sha256, target } of entries) {
    for (let at = posix.dirname(`/${path}`); at !== "/"; at = posix.dirname(at)) tree.set(at, { type: "directory" });
    tree.set(`/${path}`, { directory: { type }, symlink: { type, target }, file: { type, size, sha256 } }[type]);
  }
  return tree;
}

const CHECKS = {
  async ordinary(open, { entries }) {
    assert.deepEqual(await readTree(await open()), expectedTree(entries));
  },
  async special(open) {
    const archive = await open();
    const entries = await archive.walk("/");
    assert.notEqual(entries.length, 0, "it lists nothing");
    for (const entry of entries) {
      await describe(archive, entry).catch((error) => assert.match(error.message, /^ENOTSUP: .*(encrypted|method)/));
    }
  },
  async damaged(open) {
    await assert.rejects(async () => readTree(await open()), /^FsError: (EIO: .* is damaged: |EFTYPE: )/);
  },
};

const manifest = JSON.parse(await readFile(join(folder, "manifest.json"), "utf8"));
let failures = 0;
for (const item of manifest) {
  const Adapter = item.file.startsWith("zip/") ? ZipAdapter : TarAdapter;
  for (const [kind, source] of Object.entries(SOURCES)) {
    let archive;
    const open = async () => {
      archive = await Adapter.open(await source(join(folder, item.file)));
      return archive;
    };
    try {
      await CHECKS[item.class](open, item);
    } catch (error) {
      failures++;
      console.error(`${item.file} (${item.class}, from its ${kind}): ${error.message}`);
    }
    await archive?.close();
  }
}
console.log(`${manifest.length} archives, each from its path, its bytes and a Blob: ${failures} failures`);
process.exitCode = failures > 0 || manifest.length === 0 ? 1 : 0;
