import { type FsAdapter, FsError, type SyncFsAdapter } from "@stratafs/contract";
import { defaultAdapter } from "#default-adapter";
import { Layer } from "./layer.js";

/** Options of `createLayer`. */
export interface LayerOptions {
  /** The base. In Node it defaults to the folder `root` on disk. */
  adapter?: FsAdapter | undefined;
  /** An absolute path: the folder on disk, or the directory of `adapter` that the layer shows. There it defaults to `/`. */
  root?: string | undefined;
  /** Keeps the pending changes, content included, so that they outlive the layer and the process. */
  stage?: FsAdapter | undefined;
}

type WithSync = FsAdapter & { readonly sync: SyncFsAdapter };

/** Makes a layer, at once. Over the disk, or over adapters that all have `sync`, it has `sync` too. */
export function createLayer(
  options: LayerOptions & { adapter?: WithSync; stage?: WithSync },
): Layer & { readonly sync: SyncFsAdapter };
export function createLayer(options: LayerOptions): Layer;
export function createLayer({ adapter, root, stage }: LayerOptions = {}): Layer {
  const path = root ?? "/";
  const refuse = (reason: string) =>
    new FsError("EINVAL", { path, syscall: "createLayer", action: "make a layer over", reason });
  for (const [name, given] of Object.entries({ adapter, stage })) {
    if (given && typeof given.capabilities !== "function")
      throw refuse(`\`${name}\` is no FsAdapter. Is an \`await\` missing?`);
  }
  if (stage && stage === adapter) throw refuse("the stage must be another adapter than the base");
  if (!adapter) return new Layer(defaultAdapter(root), "/", stage, root);
  if (path[0] !== "/" && !adapter.initialize) throw refuse("`root` must be absolute");
  return new Layer(adapter, path, stage);
}
