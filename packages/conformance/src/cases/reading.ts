import type { Case } from "../case.js";
import { ensure, equal, fails, includes } from "../expect.js";
import { DIRECTORY } from "../tree.js";
import { longText, pause, range } from "../values.js";

const SMALL = { "/f": "héllo", "/empty": "", "/d/g": "G", "/e": DIRECTORY };

/** Reading files, directories and metadata. */
export const READING: Case[] = [
  {
    name: "capabilities answers at once, and always the same",
    async run({ fs }) {
      const first = { ...fs.capabilities() };
      for (const name of ["permissions", "symlinks", "caseSensitive"] as const) {
        equal(typeof first[name], "boolean", `for ${name} a`);
      }
      ensure(!first.immutable || first.readOnly === true, "an immutable adapter to be readOnly too", first);
      await fs.readdir("/");
      equal(fs.capabilities(), first);
    },
  },
  {
    name: "an empty adapter has a root directory that lists nothing",
    async run({ fs }) {
      equal(await fs.readdir("/"), []);
      includes(await fs.stat("/"), { type: "directory" });
      equal(await fs.exists("/"), true);
      await fails(fs.stat("/no"), "ENOENT");
    },
  },
  {
    name: "readFile gives each file's bytes",
    tree: { ...SMALL, "/large": longText(300_001), "/crlf": "\ufeffa\r\nb\0" },
    async run({ fs, unchanged }) {
      equal(await fs.readFile("/f"), Uint8Array.of(104, 195, 169, 108, 108, 111));
      equal(await fs.readFile("/empty"), new Uint8Array());
      await unchanged();
    },
  },
  {
    name: "changing the array that readFile gave does not change the file",
    tree: { "/f": "abc" },
    async run({ fs, read }) {
      (await fs.readFile("/f")).fill(0);
      (await fs.readFile("/f")).fill(0);
      equal(await read("/f"), "abc");
    },
  },
  {
    name: "a missing path is ENOENT",
    tree: SMALL,
    async run({ fs }) {
      for (const path of ["/no", "/d/no", "/no/f"]) {
        for (const method of ["readFile", "readdir", "stat", "lstat", "readlink"] as const) {
          await fails(fs[method](path), "ENOENT");
        }
        await fails(fs.checkPermission(path, "read"), "ENOENT");
      }
    },
  },
  {
    name: "a path through a file is ENOTDIR",
    tree: SMALL,
    async run({ fs }) {
      for (const method of ["readFile", "readdir", "stat", "lstat", "readlink"] as const) {
        await fails(fs[method]("/f/x"), "ENOTDIR");
      }
      await fails(fs.stat("/d/g/x/y"), "ENOTDIR");
    },
  },
  {
    name: "reading a directory is EISDIR, and listing a file ENOTDIR",
    tree: SMALL,
    async run({ fs }) {
      await fails(fs.readFile("/d"), "EISDIR");
      await fails(fs.readFile("/"), "EISDIR");
      await fails(fs.readdir("/f"), "ENOTDIR");
    },
  },
  {
    name: "readlink of a file or directory is EINVAL",
    tree: SMALL,
    async run({ fs }) {
      await fails(fs.readlink("/f"), "EINVAL");
      await fails(fs.readlink("/d"), "EINVAL");
    },
  },
  {
    name: "readdir gives the direct entries with their types",
    tree: { "/d/f": "", "/d/sub/deep": "", "/d2/other": "", "/e": DIRECTORY },
    async run({ fs }) {
      const entries = (await fs.readdir("/d")).map(({ name, type }) => `${type} ${name}`);
      equal(entries, ["file f", "directory sub"]);
      equal(await fs.readdir("/e"), []);
    },
  },
  {
    name: "readdir is sorted in code-unit order",
    tree: { "/～": "", "/😀": "", "/b": "", "/a.b": "", "/a/x": "", "/a-b": "", "/Z": "", "/9": "", "/10": "" },
    async run({ fs }) {
      const names = (await fs.readdir("/")).map(({ name }) => name);
      equal(names, ["10", "9", "Z", "a", "a-b", "a.b", "b", "😀", "～"]);
    },
  },
  {
    name: "readdir gives all of a long listing",
    tree: Object.fromEntries(range(40).map((index) => [`/d/${100 + index}`, ""])),
    async run({ fs }) {
      const names = (await fs.readdir("/d")).map(({ name }) => name);
      equal(
        names.join(),
        range(40)
          .map((index) => 100 + index)
          .join(),
      );
    },
  },
  {
    name: "changing a listing or a stat result does not change the adapter",
    tree: { "/a": "A", "/b": "B" },
    async run({ fs, unchanged }) {
      const entries = await fs.readdir("/");
      for (const entry of entries) Reflect.set(entry, "name", "changed");
      Reflect.set(entries, "length", 0);
      const stat = await fs.stat("/a");
      const time = stat.mtime.getTime();
      Reflect.set(stat, "size", 99);
      stat.mtime.setTime(time + 86_400_000);
      const again = await fs.stat("/a");
      equal([again.size, again.mtime.getTime() < time + 86_400_000], [1, true], "the size, and an untouched time:");
      await unchanged();
    },
  },
  {
    name: "stat and lstat give the type, the size in bytes, bare permission bits and a time",
    tree: SMALL,
    async run({ fs }) {
      for (const method of ["stat", "lstat"] as const) {
        includes(await fs[method]("/f"), { type: "file", size: 6 });
        includes(await fs[method]("/empty"), { type: "file", size: 0 });
        includes(await fs[method]("/d"), { type: "directory" });
        for (const path of ["/f", "/d"]) {
          const { mode, mtime } = await fs[method](path);
          ensure(Number.isInteger(mode) && mode >= 0 && mode <= 0o7777, "a mode without type bits", mode);
          ensure(mtime instanceof Date && !Number.isNaN(mtime.getTime()), "mtime to be a valid Date", mtime);
        }
      }
    },
  },
  {
    name: "reading and waiting change neither mtime nor version",
    tree: SMALL,
    async run({ fs }) {
      const { mtime, version, id } = await fs.stat("/f");
      await pause();
      await fs.readFile("/f");
      // An adapter that declares that it keeps no times may have none to give.
      includes(await fs.stat("/f"), fs.capabilities().times === false ? { version, id } : { mtime, version, id });
    },
  },
  {
    name: "exists is true for files and directories, and otherwise false",
    tree: { ...SMALL, "/prefix-more": "" },
    async run({ fs }) {
      for (const path of ["/f", "/empty", "/d", "/d/g", "/e"]) equal(await fs.exists(path), true);
      for (const path of ["/no", "/no/x", "/f/x", "/prefix"]) equal(await fs.exists(path), false);
    },
  },
  {
    name: "checkPermission allows reading a file and searching a directory",
    tree: SMALL,
    async run({ fs }) {
      await fs.checkPermission("/f", "read");
      await fs.checkPermission("/d", "execute");
      if (!fs.capabilities().readOnly) await fs.checkPermission("/f", "write");
    },
  },
  {
    name: "an error that names a path names the caller's, after its code",
    tree: SMALL,
    async run({ fs }) {
      const error: Error & { path?: unknown; syscall?: unknown } = await fails(fs.readFile("/d/no"), "ENOENT");
      ensure(!/[\w.]\/d\/no/.test(error.message), "no path but the caller's in the message", error.message);
      if (error.path === undefined) return;
      equal(error.path, "/d/no", "as the error's path");
      ensure(/^ENOENT\b.*\/d\/no/.test(error.message), "a message with the code and then the path", error.message);
      if (error.name === "FsError") equal(typeof error.syscall, "string", "as the error's syscall a");
    },
  },
];
