import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TarAdapter, writeTar } from "@stratafs/adapter-tar";
import { checkAdapter, type TreeEntry } from "@stratafs/conformance";
import { afterAll, expect, test } from "vitest";
import { collect, fill } from "../../archive/test/trees.js";
import { treeOf } from "./sample-tree.js";

const folder = mkdtempSync(join(tmpdir(), "stratafs-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

const tarOf = async (tree: TreeEntry[], gzip = false) => collect(writeTar(await fill(treeOf({}), tree), { gzip }));

const subjects: Record<string, (tree: TreeEntry[]) => Promise<TarAdapter>> = {
  "gzip, ignoring case": async (tree) => TarAdapter.open(await tarOf(tree, true), { caseSensitive: false }),
  "a Blob": async (tree) => TarAdapter.open(new Blob([await tarOf(tree)])),
  async "a file"(tree) {
    const path = join(folder, `${crypto.randomUUID()}.tar`);
    writeFileSync(path, await tarOf(tree));
    return TarAdapter.open(path);
  },
};

test.concurrent.each(Object.entries(subjects))("the conformance suite passes for %s", async (_, create) => {
  const { passed, failed } = await checkAdapter({ create });
  expect(failed.map(({ name, error }) => `${name}: ${error.message}`)).toEqual([]);
  expect(passed.length).toBeGreaterThan(40);
});
