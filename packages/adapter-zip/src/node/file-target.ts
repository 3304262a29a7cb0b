import type { Stats } from "node:fs";
import { access, constants, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { errorCode } from "@stratafs/contract";
import { Refusal } from "@stratafs/engine";
import type { Target } from "../writing/target.js";

const unlessMissing = (error: unknown) => (errorCode(error) === "ENOENT" ? undefined : Promise.reject(error));
const identify = (stats: Stats | undefined) => stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;

/** A file that is replaced in one step, keeping its mode and any link to it. Fails now if it could not be written. */
export async function fileTarget(file: string | URL): Promise<Target> {
  const given = typeof file === "string" ? file : fileURLToPath(file);
  const path = (await realpath(given).catch(unlessMissing)) ?? join(await realpath(dirname(given)), basename(given));
  let known = await stat(path).catch(unlessMissing);
  if (known && !known.isFile()) throw new Refusal(known.isDirectory() ? "EISDIR" : "ENOTSUP");
  if (known) await access(path, constants.W_OK);
  await access(dirname(path), constants.W_OK);

  return {
    async save(chunks) {
      const temporary = join(dirname(path), `.stratafs-${crypto.randomUUID()}`);
      const output = await open(temporary, "wx", known ? 0o600 : 0o666);
      try {
        await writeFile(output, chunks);
        const current = await stat(path).catch(unlessMissing);
        if (current && identify(current) !== identify(known)) {
          const advice = "Take your version with toBytes(), or drop it with close({ commit: false })";
          throw new Refusal("ESTALE", `something else has changed '${basename(path)}' since it was opened. ${advice}`);
        }
        if (current) {
          // Only root may give a file away, and that is no reason to fail.
          await output.chown(current.uid, current.gid).catch(() => {});
          await output.chmod(current.mode);
        }
        await output.sync();
        await output.close();
        await replace(temporary, path);
      } catch (error) {
        await output.close();
        await rm(temporary, { force: true });
        throw error;
      }
      known = await stat(path);
      await syncDirectory(dirname(path));
    },
  };
}

async function replace(temporary: string, path: string): Promise<void> {
  try {
    await rename(temporary, path);
  } catch (error) {
    if (process.platform !== "win32" || errorCode(error) !== "EPERM") throw error;
    // Windows lets the archive that we hold open be moved, but not replaced.
    const aside = `${temporary}.old`;
    await rename(path, aside);
    await rename(temporary, path).catch((failure) => rename(aside, path).then(() => Promise.reject(failure)));
    await rm(aside);
  }
}

/** Makes a rename durable, where the system lets a directory be synced. */
async function syncDirectory(path: string): Promise<void> {
  const directory = await open(path).catch(() => undefined);
  await directory?.sync().catch(() => {});
  await directory?.close();
}
