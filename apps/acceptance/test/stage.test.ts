import { cpSync } from "node:fs";
import { LocalAdapter } from "@stratafs/adapter-local";
import { createLayer } from "@stratafs/core";
import { expect, test } from "vitest";
import { minimalAdapter } from "./support/minimal-adapter.js";
import { changes, dump, failure, fill, folder, intercept, memory, names, text } from "./support/trees.js";

const BASE = { "/a": "A", "/b": "B", "/d/f": "F" };

async function open(adapter, stage) {
  const layer = createLayer({ adapter, stage });
  await layer.ready;
  return layer;
}

async function edit(layer) {
  await layer.rename("/a", "/t");
  await layer.rename("/b", "/a");
  await layer.rename("/t", "/b");
  await layer.rm("/d/f");
  await layer.writeFile("/n", "N");
  await layer.writeFile("/empty", "");
}

const EDITED = { "/a": "B", "/b": "A", "/d/": "", "/empty": "", "/n": "N" };

test("changes outlive the layer, and an apply empties the stage", async () => {
  const [base, stage] = [await memory(BASE), await memory()];
  const first = await open(base, stage);
  await edit(first);
  const pending = first.getChanges();
  await first.dispose();
  const second = await open(base, stage);
  expect([second.getChanges(), await dump(second)]).toEqual([pending, EDITED]);
  await second.apply({ transaction: true });
  expect([await dump(base), (await open(base, stage)).getChanges(), await names(stage, "/.stage/content")]).toEqual([
    EDITED,
    [],
    [],
  ]);
});

test("revert, restore and reset act at once and are stored when they resolve", async () => {
  const [base, stage] = [await memory(BASE), new LocalAdapter({ root: folder() })];
  const layer = await open(base, stage);
  await layer.writeFile("/a", "one");
  await layer.writeFile("/n", "N");
  const checkpoint = layer.checkpoint();
  await layer.writeFile("/a", "two");
  for (const [rewind, expected] of [
    [() => layer.revert("/n"), { ...BASE, "/a": "two" }],
    [() => layer.reset(), BASE],
    [() => layer.restore(checkpoint), { ...BASE, "/a": "one", "/n": "N" }],
  ]) {
    const stored = rewind();
    const atOnce = changes(layer);
    await stored;
    const reopened = await open(base, stage);
    expect([changes(reopened), await dump(reopened)]).toEqual([atOnce, expected]);
  }
});

test("two layers on one stage lose nothing of each other's", async () => {
  const [base, root] = [await memory(), folder()];
  const layers = await Promise.all([0, 1].map(() => open(base, new LocalAdapter({ root }))));
  await Promise.all(
    layers.map(async (layer, who) => {
      await using log = await layer.open("/log", "a");
      for (let count = 0; count < 40; count++) {
        await layer.writeFile(`/${who}-${count % 4}`, `${count}`);
        await log.write(0, new TextEncoder().encode(`${who}`));
      }
    }),
  );
  const { "/log": log, ...files } = await dump(await open(base, new LocalAdapter({ root })));
  expect(Object.values(files)).toEqual(["36", "37", "38", "39", "36", "37", "38", "39"]);
  expect([...log].sort().join("")).toBe("0".repeat(40) + "1".repeat(40));
});

test("staging costs the same however much is pending, and rewriting leaves no growing trail", async () => {
  const home = await memory();
  let written = 0;
  const count = (method, _, bytes) => {
    written += method === "writeFile" ? bytes.length : 1;
  };
  const layer = await open(await memory(), intercept(home, count));
  const costs = [];
  for (let index = 1000; index < 1300; index++) {
    written = 0;
    await layer.writeFile(`/${index}`, "x");
    costs.push(written);
  }
  expect(Math.max(...costs)).toBeLessThan(costs[0] * 1.2);
  await layer.reset();
  for (let index = 0; index < 300; index++) await layer.writeFile("/f", `${index}`);
  expect((await names(home, "/.stage/log")).length).toBeLessThan(80);
  expect(await names(home, "/.stage/content")).toHaveLength(1);
});

