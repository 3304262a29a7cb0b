import { type ChangeEntry, type ChangeType, errorCode, isWithin, normalizePath } from "@stratafs/contract";
import type { ApplyOptions, Layer } from "@stratafs/core";
import { guarded, interruption } from "../interrupts.js";
import { flush, type ListingOptions, print, printResult, tell, write } from "../terminal/output.js";
import { patchLines } from "../terminal/patch.js";
import { withProgress } from "../terminal/progress.js";
import { count, paint, type Style, visible } from "../terminal/text.js";
import { type Context, openView, type View } from "../view/view.js";

const STYLES: Partial<Record<ChangeType, Style>> = { create: "green", delete: "red", rename: "cyan" };
const NOTHING = "Nothing is staged.";

export async function status(context: Context, paths: string[], options: ListingOptions): Promise<void> {
  const changes = changesUnder(await openView(context), paths);
  await printResult(changes, options, () => (changes.length > 0 ? changes.map(changeLine) : [NOTHING]));
}

export async function diff(context: Context, paths: string[]): Promise<void> {
  const view = await openView(context);
  const { formatPatch } = await import("@stratafs/convert");
  const forReading = process.stdout.isTTY === true;
  const patch = formatPatch(changesUnder(view, paths), view.stack, view.fs, { binary: !forReading });
  if (forReading) for await (const line of patchLines(patch)) await print(line);
  else for await (const chunk of patch) await write(chunk);
}

export async function apply(context: Context, paths: string[], { force = false, dryRun = false }): Promise<void> {
  const view = await openView(context);
  const { layer } = view;
  const options = { force, paths: pathsToDecide(view, paths), signal: interruption };
  if (!layer?.getChanges().length) return print(NOTHING);
  if (![...view.specs.values()].some(({ writable }) => writable)) {
    throw new Error("no mount is writable. Keep the changes with 'stratafs diff' or 'stratafs pack OUT'");
  }
  if (dryRun) return rehearse(layer, options);
  const { applied } = await guarded(() =>
    withProgress("Applying", (onProgress) => layer.apply({ ...options, transaction: true, onProgress })),
  ).catch((error) => Promise.reject(withAdvice(error)));
  await print(`Applied ${count(applied, "change")}.`);
}

async function rehearse(layer: Layer, options: ApplyOptions): Promise<void> {
  const due = new Set<string>();
  const { errors } = await layer.apply({ ...options, dryRun: true, onProgress: ({ path }) => due.add(path) });
  for (const change of layer.getChanges()) if (due.has(change.path)) await print(changeLine(change));
  if (errors.length === 0) return print(`Would apply ${count(due.size, "change")}.`);
  await flush();
  for (const error of new Set(errors.map(({ error }) => error))) tell((withAdvice(error) as Error).message);
  process.exitCode = 1;
}

/** Words the way out of a conflict in the command's terms. */
function withAdvice(error: unknown): unknown {
  if (errorCode(error) !== "ECONFLICT") return error;
  const advice = "Pass --force to overwrite it, or discard your change with 'stratafs reset PATH'";
  return new Error((error as Error).message.replace(/ in the base meanwhile\..*$/, ` meanwhile. ${advice}`), {
    cause: error,
  });
}

export async function reset(context: Context, paths: string[]): Promise<void> {
  const view = await openView(context);
  const { layer } = view;
  const chosen = pathsToDecide(view, paths);
  const staged = layer?.getChanges().length;
  if (!layer || !staged) return print(NOTHING);
  await guarded(() => (chosen && chosen.length < staged ? revertAll(layer, chosen) : layer.reset()));
  await print(`Discarded ${count(staged - layer.getChanges().length, "change")}.`);
}

/** Reverts all the changes at these paths, or none. One that another blocks is tried again after it. */
async function revertAll(layer: Layer, paths: string[]): Promise<void> {
  const start = layer.checkpoint();
  // Deepest first: reverting a directory's rename moves what was chosen in it.
  for (let left = paths.toReversed(); left.length > 0; ) {
    const failures = new Map<string, unknown>();
    for (const path of left) {
      if (layer.getChangeDetail(path)) await layer.revert(path).catch((error) => failures.set(path, error));
    }
    if (failures.size === left.length) {
      await layer.restore(start);
      throw failures.values().next().value;
    }
    left = [...failures.keys()];
  }
}

/** The changes at or beneath the paths, and the renames from there. No paths means all. */
function changesUnder({ layer }: View, paths: string[]): ChangeEntry[] {
  const tops = paths.length > 0 ? paths.map(normalizePath) : ["/"];
  const isChosen = (path?: string) => path !== undefined && tops.some((top) => isWithin(top, path));
  return layer?.getChanges().filter(({ path, from }) => isChosen(path) || isChosen(from)) ?? [];
}

/** The paths of the chosen changes, or `undefined` for all. A mistyped path must not pass for a decision. */
function pathsToDecide(view: View, paths: string[]): string[] | undefined {
  const idle = paths.find((path) => changesUnder(view, [path]).length === 0);
  if (idle !== undefined) throw new Error(`nothing is staged at '${idle}'. See 'stratafs status'`);
  return paths.length > 0 ? changesUnder(view, paths).map(({ path }) => path) : undefined;
}

function changeLine({ type, path, entryType, from, modified }: ChangeEntry): string {
  const name = (text: string) => visible(entryType === "directory" && text !== "/" ? `${text}/` : text);
  const subject = from === undefined ? name(path) : `${name(from)} -> ${name(path)}`;
  return `${paint(STYLES[type] ?? "yellow", type.padEnd(6))}  ${subject}${modified ? " (edited)" : ""}`;
}
