// One mixed apply, and what must hold however it ends.
import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { SqliteAdapter } from "@stratafs/adapter-sqlite";
import { createLayer } from "@stratafs/core";

const OLD = {
  "/a": "644 A",
  "/b": "644 B",
  "/d": "755",
  "/d/f": "640 F",
  "/edited": "600 AAA",
  "/gone": "755",
  "/gone/x": "644 X",
  "/kind": "644 K",
  "/run": "644 R",
};

const NEW = {
  "/a": "644 B",
  "/b": "644 A",
  "/edited": "600 BBB",
  "/kind": "-> a",
  "/n": "700",
  "/n/e": "755",
  "/n/e/f": "640 moved and edited",
  "/n/g": "600 G",
  "/run": "755 R",
};

/** A base of one kind, "disk" or "sqlite", with a stage beside it in `folder`. */
export class Scenario {
  constructor(folder, kind) {
    Object.assign(this, { folder, kind, root: join(folder, "root") });
  }

  /** Runs `work` on a layer that is opened afresh, as a new process would. */
  async withLayer(work) {
    await closing(new SqliteAdapter({ database: join(this.folder, "stage.sqlite") }), async (stage) => {
      const adapter = this.kind === "disk" ? undefined : this.openBase();
      const layer = createLayer(adapter ? { adapter, stage } : { root: this.root, stage });
      try {
        await layer.ready;
        await work(layer);
      } finally {
        await layer.dispose();
        await adapter?.close();
      }
    });
  }

  openBase() {
    const { root } = this;
    return this.kind === "disk"
      ? new LocalAdapter({ root })
      : new SqliteAdapter({ database: join(root, "base.sqlite") });
  }

  /** Makes the old tree, and stages the way to the new one. */
  async prepare() {
    fs.mkdirSync(this.root, { recursive: true });
    await closing(this.openBase(), async (base) => {
      for (const [path, entry] of Object.entries(OLD)) {
        const [mode, text] = entry.split(" ");
        await (text ? base.writeFile(path, text) : base.mkdir(path));
        await base.chmod(path, Number.parseInt(mode, 8));
      }
    });
    await this.withLayer(async (layer) => {
      await layer.rename("/a", "/swap");
      await layer.rename("/b", "/a");
      await layer.rename("/swap", "/b");
      await layer.writeFile("/edited", "BBB");
      await layer.mkdir("/n", { mode: 0o700 });
      await layer.writeFile("/n/g", "G", { mode: 0o600 });
      await layer.rename("/d", "/n/e");
      await layer.writeFile("/n/e/f", "moved and edited");
      await layer.rm("/gone", { recursive: true });
      await layer.rm("/kind");
      await layer.symlink("a", "/kind");
      await layer.chmod("/run", 0o755);
      this.changes = layer.getChanges();
    });
  }

  /** Whether a base is wholly "old" or wholly "new". Anything else throws. */
  async stateOf(base) {
    const tree = await snapshot(base);
    const state = "/gone" in tree ? "old" : "new";
    assert.deepEqual(tree, state === "old" ? OLD : NEW);
    return state;
  }

  /** Checks that a layer has exactly the changes that its base lacks, and returns the state that the base is in. */
  async check(layer) {
    const state = await this.stateOf(layer.base);
    assert.equal(await this.stateOf(layer), "new");
    assert.deepEqual(layer.getChanges(), state === "old" ? this.changes : []);
    return state;
  }

  /** Does `check` on a fresh layer, then applies what is pending. Nothing of ours may be left in the root. */
  async reopenAndFinish() {
    let state;
    await this.withLayer(async (layer) => {
      state = await this.check(layer);
      const { applied } = await layer.apply({ transaction: true });
      assert.equal(applied, state === "old" ? this.changes.length : 0);
      assert.equal(await this.check(layer), "new");
    });
    assert.deepEqual(
      fs.readdirSync(this.root).filter((name) => name.startsWith(".") || name.includes("-")),
      [],
    );
    return state;
  }
}

async function closing(adapter, work) {
  try {
    await work(adapter);
  } finally {
    await adapter.close();
  }
}

async function snapshot(adapter) {
  const tree = {};
  for (const { path, type } of await adapter.walk("/")) {
    const mode = (await adapter.lstat(path)).mode.toString(8);
    if (type === "symlink") tree[path] = `-> ${await adapter.readlink(path)}`;
    else tree[path] = type === "file" ? `${mode} ${Buffer.from(await adapter.readFile(path))}` : mode;
  }
  return tree;
}