test("a write that the stage cannot store fails, and changes nothing", async () => {
  let full = false;
  const refuse = (method) => {
    if (full && method === "rename") throw failure("ENOSPC");
  };
  const layer = await open(await memory(BASE), intercept(await memory(), refuse));
  await layer.writeFile("/a", "kept");
  full = true;
  await expect(layer.writeFile("/a", "lost")).rejects.toMatchObject({ code: "ENOSPC", path: "/a" });
  await expect(layer.rm("/d", { recursive: true })).rejects.toMatchObject({ code: "ENOSPC" });
  expect([await text(layer, "/a"), changes(layer)]).toEqual(["kept", ["update /a"]]);
});

test.each([false, true])(
  "if the stage is cut off after the base took the changes, nothing applies twice (transaction: %s)",
  async (transaction) => {
    const [base, home] = [await memory(BASE), await memory()];
    const untouched = base.revision();
    const cutOff = (method) => {
      if (method === "rename" && base.revision() !== untouched) throw failure("EIO");
    };
    const layer = await open(base, intercept(home, cutOff));
    await edit(layer);
    await expect(layer.apply({ transaction })).rejects.toMatchObject({ code: "EIO" });
    expect([layer.getChanges(), await dump(layer)]).toEqual([[], EDITED]);
    const reopened = await open(base, home);
    expect([reopened.getChanges(), await reopened.apply(), await dump(base)]).toEqual([
      [],
      { applied: 0, errors: [] },
      EDITED,
    ]);
  },
);

test("the stage keeps its changes until the base has flushed them", async () => {
  const stage = await memory();
  const layer = await open(
    { ...intercept(await memory(BASE), () => {}), flush: () => Promise.reject(failure("ENOSPC")) },
    stage,
  );
  await edit(layer);
  await expect(layer.apply()).rejects.toMatchObject({ code: "ENOSPC" });
  expect(await dump(await open(await memory(BASE), stage))).toEqual(EDITED);
});

test.each([
  ['{"format":2}', /ENOTSUP.*format 2/],
  ['{"format":1,"nod', /EIO.*damaged/],
])("a stage whose last entry is %s is refused untouched", async (entry, message) => {
  const stage = await memory({ "/.stage/log/1/entry.json": entry });
  await expect(open(await memory(), stage)).rejects.toThrow(message);
  expect(await dump(stage)).toEqual({ "/.stage/log/1/entry.json": entry });
});

test("a stage of format 1 opens whole, and applies", async () => {
  const root = folder();
  cpSync(new URL("fixtures/stage-1", import.meta.url), root, { recursive: true });
  const base = await fill(minimalAdapter(), BASE);
  const layer = await open(base, new LocalAdapter({ root }));
  expect(changes(layer)).toEqual([
    "chmod /b",
    "rename /c from /a modified",
    "delete /d",
    "create /n",
    "create /n/empty",
    "create /n/l",
  ]);
  expect(await layer.apply()).toEqual({ applied: 6, errors: [] });
  expect(await dump(base)).toEqual({ "/b": "B", "/c": "edited", "/n/empty": "", "/n/l": "-> ../c" });
  expect(await base.stat("/b")).toMatchObject({ mode: 0o600 });
});

test.each([false, true])(
  "a second layer that opens, writes and applies during an apply loses nothing (transaction: %s)",
  async (transaction) => {
    const [base, stage] = [await fill(new LocalAdapter({ root: folder() }), BASE), await memory()];
    const first = await open(base, stage);
    await edit(first);
    const others = [];
    const intrude = async () => {
      const second = await open(base, stage);
      await second.writeFile("/n", "newer");
      return second.apply();
    };
    expect(await first.apply({ transaction, onProgress: ({ done }) => done === 1 && others.push(intrude()) })).toEqual({
      applied: 5,
      errors: [],
    });
    expect(await Promise.all(others)).toEqual([{ applied: 1, errors: [] }]);
    expect(await dump(base)).toEqual({ ...EDITED, "/n": "newer" });
  },
);

test("a handle keeps its file through a removal that the stage could not store", async () => {
  let full = false;
  const layer = await open(
    await memory(BASE),
    intercept(await memory(), (method) => full && method === "rename" && Promise.reject(failure("ENOSPC"))),
  );
  await using handle = await layer.open("/a", "r+");
  full = true;
  await expect(layer.rm("/a")).rejects.toMatchObject({ code: "ENOSPC" });
  full = false;
  await handle.write(0, new TextEncoder().encode("Z"));
  expect(await text(layer, "/a")).toBe("Z");
});
