import { fail } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { TarAdapter, writeTar } from "@stratafs/adapter-tar";
import { startSession } from "@stratafs/cache";
import { copyTree } from "@stratafs/convert";
import * as nodeTar from "tar";
import { checkFolder, folderOf, writeToDisk } from "../inputs/disk.js";
import { input, scratch } from "../inputs/scratch.js";
import { type Contender, versus, type Workload } from "../workload.js";

type Step = (file: string, folder: string) => unknown;

const AGAINST = { "node-tar (sync)": 1 / 2, "node-tar (promises)": 1 / 2, "GNU tar": undefined };

async function pack(file: string, root: string): Promise<void> {
  const fd = openSync(file, "w");
  for await (const chunk of writeTar(new LocalAdapter({ root }), { sync: true })) writeFileSync(fd, chunk);
  closeSync(fd);
}

async function extract(file: string, root: string): Promise<void> {
  await using archive = await TarAdapter.open(file);
  await copyTree(archive, new LocalAdapter({ root }));
}

async function runStep(cacheDirectory: string, workingDirectory: string, build: () => void): Promise<void> {
  await using session = await startSession({ workingDirectory, cacheDirectory });
  await session.step({ key: "build" }, build);
}

export const workload: Workload = {
  comparisons: [
    ...versus("TAR: pack 10,000 files", "pack", AGAINST),
    ...versus("TAR: extract 10,000 files", "extract", AGAINST),
    {
      row: "Cache: restore 10,000 files as a step",
      ours: ["cache", "extract"],
      against: ["GNU tar", "extract"],
      atMost: 4,
    },
  ],
  async prepare({ scale }) {
    const source = await folderOf(10_000 * scale);
    const cache = await input(`cache-${scale}`, (cache) => {
      const folder = scratch();
      return runStep(cache, folder, () => writeToDisk(folder, source));
    });
    // What is extracted is what was just packed, so one check covers both.
    const roundTrip =
      (pack: Step, extract: Step): Contender =>
      async (meter) => {
        const [file, folder] = [join(scratch(), "files.tar"), scratch()];
        await meter.measure("pack", () => pack(file, source.root));
        await meter.measure("extract", () => extract(file, folder));
        checkFolder(folder, source);
      };
    const withNodeTar = (sync: boolean) =>
      roundTrip(
        (file, cwd) => nodeTar.create({ file, cwd, sync } as nodeTar.TarOptionsWithAliasesFile, ["."]),
        (file, cwd) => nodeTar.extract({ file, cwd, sync } as nodeTar.TarOptionsWithAliasesFile),
      );
    return {
      ours: roundTrip(pack, extract),
      "node-tar (sync)": withNodeTar(true),
      "node-tar (promises)": withNodeTar(false),
      "GNU tar": roundTrip(
        (file, folder) => execFileSync("tar", ["-cf", file, "-C", folder, "."]),
        (file, folder) => execFileSync("tar", ["-xf", file, "-C", folder]),
      ),
      async cache(meter) {
        const folder = scratch();
        await meter.measure("extract", () => runStep(cache, folder, () => fail("the step was not cached")));
        checkFolder(folder, source);
      },
    };
  },
};
