import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { checkAdapter, registerConformance } from "@stratafs/conformance";
import { afterAll, expect, test } from "vitest";
import { remove } from "./disk.js";

const scratch = fs.mkdtempSync(join(tmpdir(), "stratafs-local-"));
afterAll(() => remove(scratch));

function create(tree, options = {}) {
  const root = fs.mkdtempSync(join(scratch, "root-"));
  for (const entry of tree) {
    const host = join(root, entry.path);
    if (entry.type === "directory") fs.mkdirSync(host);
    else if (entry.type === "file") fs.writeFileSync(host, entry.bytes);
    else fs.symlinkSync(entry.target, host);
    if (entry.mode !== undefined) fs.chmodSync(host, entry.mode);
  }
  return new LocalAdapter({ root, busyTimeout: 1000, ...options });
}

registerConformance(test, { create });

test("it conforms when read-only", async () => {
  const { passed, failed } = await checkAdapter({ create: (tree) => create(tree, { readOnly: true }) });
  expect(failed).toEqual([]);
  expect(passed.length).toBeGreaterThan(20);
});
