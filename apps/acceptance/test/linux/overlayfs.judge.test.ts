import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { Stack } from "@stratafs/stack";
import { expect, test } from "vitest";
import { SEQUENCES } from "./compare.js";
import { OPEN_MODES } from "./generate.js";
import { Kernel } from "./kernel.js";
import { describeTree } from "./observe.js";
import { Random } from "./random.js";
import { removeFolder } from "./trial.js";

const NAMES = ["a", "b", "c"];
const KINDS = ["absent", "file", "link", "whiteout", "directory", "directory", "directory", "opaque"];
const EVERY_PATH = NAMES.flatMap((a) => [`/${a}`, ...NAMES.flatMap((b) => [`/${a}/${b}`, `/${a}/${b}/a`])]);

/** Writes one random layer twice: with OCI whiteouts into an adapter, and with the kernel's into a folder. */
async function writeLayer(random: Random, adapter, folder: string, special, directory = "") {
  for (const name of NAMES) {
    const path = `${directory}/${name}`;
    const kind = random.pick(directory.split("/").length < 3 ? KINDS : KINDS.slice(0, 4));
    const mode = random.pick(OPEN_MODES);
    if (kind === "file") {
      const text = `${random.below(10_000)}`;
      await adapter.writeFile(path, text, { mode });
      writeFileSync(folder + path, text, { mode });
    } else if (kind === "link") {
      // Never "..": no link may lead out of the mount.
      const target = random.pick([...NAMES, "a/b", "b/c"]);
      await adapter.symlink(target, path);
      symlinkSync(target, folder + path);
    } else if (kind === "whiteout") {
      await adapter.writeFile(`${directory}/.wh.${name}`, "");
      special.whiteouts.push(folder + path);
    } else if (kind !== "absent") {
      await adapter.mkdir(path, { mode });
      mkdirSync(folder + path);
      chmodSync(folder + path, mode);
      if (kind === "opaque") {
        // A directory beside a whiteout of its own name is opaque too.
        await adapter.writeFile(random.pick([`${path}/.wh..wh..opq`, `${directory}/.wh.${name}`]), "");
        special.opaque.push(folder + path);
      }
      await writeLayer(random, adapter, folder, special, path);
    }
  }
}

const MARK = `
import json, os, stat, sys
special = json.load(sys.stdin)
for path in special["whiteouts"]: os.mknod(path, stat.S_IFCHR, os.makedev(0, 0))
for path in special["opaque"]: os.setxattr(path, "trusted.overlay.opaque", b"y")
`;

const mountArguments = (folders: string[], at: string) => [
  "-t",
  "overlay",
  "-o",
  `lowerdir=${folders.join(":")}`,
  "overlay",
  at,
];

function subfolders(scratch: string, count: number): string[] {
  return Array.from({ length: count }, () => mkdtempSync(join(scratch, "layer-")));
}

function mayMount(): boolean {
  const scratch = mkdtempSync(join(tmpdir(), "stratafs-overlay-"));
  const [at, ...folders] = subfolders(scratch, 3);
  const mounted = spawnSync("mount", mountArguments(folders, at)).status === 0;
  if (mounted) execFileSync("umount", [at]);
  removeFolder(scratch);
  return mounted;
}

/** What `stat` answers for each path. Unlike a listing, this asks for what is hidden too, and follows links. */
const probe = (fs) =>
  Promise.all(
    EVERY_PATH.map((path) =>
      fs.stat(path).then(
        ({ type }) => `${path} ${type}`,
        ({ code }) => `${path} ${code}`,
      ),
    ),
  );

/** The tree without whiteouts, which overlayfs lists, though it cannot find them, in a directory of one layer only. */
function withoutGhosts(kernel: Kernel) {
  const found = (path: string) => {
    try {
      return kernel.observer.lstat(path);
    } catch (error) {
      if (error.code !== "ENOENT") throw error;
    }
  };
  const readdir = (path: string) => kernel.observer.readdir(path).filter(({ name }) => found(`${path}/${name}`));
  return { ...kernel.observer, readdir };
}

const timeout = 60_000 + SEQUENCES * 10_000;

test.runIf(mayMount())("a stack of whiteout layers shows what overlayfs shows", { timeout }, async () => {
  process.umask(0o022);
  for (let seed = 1; seed <= SEQUENCES; seed++) {
    const random = new Random(seed);
    const scratch = mkdtempSync(join(tmpdir(), "stratafs-overlay-"));
    const [at, ...folders] = subfolders(scratch, 3 + random.below(4));
    const stack = new Stack();
    const special = { whiteouts: [], opaque: [] };
    for (const folder of folders) {
      const adapter = new MemoryAdapter();
      await writeLayer(random, adapter, folder, special);
      await stack.mount(adapter);
    }
    execFileSync("python3", ["-c", MARK], { input: JSON.stringify(special) });
    execFileSync("mount", mountArguments(folders.toReversed(), at));
    try {
      const kernel = new Kernel(at);
      expect(await probe(stack), `seed ${seed}`).toEqual(await probe(kernel));
      expect(await describeTree(stack), `seed ${seed}`).toEqual(await describeTree(withoutGhosts(kernel)));
    } finally {
      execFileSync("umount", [at]);
      removeFolder(scratch);
    }
  }
});
