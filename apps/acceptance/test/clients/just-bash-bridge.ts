import type { Stats } from "node:fs";
import { posix } from "node:path";
import type { NodeFs } from "@stratafs/node-fs";
import { DefenseInDepthBox, type FsStat, type IFileSystem } from "just-bash";

function describe(stats: Stats): FsStat {
  return { ...stats, isFile: stats.isFile(), isDirectory: stats.isDirectory(), isSymbolicLink: stats.isSymbolicLink() };
}

/** just-bash's file system is `fs.promises` with a few other names. */
export function forJustBash({ promises: fs, existsSync, readdirSync }: NodeFs): IFileSystem {
  const calls: Omit<IFileSystem, "resolvePath" | "getAllPaths"> = {
    ...fs,
    readFile: (path, options) =>
      fs.readFile(path, (typeof options === "string" ? options : options?.encoding) ?? "utf8"),
    readFileBuffer: (path) => fs.readFile(path),
    exists: async (path) => existsSync(path),
    stat: async (path) => describe(await fs.stat(path)),
    lstat: async (path) => describe(await fs.lstat(path)),
    mkdir: async (path, options) => void (await fs.mkdir(path, options)),
    mv: fs.rename,
  };
  // Scripts may not use clocks or timers. Adapters do, so their calls are marked as the host's.
  const asHost = Object.entries(calls).map(([name, call]) => [
    name,
    (...args: unknown[]) => DefenseInDepthBox.runTrustedAsync(async () => Reflect.apply(call, undefined, args)),
  ]);
  const listAll = () => readdirSync("/", { recursive: true, encoding: "utf8" }).map((path) => `/${path}`);
  return {
    ...Object.fromEntries(asHost),
    resolvePath: (base, path) => posix.resolve(base, path),
    getAllPaths: () => DefenseInDepthBox.runTrusted(listAll),
  };
}
