import { type Case, needing, type Subject } from "../case.js";
import { ensure, equal, fails, includes, outcome } from "../expect.js";
import { link } from "../tree.js";
import { bytes, pause } from "../values.js";

// An even second, which even a ZIP's DOS times can hold.
const LONG_AGO = new Date("2001-02-03T04:05:06Z");

async function modeIs(fs: Subject, path: string, mode: number): Promise<void> {
  equal((await fs.stat(path)).mode.toString(8), mode.toString(8), "the mode");
}

/** Whether the adapter lets a file be given away. One that asks the system, and names no identity, may not. */
async function mayChown(fs: Subject, path: string): Promise<boolean> {
  return fs.identity !== undefined || (await outcome(fs.chown(path, 1, 1))) !== "EPERM";
}

const MODES: Case[] = [
  {
    name: "new files get mode 644 and directories 755, less any umask",
    async run({ fs, write }) {
      await fs.writeFile("/probe", bytes(""), { mode: 0o777 });
      const allowed = (await fs.stat("/probe")).mode;
      await write("/f", "");
      await fs.mkdir("/d");
      const seen = [(await fs.stat("/f")).mode, (await fs.stat("/d")).mode];
      // Under a umask, Linux's own 666 and 777 are right too.
      if (allowed !== 0o777 && seen[0] === (0o666 & allowed) && seen[1] === allowed) return;
      await modeIs(fs, "/f", 0o644 & allowed);
      await modeIs(fs, "/d", 0o755 & allowed);
    },
  },
  {
    name: "the mode option applies to a new entry, and an existing file keeps its mode",
    tree: { "/old": "" },
    modes: { "/old": 0o750 },
    async run({ fs, write }) {
      await fs.writeFile("/f", bytes(""), { mode: 0o600 });
      await fs.mkdir("/d", { mode: 0o700 });
      await modeIs(fs, "/f", 0o600);
      await modeIs(fs, "/d", 0o700);
      await fs.writeFile("/old", bytes("1"), { mode: 0o600 });
      await write("/old", "2");
      await modeIs(fs, "/old", 0o750);
    },
  },
  {
    name: "chmod sets the mode of one entry, and a rename keeps it",
    tree: { "/d/f": "F" },
    async run({ fs, holds }) {
      await fs.chmod("/d/f", 0o751);
      await fs.chmod("/d", 0o710);
      await fs.rename("/d/f", "/d/g");
      await fs.rename("/d", "/e");
      await modeIs(fs, "/e/g", 0o751);
      await modeIs(fs, "/e", 0o710);
      await holds({ "/e/g": "F" });
    },
  },
  {
    name: "chmod, chown and lchown of a missing path are ENOENT",
    async run({ fs }) {
      await fails(fs.chmod("/no", 0o600), "ENOENT");
      await fails(fs.chown("/no", 1, 1), "ENOENT");
      await fails(fs.lchown("/no", 1, 1), "ENOENT");
    },
  },
  {
    name: "chmod follows a link",
    needs: ["symlinks"],
    tree: { "/f": "", "/l": link("f") },
    async run({ fs }) {
      await fs.chmod("/l", 0o600);
      await modeIs(fs, "/f", 0o600);
    },
  },
  {
    name: "chown sets the owner, -1 leaves a part alone, and a write keeps both",
    needs: ["no identity, or root's"],
    tree: { "/f": "" },
    async run({ fs, write }) {
      if (!(await mayChown(fs, "/f"))) return;
      await fs.chown("/f", 12, 34);
      includes(await fs.stat("/f"), { uid: 12, gid: 34 });
      await fs.chown("/f", -1, 56);
      await write("/f", "new");
      includes(await fs.stat("/f"), { uid: 12, gid: 56 });
    },
  },
  {
    name: "chown follows a link, and lchown changes the link itself",
    needs: ["symlinks", "no identity, or root's"],
    tree: { "/f": "", "/l": link("f") },
    async run({ fs }) {
      if (!(await mayChown(fs, "/f"))) return;
      await fs.chown("/l", 12, 34);
      await fs.lchown("/l", 56, 78);
      includes(await fs.stat("/f"), { uid: 12, gid: 34 });
      includes(await fs.lstat("/l"), { uid: 56, gid: 78 });
    },
  },
];

