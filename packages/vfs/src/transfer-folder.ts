import { FsError, parentPath } from "@stratafs/contract";
import { type CopyOptions, copyTree } from "@stratafs/convert";
import { type Adapter, subtree } from "@stratafs/engine";
import { ifThere, type Place } from "./place.js";
import { renamed } from "./transfer-file.js";

/** A real place as an adapter of its own. */
async function treeAt({ adapter, given, path, address, mount }: Place): Promise<Adapter> {
  const found = mount === undefined ? undefined : await given.which?.(address);
  return found ? subtree(found.adapter, found.path) : subtree(adapter, path);
}

/** Copies what one folder holds into another. If the target cannot hold an entry, it fails after copying the rest. */
export async function copyFolder(from: Place, to: Place, options: CopyOptions = {}): Promise<void> {
  const [source, target] = [await from.real(), await to.real()];
  const refuse = (code: string, reason: string, cause?: unknown) =>
    new FsError(code, { path: from.path, dest: to.path, syscall: "copy", reason, cause });
  // The mount's own adapter would take the files without asking whether the stack lets it.
  if (to.mount !== undefined) throw refuse("ENOTSUP", "copy to the stack, or to the mount's own adapter");
  for (const part of source.composite?.parts() ?? [source]) {
    if (part.holds(target)) throw refuse("EINVAL", "the target is inside the source");
    if (options.mirror && target.holds(part)) throw refuse("EINVAL", "mirroring would remove the source");
  }
  await target.adapter.mkdir(target.path, { recursive: true });
  const { skipped } = await copyTree(await treeAt(source), await treeAt(target), options);
  const [first] = skipped;
  if (!first) return;
  const reason = `${skipped.length} left out, starting with '${first.path}': ${first.error.reason}`;
  throw refuse(first.error.code, reason, skipped);
}

/** Renames a folder, or else copies it and then removes what was copied. The target must be missing or empty. */
export async function moveFolder(from: Place, to: Place): Promise<void> {
  if (await renamed(from, to)) return;
  if ((await ifThere(to.adapter.readdir(to.address)))?.length) {
    throw new FsError("ENOTEMPTY", { path: from.path, dest: to.path, syscall: "rename" });
  }
  const { adapter } = from;
  await adapter.checkPermission(from.address, "write");
  await adapter.checkPermission(from.at(parentPath(from.path)).address, "write");
  const isLink = (await adapter.lstat(from.address)).type === "symlink";
  const entries = isLink ? [] : await (await treeAt(await from.real())).walk("/");
  await copyFolder(from, to);

  // Only what was there before the copy goes: anything newer, which may even be the target, stops this with ENOTEMPTY.
  for (const { path, type } of entries.reverse()) {
    await adapter[type === "directory" ? "rmdir" : "rm"](from.locate(path).address);
  }
  if (from.path !== "/") await adapter[isLink ? "rm" : "rmdir"](from.address);
}
