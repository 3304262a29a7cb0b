import { createLayer } from "@stratafs/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dump, memory } from "./support/trees.js";

const BASE = { "/a/a": "1", "/a/b/a": "2", "/a/b/b/": "", "/b": "3", "/c/a": "4", "/c/b": "-> a" };
const path = fc
  .array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 3 })
  .map((names) => `/${names.join("/")}`);
const verb = fc.constantFrom(
  "write",
  "mkdir",
  "rm",
  "rename",
  "rename",
  "rename",
  "chmod",
  "revert",
  "apply",
  "reopen",
);

test("through random reverts, partial applies and reopenings, the changes always lead from the base to the view", async () => {
  const history = fc.array(fc.tuple(verb, path, path, fc.nat(20)), { maxLength: 40, size: "max" });
  const holds = async (steps) => {
    const [base, stage] = [await memory(BASE), await memory()];
    let layer = createLayer({ adapter: base, stage });
    await layer.ready;
    for (const [index, [verb, path, other, pick]] of steps.entries()) {
      const [view, pending] = [await dump(layer), layer.getChanges()];
      const picked = pending[pick % pending.length]?.path ?? "/";
      const change = {
        write: () => layer.writeFile(path, `${index}`),
        mkdir: () => layer.mkdir(path),
        rm: () => layer.rm(path, { recursive: true }),
        rename: () => layer.rename(pick % 2 ? picked : path, other),
        chmod: () => layer.chmod(path, 0o700),
        revert: () => layer.revert(picked),
      }[verb];
      if (change) {
        const error = await change().catch((thrown) => thrown);
        if (!error) continue;
        expect(error.code).not.toBe("EIO");
      } else if (verb === "apply") {
        expect((await layer.apply({ paths: [picked], transaction: pick > 10 })).errors).toEqual([]);
        expect(layer.getChanges().map((each) => each.path)).not.toContain(picked);
      } else {
        layer = createLayer({ adapter: base, stage });
        await layer.ready;
        expect(layer.getChanges()).toEqual(pending);
      }
      expect(await dump(layer)).toEqual(view);
    }
    const [view, paths] = [await dump(layer), layer.getChanges().map((each) => each.path)];
    expect(paths).toEqual([...new Set(paths)].sort());
    expect(await layer.apply()).toEqual({ applied: paths.length, errors: [] });
    expect([await dump(base), layer.getChanges()]).toEqual([view, []]);
  };
  await fc.assert(fc.asyncProperty(history, holds), { seed: 1, numRuns: Number(process.env.STRATAFS_RUNS ?? 300) });
}, 600_000);
