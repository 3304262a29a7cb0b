import { equal } from "node:assert/strict";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { errorCode, type FsAdapter, type SyncFsAdapter } from "@stratafs/contract";
import { Stack } from "@stratafs/stack";
import { Volume } from "memfs";
import { type IFS, Union } from "unionfs";
import { content, type Tree, writeTree } from "../inputs/files.js";
import { zipOf } from "../inputs/zip.js";
import type { Comparison, Contender, Workload } from "../workload.js";

const FILES_PER_MOUNT = 100;
const BYTES = content(0, 100);
const PHASES = { hit: "`stat` of a bottom file", miss: "`stat` that misses" };

/** Every mount has the same directories, so none can be ruled out before the last name. */
function mountTree(mount: number): Tree {
  const file = (index: number) => ({ path: ["/assets/maps", `m${mount}-${index}.txt`].join("/"), bytes: BYTES });
  return {
    directories: ["/assets", "/assets/maps"],
    files: Array.from({ length: FILES_PER_MOUNT }, (_, i) => file(i)),
  };
}

/** By `sync`, which is the fastest form of unionfs. The figures are for one call. */
function looking(calls: number, stat: (path: string) => { size: number }): Contender {
  const cycle = ({ files }: Tree) => Array.from({ length: calls / FILES_PER_MOUNT }, () => files).flat();
  const [present, absent] = [cycle(mountTree(0)), cycle(mountTree(-1))];
  const misses = (path: string) => {
    try {
      return !stat(path);
    } catch (error) {
      return errorCode(error) === "ENOENT";
    }
  };
  return async (meter) => {
    equal(await meter.measure("hit", () => present.every(({ path }) => stat(path).size === BYTES.length), calls), true);
    equal(await meter.measure("miss", () => absent.every(({ path }) => misses(path)), calls), true);
  };
}

async function stackOf(count: number, create: (tree: Tree) => Promise<FsAdapter>): Promise<Contender> {
  const stack = new Stack();
  for (let mount = 0; mount < count; mount++) await stack.mount(await create(mountTree(mount)));
  const sync = stack.sync as SyncFsAdapter;
  return looking(5000, (path) => sync.stat(path));
}

async function inMemory(tree: Tree): Promise<FsAdapter> {
  const adapter = new MemoryAdapter();
  await writeTree(adapter, tree);
  return adapter;
}

async function unionOf(count: number): Promise<Contender> {
  const union = new Union();
  for (let mount = 0; mount < count; mount++) {
    const volume = new Volume();
    await writeTree(volume.promises, mountTree(mount));
    union.use(volume as unknown as IFS);
  }
  return looking(10_000 / count, (path) => union.statSync(path));
}

const rows = (setting: string, ours: string, against: string, atMost?: number): Comparison[] =>
  Object.entries(PHASES).map(([phase, call]) => ({
    row: `Stack of ${setting}: ${call}`,
    ours: [ours, phase],
    against: [against, phase],
    atMost,
  }));

export const workload: Workload = {
  comparisons: [
    ...rows("10 archives", "10 archives", "1 archive"),
    ...rows("100 archives", "100 archives", "1 archive", 1.5),
    ...rows("1 memory mount", "1 in memory", "unionfs of 1"),
    ...rows("10 memory mounts", "10 in memory", "unionfs of 10"),
    ...rows("100 memory mounts", "100 in memory", "unionfs of 100", 1 / 20),
  ],
  timeOnly: true,
  async prepare({ scale }) {
    const contenders: Record<string, Contender> = {};
    for (const count of [1, 10, 100]) {
      const archives = count === 1 ? "1 archive" : `${count} archives`;
      contenders[archives] = await stackOf(count * scale, ({ files }) => ZipAdapter.open(zipOf(files)));
      contenders[`${count} in memory`] = await stackOf(count * scale, inMemory);
      contenders[`unionfs of ${count}`] = await unionOf(count);
    }
    return contenders;
  },
};
