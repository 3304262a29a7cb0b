import { ZipAdapter } from "@stratafs/adapter-zip";
import {
  baseName,
  type ChangeEntry,
  type FsAdapter,
  foldCase,
  isWhiteout,
  OPAQUE_WHITEOUT,
  parentPath,
  type WalkEntry,
} from "@stratafs/contract";
import { copyTree, type TreeOptions, writeDelta } from "@stratafs/convert";

/** Starts the next stage of a job, and gives what follows and stops it. */
type StartStage = (label: string) => Pick<TreeOptions, "onProgress" | "signal">;

/** The whole view as a ZIP. */
export function zipTree(view: FsAdapter, start: StartStage): Promise<Blob> {
  const options = start("Packing the merged tree");
  return zip(start, async (target) => {
    const [skipped] = (await copyTree(view, target, options)).skipped;
    if (skipped) throw skipped.error;
  });
}

/** A ZIP that, mounted over `before`, shows `view`. Only what `applied` and `pending` touch is compared. */
export function zipChanges(
  before: FsAdapter,
  view: FsAdapter,
  touched: { applied: WalkEntry[]; pending: ChangeEntry[] },
  start: StartStage,
): Promise<Blob> {
  const options = start("Packing the changes");
  const subtrees = new Set<string>();
  const ancestors = new Set<string>();
  const mark = (path: string, whole: boolean) => {
    if (whole) subtrees.add(foldCase(path));
    for (const directory of lineage(path)) ancestors.add(directory);
  };
  for (const { path, type } of touched.applied) {
    const name = baseName(path);
    if (name === OPAQUE_WHITEOUT) mark(parentPath(path), true);
    else if (isWhiteout(name)) mark(path.replace(/\.wh\.([^/]*)$/, "$1"), true);
    else mark(path, type !== "directory");
  }
  for (const { path, from } of touched.pending) for (const each of [path, from ?? path]) mark(each, true);

  const filter = (path: string) => ancestors.has(foldCase(path)) || lineage(path).some((each) => subtrees.has(each));
  return zip(start, (target) => writeDelta(before, view, target, { ...options, filter }));
}

/** A path and the directories above it, with case folded. */
function lineage(path: string): string[] {
  return path === "/" ? ["/"] : [foldCase(path), ...lineage(parentPath(path))];
}

async function zip(start: StartStage, fill: (target: FsAdapter) => Promise<unknown>): Promise<Blob> {
  const target = await ZipAdapter.create();
  try {
    await fill(target);
    const bytes = await target.toBytes(start("Compressing"));
    return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/zip" });
  } finally {
    await target.close({ commit: false });
  }
}
