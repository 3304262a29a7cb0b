import assert from "node:assert/strict";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { SqliteAdapter } from "@stratafs/adapter-sqlite";
import { createLayer } from "@stratafs/core";
import type { Subject } from "./compare.js";
import { READ_ONLY_MODES, RESTRICTING_MODES } from "./generate.js";
import { applyAll, applySome, changeAndRemount, everyForm, layerOver, stageAndApply } from "./scenarios.js";
import type { Trial } from "./trial.js";

const memory = () => new MemoryAdapter();
const local = (trial: Trial) => trial.own(new LocalAdapter({ root: trial.folder() }));
// Chunks this small make most writes cross a boundary.
const sqlite = (trial: Trial) =>
  trial.own(new SqliteAdapter({ database: ":memory:", chunkSize: trial.random.pick([4096, 65_536]) }));

/** Stages, reopens the stage, rewinds to a checkpoint, applies some, reopens again and applies the rest. */
async function staged(trial: Trial, base, stage): Promise<void> {
  let layer = await layerOver(trial, base, stage);
  const reopen = async () => {
    const changes = layer.getChanges();
    trial.note("dispose of the layer, and open another on its stage");
    await layer.dispose();
    layer = trial.own(createLayer({ adapter: base, stage }));
    await layer.ready;
    await trial.check(layer, "the reopened layer");
    assert.deepEqual(layer.getChanges(), changes);
  };
  const untouched = await trial.tree();
  await trial.play(layer, "on the layer");
  await reopen();
  await rewind(trial, layer);
  await trial.play(layer, "on the layer");
  await trial.check(base, "the base before apply", untouched);
  if (trial.random.chance(50)) await applySome(trial, layer);
  await reopen();
  await applyAll(trial, layer, base);
  await reopen();
}

async function rewind(trial: Trial, layer): Promise<void> {
  const checkpoint = layer.checkpoint();
  await trial.scribble(layer, "after a checkpoint");
  trial.note("restore(checkpoint)");
  await layer.restore(checkpoint);
  await trial.check(layer, "the restored view");
}

/** Everything that is compared with Linux, by name. */
export const SUBJECTS: Record<string, Subject> = {
  memory: (trial) => everyForm(trial, memory()),
  local: (trial) => everyForm(trial, local(trial)),
  SQLite: (trial) => everyForm(trial, sqlite(trial)),

  "a layer over memory": (trial) => stageAndApply(trial, memory()),
  "a layer over local": (trial) => stageAndApply(trial, local(trial)),
  "a layer over SQLite": (trial) => stageAndApply(trial, sqlite(trial)),
  async "a layer by sync, in transactions and with checkpoints"(trial) {
    const base = memory();
    const layer = await layerOver(trial, base);
    await everyForm(trial, layer);
    await rewind(trial, layer);
    await applyAll(trial, layer, base);
  },
  "a layer with a stage in memory": (trial) => staged(trial, memory(), memory()),
  "a layer over local with a stage in SQLite": (trial) => staged(trial, local(trial), sqlite(trial)),
  async "a layer over a layer"(trial) {
    const base = memory();
    const lower = await layerOver(trial, base);
    const untouched = await trial.tree();
    await stageAndApply(trial, lower);
    await trial.check(base, "the lowest base", untouched);
    await applyAll(trial, lower, base);
  },

  "a stack of memory": (trial) =>
    changeAndRemount(trial, [memory(), memory(), memory()], (stack) => everyForm(trial, stack)),
  "a stack of local, SQLite and local": (trial) =>
    changeAndRemount(trial, [local(trial), sqlite(trial), local(trial)], (stack) => trial.play(stack, "on the stack")),
  "a layer over a stack": (trial) =>
    changeAndRemount(trial, [memory(), memory()], (stack) => stageAndApply(trial, stack)),
};

const ownMemory = () => new MemoryAdapter({ identity: { uid: process.getuid(), gid: process.getgid() } });

/**
 * What is compared with Linux as an ordinary user, with the modes that its sequences set. Staged changes get only modes
 * that leave reading allowed: a chmod that has not reached the base cannot make an entry of the base readable.
 */
export const USER_SUBJECTS: Record<string, [modes: number[], Subject]> = {
  "memory with an identity": [RESTRICTING_MODES, (trial) => everyForm(trial, ownMemory())],
  local: [
    RESTRICTING_MODES,
    async (trial) => {
      const fs = local(trial);
      await trial.play(fs, "by promises");
      await trial.play(fs.sync, "by sync");
    },
  ],
  "local in transactions": [READ_ONLY_MODES, (trial) => everyForm(trial, local(trial))],
  "a layer over memory with an identity": [READ_ONLY_MODES, (trial) => stageAndApply(trial, ownMemory())],
  "a layer over local": [READ_ONLY_MODES, (trial) => stageAndApply(trial, local(trial))],
  "a stack of local": [
    READ_ONLY_MODES,
    (trial) => changeAndRemount(trial, [local(trial), local(trial)], (stack) => trial.play(stack, "on the stack")),
  ],
};
