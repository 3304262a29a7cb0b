import assert from "node:assert/strict";
import { createLayer } from "@stratafs/core";
import { Stack } from "@stratafs/stack";
import type { Trial } from "./trial.js";

const READ_ONLY = { read: true, write: false, delete: false };

/** Calls by promise, then by `sync`, then in a transaction that is undone and in one that is kept. */
export async function everyForm(trial: Trial, fs): Promise<void> {
  await trial.play(fs, "by promises", { keepHandles: true });
  await trial.play(fs.sync, "by sync");
  const reason = new Error("The work gave up");
  const doomed = fs.transaction(async (inner) => {
    await trial.scribble(inner, "in a transaction that fails");
    throw reason;
  });
  await assert.rejects(doomed, reason);
  await trial.check(fs, "the tree after the failed transaction");
  await fs.transaction((inner) => trial.play(inner, "in a transaction"));
  await trial.check(fs, "the tree after the transaction");
}

/** Fills an adapter, and returns a new layer over it. */
export async function layerOver(trial: Trial, base, stage?) {
  await trial.play(base, "on the base");
  const layer = trial.own(createLayer({ adapter: base, stage }));
  await layer.ready;
  return layer;
}

/** Applies, as a transaction or not, and demands that nothing fails and that the view stays as it is. */
async function apply(trial: Trial, layer, paths?: string[]): Promise<void> {
  const listed = layer.getChanges().map(({ path }) => path);
  assert.deepEqual(listed, [...new Set(listed)].sort(), "the changes are sorted, and no path appears twice");
  const options = { transaction: trial.random.chance(50), paths };
  trial.note(`apply(${JSON.stringify(options)})  // ${JSON.stringify(layer.getChanges())}`);
  const { errors } = await layer.apply(options);
  if (errors.length > 0) throw errors[0].error;
  await trial.check(layer, "the view after apply");
}

/** Applies everything, after which the base must hold the view. */
export async function applyAll(trial: Trial, layer, base): Promise<void> {
  await apply(trial, layer);
  await trial.check(base, "the base after apply");
  assert.deepEqual(layer.getChanges(), []);
}

/** Applies some of the changes, none of which may then be pending. */
export async function applySome(trial: Trial, layer): Promise<void> {
  const chosen = layer.getChanges().filter(() => trial.random.chance(35));
  if (chosen.length === 0) return;
  const paths = chosen.map(({ path }) => path);
  await apply(trial, layer, paths);
  const left = layer.getChanges().filter(({ path }) => paths.includes(path));
  assert.deepEqual(left, [], `the chosen changes are applied, but these are pending: ${JSON.stringify(left)}`);
}

/** Stages, applies all, stages more, applies some, stages more and applies the rest. */
export async function stageAndApply(trial: Trial, base): Promise<void> {
  const layer = await layerOver(trial, base);
  const untouched = await trial.tree();
  await trial.play(layer, "on the layer", { keepHandles: trial.random.chance(30) });
  await trial.check(base, "the base before apply", untouched);
  await applyAll(trial, layer, base);
  await trial.play(layer, "on the layer");
  await applySome(trial, layer);
  await trial.play(layer, "on the layer");
  await applyAll(trial, layer, base);
}

/** A stack whose last adapter is the writable one. */
export async function stackOf(trial: Trial, adapters) {
  const stack = trial.own(new Stack());
  for (const adapter of adapters) await stack.mount(adapter, adapter === adapters.at(-1) ? {} : { access: READ_ONLY });
  return stack;
}

/** Fills each adapter through a stack of those before it, so that the lower mounts hold whiteouts too. */
export async function filledStack(trial: Trial, adapters) {
  await trial.play(adapters[0], "on the lowest mount");
  for (let count = 2; count < adapters.length; count++) {
    await trial.play(await stackOf(trial, adapters.slice(0, count)), `on a stack of ${count}`);
  }
  const stack = await stackOf(trial, adapters);
  trial.note("mount a new writable adapter on top");
  await trial.check(stack, "the new stack");
  return stack;
}

/** Works on a stack, after which its lower mounts must be as they were and a remount must show the same. */
export async function changeAndRemount(trial: Trial, adapters, work): Promise<void> {
  const stack = await filledStack(trial, adapters);
  const untouched = await trial.tree();
  await work(stack);
  await trial.check(await stackOf(trial, adapters.slice(0, -1)), "the lower mounts", untouched);
  await trial.check(await stackOf(trial, adapters), "the stack mounted again");
}
