import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { FsAdapter } from "@stratafs/contract";
import { onHost } from "../errors.js";
import { STATE_FOLDER } from "../sources/open.js";
import { locationOf } from "../sources/source.js";
import type { Project } from "./project.js";

/** Makes the folder that holds stages, which git is told to ignore. */
export function makeStateFolder(directory: string): Promise<string> {
  const folder = join(directory, STATE_FOLDER);
  const ignore = join(folder, ".gitignore");
  return onHost("create", relative(".", folder), () => {
    mkdirSync(folder, { recursive: true });
    if (!statSync(ignore, { throwIfNoEntry: false })?.size) writeFileSync(ignore, "*\n");
    return folder;
  });
}

/** Opens a project's stage. Unless `create` is set, a project that never staged anything has none. */
export async function openStage(project: Project, create: boolean): Promise<FsAdapter | undefined> {
  const folder = create ? await makeStateFolder(project.directory) : join(project.directory, STATE_FOLDER);
  if (!existsSync(folder)) return undefined;
  const database = join(folder, project.configured ? "stage.sqlite" : `stage-${await fingerprint(project)}.sqlite`);
  if (!create && !existsSync(database)) return undefined;
  const { SqliteAdapter } = await import("@stratafs/adapter-sqlite");
  return onHost("open the stage", relative(".", database), () => new SqliteAdapter({ database }));
}

/** Each set of flags has a stage of its own, so that changes never land on other sources than they were made for. */
async function fingerprint({ mounts, caseSensitive }: Project): Promise<string> {
  const { createHash } = await import("node:crypto");
  const identity = mounts.map(({ source, at, writable }) => [locationOf(source), at, writable]);
  return createHash("sha256")
    .update(JSON.stringify([identity, caseSensitive]))
    .digest("hex")
    .slice(0, 16);
}
