import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { checkAdapter, type TreeEntry } from "@stratafs/conformance";
import { afterAll, expect, test } from "vitest";
import { fill } from "../../archive/test/trees.js";

const folder = mkdtempSync(join(tmpdir(), "stratafs-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function zipOf(tree: TreeEntry[]): Promise<Uint8Array<ArrayBuffer>> {
  const zip = await fill(await ZipAdapter.create(), tree);
  const bytes = new Uint8Array(await zip.toBytes());
  await zip.close();
  return bytes;
}

async function fileOf(tree: TreeEntry[]): Promise<string> {
  const path = join(folder, `${crypto.randomUUID()}.zip`);
  writeFileSync(path, await zipOf(tree));
  return path;
}

const subjects: Record<string, (tree: TreeEntry[]) => Promise<ZipAdapter>> = {
  "bytes, ignoring case": async (tree) => ZipAdapter.open(await zipOf(tree), { caseSensitive: false }),
  "a file": async (tree) => ZipAdapter.open(await fileOf(tree)),
  "a Blob": async (tree) => ZipAdapter.open(new Blob([await zipOf(tree)])),
  "a writable file": async (tree) => ZipAdapter.open(await fileOf(tree), { writable: true }),
  "a new archive": () => ZipAdapter.create(),
};

test.concurrent.each(Object.entries(subjects))("the conformance suite passes for %s", async (_, create) => {
  const { passed, failed } = await checkAdapter({ create });
  expect(failed.map(({ name, error }) => `${name}: ${error.message}`)).toEqual([]);
  expect(passed.length).toBeGreaterThan(40);
});
