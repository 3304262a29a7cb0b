import realFs from "node:fs";
import { tmpdir } from "node:os";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createLayer } from "@stratafs/core";
import { createNodeFs } from "@stratafs/node-fs";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { type Form, Player, snapshot } from "./player.js";
import { randomCall } from "./random-calls.js";

const numRuns = Number(process.env.STRATAFS_SEQUENCES ?? 100);
const seed = Number(process.env.STRATAFS_SEED ?? 8);
const identity = { uid: process.getuid(), gid: process.getgid() };
const scratch = realFs.realpathSync(realFs.mkdtempSync(`${tmpdir()}/stratafs-node-fs-`));
const umask = process.umask(0o022);

afterAll(() => {
  process.umask(umask);
  realFs.rmSync(scratch, { recursive: true });
});

const subjects = {
  memory: (memory) => memory,
  "a layer": (memory) => createLayer({ adapter: memory }),
};

function furnish(fs, root) {
  fs.mkdirSync(`${root}/a/b`, { recursive: true });
  fs.writeFileSync(`${root}/a/c`, "in a");
  fs.writeFileSync(`${root}/b`, "at the top");
}

/** To copy a directory, libuv creates the destination, fails, and removes it again even if it was there before. */
function destroysOnFailure([name, source], root) {
  if (name !== "copyFile") return false;
  return realFs.existsSync(`${root}/${source.at}`) && realFs.statSync(`${root}/${source.at}`).isDirectory();
}

describe.each(Object.entries(subjects))("over %s", (_name, wrap) => {
  test.each<Form>(["sync", "callback", "promise"])(
    "random %s calls give the results, errors and tree that node:fs gives",
    { timeout: Math.max(60_000, numRuns * 200) },
    async (form) => {
      const sequence = fc.array(randomCall, { minLength: 1, maxLength: 40, size: "max" });
      const property = fc.asyncProperty(sequence, async (calls) => {
        // The same absolute root on both sides, so that even messages can be compared.
        const root = `${realFs.mkdtempSync(`${scratch}/`)}/root`;
        const memory = new MemoryAdapter({ identity });
        furnish(realFs, root);
        furnish(createNodeFs(memory), root);
        const fs = createNodeFs(wrap(memory));
        const [real, ours] = [new Player(realFs, form, root), new Player(fs, form, root)];
        try {
          for (const call of calls) {
            if (!destroysOnFailure(call, root)) expect(await ours.play(call), call[0]).toEqual(await real.play(call));
          }
        } finally {
          await Promise.all([real.closeAll(), ours.closeAll()]);
        }
        expect(snapshot(fs, root)).toEqual(snapshot(realFs, root));
        realFs.rmSync(root, { recursive: true });
      });
      await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
    },
  );
});
