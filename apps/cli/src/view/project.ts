import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "../errors.js";
import { parseSource, type Source, splitMountPoint } from "../sources/source.js";

export const CONFIG_FILE = "stratafs.json";

/** The options that come before the command. */
export interface Flags {
  /** `-m` and `-w`, in the order given. */
  mounts: { text: string; writable: boolean }[];
  encoding?: string | undefined;
  ignoreCase?: boolean | undefined;
}

/** One mount, as asked for. */
export interface MountSpec {
  source: Source;
  at: string;
  writable: boolean;
  name?: string | undefined;
  encoding?: string | undefined;
}

/** The mounts that a command works on, lowest first. */
export interface Project {
  /** Where the stage is kept. */
  directory: string;
  /** Whether a `stratafs.json` in `directory` gave the mounts. */
  configured: boolean;
  mounts: MountSpec[];
  caseSensitive: boolean;
}

/** The mounts that the flags name. */
export function mountsOf(flags: Flags): MountSpec[] {
  return flags.mounts.map(({ text, writable }) => {
    const { source, at } = splitMountPoint(text);
    return { source: parseSource(source), at, writable };
  });
}

/** The project that the flags describe, or else the nearest `stratafs.json`. */
export async function findProject(flags: Flags): Promise<Project> {
  const here = resolve();
  if (flags.mounts.length > 0) {
    return { directory: here, configured: false, mounts: mountsOf(flags), caseSensitive: !flags.ignoreCase };
  }
  let directory = here;
  while (!existsSync(join(directory, CONFIG_FILE))) {
    if (directory === dirname(directory)) {
      throw new UsageError("nothing is mounted. Pass -m SOURCE or -w SOURCE, or run 'stratafs init'");
    }
    directory = dirname(directory);
  }
  const { readConfig } = await import("./config.js");
  const { mounts, caseSensitive } = await readConfig(join(directory, CONFIG_FILE));
  return { directory, configured: true, mounts, caseSensitive: caseSensitive && !flags.ignoreCase };
}