const IDENTITY: Case[] = [
  {
    name: "a new entry belongs to the identity, who cannot give it away",
    async run({ fs, write }) {
      await write("/f", "");
      includes(await fs.stat("/f"), { uid: fs.identity?.uid });
      await fails(fs.chown("/f", 0, -1), "EPERM");
    },
  },
  {
    name: "a file's mode bits are enforced",
    async run({ fs, read, write }) {
      await write("/f", "F");
      await fs.chmod("/f", 0o400);
      await fails(write("/f", "new"), "EACCES");
      await fails(fs.checkPermission("/f", "write"), "EACCES");
      await fails(fs.checkPermission("/f", "execute"), "EACCES");
      equal(await read("/f"), "F");
      await fs.chmod("/f", 0o344);
      await fails(fs.readFile("/f"), "EACCES");
      await fails(fs.checkPermission("/f", "read"), "EACCES");
      await fs.checkPermission("/f", "execute");
    },
  },
  {
    name: "a directory's mode bits are enforced",
    async run({ fs, read, write }) {
      await fs.mkdir("/d");
      await write("/d/f", "F");
      try {
        await fs.chmod("/d", 0o500);
        await fails(write("/d/new", ""), "EACCES");
        await fails(fs.mkdir("/d/new"), "EACCES");
        await fails(fs.rm("/d/f"), "EACCES");
        await fails(fs.rename("/d/f", "/f"), "EACCES");
        await fs.chmod("/d", 0o300);
        await fails(fs.readdir("/d"), "EACCES");
        equal(await read("/d/f"), "F");
        await fs.chmod("/d", 0o600);
        await fails(fs.stat("/d/f"), "EACCES");
        await fails(fs.readFile("/d/f"), "EACCES");
      } finally {
        // Whoever made the adapter must be able to remove its folder.
        await fs.chmod("/d", 0o700);
      }
    },
  },
];

const TIMES: Case[] = [
  {
    name: "utimes takes dates or seconds",
    tree: { "/d/f": "F" },
    async run({ fs, unchanged }) {
      await fs.utimes("/d/f", new Date(0), LONG_AGO);
      includes(await fs.stat("/d/f"), { mtime: LONG_AGO });
      await fs.utimes("/d", 1_000_000_000, 1_200_000_000);
      includes(await fs.stat("/d"), { mtime: new Date(1_200_000_000_000) });
      await fails(fs.utimes("/no", LONG_AGO, LONG_AGO), "ENOENT");
      await unchanged();
    },
  },
  {
    name: "a rename or chmod keeps mtime, and a write advances it",
    tree: { "/f": "F" },
    async run({ fs, write }) {
      await fs.rename("/f", "/g");
      await fs.utimes("/g", LONG_AGO, LONG_AGO);
      if (fs.capabilities().permissions) await fs.chmod("/g", 0o600);
      const path = fs.capabilities().atomicRename === false ? "/g" : "/h";
      await fs.rename("/g", path);
      includes(await fs.stat(path), { mtime: LONG_AGO });
      await write(path, "G");
      const { mtime } = await fs.stat(path);
      ensure(mtime > LONG_AGO, "a later mtime", mtime);
    },
  },
];

const MARKS: Case[] = [
  {
    name: "a new file's mtime is the present",
    async run({ fs, write }) {
      await write("/f", "");
      const { mtime } = await fs.stat("/f");
      ensure(Math.abs(mtime.getTime() - Date.now()) < 900_000, "a time within a quarter of an hour of now", mtime);
    },
  },
  {
    name: "a version, where there is one, changes with the content and the mode",
    tree: { "/f": "AAA" },
    async run({ fs, write }) {
      const changes = [() => write("/f", "BBB"), () => write("/f", "longer")];
      if (fs.capabilities().permissions) changes.push(() => fs.chmod("/f", 0o700));
      for (const change of changes) {
        const { version } = await fs.stat("/f");
        if (version === undefined) return;
        await pause();
        await change();
        ensure((await fs.stat("/f")).version !== version, "a new version", version);
      }
    },
  },
  {
    name: "exact versions differ even between changes in one instant",
    needs: ["exactVersions"],
    async run({ fs, write }) {
      const versions = [];
      for (const text of "abcdefgh") {
        if (text === "e") await fs.rm("/f");
        await write("/f", text);
        versions.push((await fs.stat("/f")).version);
      }
      ensure(new Set(versions).size === 8, "eight different versions", versions);
    },
  },
  {
    name: "an id, where there is one, tells entries apart and survives a rename",
    needs: ["atomicRename"],
    async run({ fs, write }) {
      await write("/a", "same");
      await write("/b", "same");
      const { id } = await fs.stat("/a");
      if (id === undefined) return;
      ensure((await fs.stat("/b")).id !== id, "another id for another file", id);
      await fs.rename("/a", "/c");
      includes(await fs.stat("/c"), { id });
    },
  },
  {
    name: "the revision grows with every change",
    needs: ["revision"],
    async run({ fs, write }) {
      const changes = [() => write("/f", ""), () => fs.mkdir("/d"), () => fs.rename("/f", "/g"), () => fs.rm("/g")];
      for (const change of changes) {
        const before = fs.revision();
        await change();
        ensure(fs.revision() > before, `a revision past ${before}`, fs.revision());
      }
    },
  },
];

/** Modes, owners, times, versions and ids. */
export const METADATA: Case[] = [
  {
    name: "stat gives the modes that the tree has",
    needs: ["permissions"],
    tree: { "/d/run": "", "/private": "" },
    modes: { "/d": 0o750, "/d/run": 0o755, "/private": 0o600 },
    async run({ fs }) {
      await modeIs(fs, "/d", 0o750);
      await modeIs(fs, "/d/run", 0o755);
      await modeIs(fs, "/private", 0o600);
    },
  },
  ...needing(["write access", "permissions"], MODES),
  ...needing(["write access", "permissions", "an identity other than root"], IDENTITY),
  ...needing(["write access", "times", "utimes"], TIMES),
  ...needing(["write access"], MARKS),
];
