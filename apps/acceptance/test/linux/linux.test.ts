import { MemoryAdapter } from "@stratafs/adapter-memory";
import { expect, test } from "vitest";
import { compareWithLinux, SEQUENCES } from "./compare.js";
import { Kernel } from "./kernel.js";
import { SUBJECTS } from "./subjects.js";

for (const [name, subject] of Object.entries(SUBJECTS)) {
  test(`${name} gives Linux's results, errors and tree`, { timeout: 60_000 + SEQUENCES * 1000 }, async () => {
    const totals = await compareWithLinux(subject);
    if (process.env.STRATAFS_SEQUENCES) console.log(name, JSON.stringify(totals));
    // Sequences in which nearly every call fails, or none does, would prove little.
    expect(totals.refused / totals.calls).toBeGreaterThan(0.1);
    expect(totals.refused / totals.calls).toBeLessThan(0.6);
  });
}

test("a difference is found, and shrunk to the calls that cause it", async () => {
  class Careless extends MemoryAdapter {
    rmdir(path) {
      return super.rmdir(path).catch((error) => (error.code === "ENOTEMPTY" ? undefined : Promise.reject(error)));
    }
  }
  const error = await compareWithLinux((trial) => trial.play(new Careless(), "calls"), { sequences: 500 }).catch(
    (error) => error,
  );
  expect(error.message).toMatch(/calls:\n( {2}.*\n){1,3} {2}rmdir\(.*\nLinux: ENOTEMPTY\nOurs: {2}ok$/);
});

test("the real folder is never asked to follow a link out of itself", () =>
  compareWithLinux(
    async (trial) => {
      const kernel = new Kernel(trial.folder());
      await kernel.mkdir("/d");
      await kernel.symlink("..", "/d/up");
      await kernel.symlink("/d/up/..", "/out");
      const paths = ["/d/up/d", "/../d", "/out", "/d/up/out/x"];
      expect(paths.map((path) => kernel.destination(path))).toEqual(["/d", "/d", undefined, undefined]);
    },
    { sequences: 1 },
  ));
