import { symlinkSync } from "node:fs";
import { join } from "node:path";
import type { WatchEvent } from "@stratafs/contract";
import { expect, test, vi } from "vitest";
import { names, open, read, scratch, start } from "./scratch.js";

test("processes that make one database together, and open and close it as they write, lose nothing", async () => {
  const { database } = scratch();
  const worker = (name: string) => `
    for (let round = 0; round < 4; round++) {
      const fs = new SqliteAdapter({ database });
      for (let index = 0; index < 10; index++) {
        await fs.mkdir("/shared/deep", { recursive: true });
        fs.sync.writeFile("/shared/${name}.tmp", "${name}");
        await fs.rename("/shared/${name}.tmp", "/shared/deep/${name}" + round + index);
        const log = await fs.open("/log", "a");
        await log.write(0, Buffer.from("${name}"));
        await log.close();
      }
      await fs.transaction(async (inner) => {
        const count = (await inner.exists("/count")) ? Number(Buffer.from(await inner.readFile("/count"))) : 0;
        await new Promise((resolve) => setTimeout(resolve, 5));
        await inner.writeFile("/count", String(count + 1));
      });
      await fs.close();
    }`;
  const ends = await Promise.all(["a", "b", "c", "d"].map((name) => start(database, worker(name))));
  expect(ends.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  const fs = open({ database });
  expect(await names(fs, "/shared/deep")).toHaveLength(160);
  expect([...(await read(fs, "/log"))].sort().join("")).toBe(
    ["a", "b", "c", "d"].map((name) => name.repeat(40)).join(""),
  );
  expect(await read(fs, "/count")).toBe("16");
});

test("a process killed in a transaction leaves what it had committed, and nothing else", async () => {
  const { database } = scratch();
  const code = `const fs = new SqliteAdapter({ database });
    await fs.writeFile("/kept", "old");
    await fs.transaction(async (inner) => {
      await inner.writeFile("/kept", "new");
      await inner.writeFile("/larger-than-the-cache", new Uint8Array(20e6));
      process.kill(process.pid, "SIGKILL");
    });`;
  expect((await start(database, code)).status).toBe("SIGKILL");
  const fs = open({ database });
  expect(await names(fs, "/")).toEqual(["kept"]);
  expect(await read(fs, "/kept")).toBe("old");
});

test("a transaction that runs out of room fails whole, even if its work catches the error and goes on", async () => {
  const { database } = scratch();
  const code = `const fs = new SqliteAdapter({ database });
    await fs.writeFile("/kept", "old");
    const outcome = fs.transaction(async (inner) => {
      await inner.writeFile("/kept", "new");
      await inner.writeFile("/huge", new Uint8Array(30e6)).catch(() => {});
      await inner.writeFile("/later", "x").catch(() => {});
    });
    console.log(await outcome.then(() => "committed", (error) => error.code));
    await fs.writeFile("/after", "fine");
    await fs.close();`;
  expect(await start(database, code, "ulimit -f 2048")).toEqual({ status: 0, output: "EIO" });
  const fs = open({ database });
  expect(await names(fs, "/")).toEqual(["after", "kept"]);
  expect(await read(fs, "/kept")).toBe("old");
});

test("another adapter in this process reads round a transaction, and its writes wait without stopping the thread", async () => {
  const { folder, database } = scratch();
  const first = open({ database });
  symlinkSync(database, join(folder, "alias.db"));
  const second = open({ database: join(folder, "alias.db") });
  await first.writeFile("/f", "old");
  let waiting: Promise<void> | undefined;
  const failing = first.transaction(async (inner) => {
    await inner.writeFile("/f", "new");
    expect(await read(second, "/f")).toBe("old");
    expect(await read(open({ database }), "/f")).toBe("old");
    expect(() => second.sync.writeFile("/g", "")).toThrow(/^EBUSY.*another adapter of this program/);
    waiting = second.writeFile("/g", "theirs");
    await new Promise((resolve) => setTimeout(resolve, 30));
    throw new Error("rolled back");
  });
  await expect(failing).rejects.toThrow("rolled back");
  await waiting;
  expect([await read(first, "/f"), await read(first, "/g")]).toEqual(["old", "theirs"]);
});

test("a write that cannot get the lock ends in EBUSY", async () => {
  const { database } = scratch();
  const impatient = open({ database, lockTimeout: 20 });
  await open({ database }).transaction(async () => {
    await expect(impatient.writeFile("/f", "")).rejects.toThrow(/^EBUSY.*locked for 20 ms/);
    await expect(impatient.transaction(() => {})).rejects.toMatchObject({ code: "EBUSY" });
  });
  await impatient.writeFile("/f", "");
});

test("a transaction within a transaction rolls back alone", async () => {
  const fs = open({ database: ":memory:" });
  await fs.transaction(async (outer) => {
    await outer.mkdir("/kept");
    const inner = outer.transaction(async (inner) => {
      await inner.mkdir("/dropped");
      await inner.writeFile("/dropped/f", "");
      throw new Error("no");
    });
    await expect(inner).rejects.toThrow("no");
    expect(await outer.exists("/dropped")).toBe(false);
  });
  expect(await names(fs, "/")).toEqual(["kept"]);
});

test("what another connection does to a directory is seen by the very next call", async () => {
  const { database } = scratch();
  const [ours, theirs] = [open({ database }), open({ database })];
  await ours.mkdir("/d");
  await ours.writeFile("/d/f", "old");
  await theirs.rename("/d", "/moved");
  await theirs.mkdir("/d", { mode: 0o700 });
  await theirs.writeFile("/d/f", "new");
  expect(await read(ours, "/d/f")).toBe("new");
  expect((await ours.stat("/d")).mode).toBe(0o700);
  await ours.writeFile("/d/g", "");
  expect(await names(theirs, "/d")).toEqual(["f", "g"]);
});

test.each([false, true])("a watcher hears of another process's change (readOnly: %s)", async (readOnly) => {
  const { database } = scratch();
  const maker = open({ database });
  await maker.mkdir("/d");
  await maker.close();
  const fs = open({ database, readOnly });
  const events: WatchEvent[] = [];
  await fs.watch("/d", (event) => events.push(event));
  await start(
    database,
    `const fs = new SqliteAdapter({ database }); await fs.writeFile("/d/f", "x"); await fs.close();`,
  );
  await vi.waitFor(() => expect(events).toContainEqual({ type: "rescan", path: "/d" }), 20_000);
  expect(await read(fs, "/d/f")).toBe("x");
});

test("only a running watch keeps a timer, and the adapter's own changes cause no rescan", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  try {
    const fs = open({ database: scratch().database });
    expect(vi.getTimerCount()).toBe(0);
    const events: WatchEvent[] = [];
    const watcher = await fs.watch("/", (event) => events.push(event));
    await fs.writeFile("/f", "x");
    await vi.advanceTimersByTimeAsync(1000);
    expect(events).toEqual([{ type: "create", path: "/f" }]);
    expect(vi.getTimerCount()).toBe(1);
    watcher.close();
    expect(vi.getTimerCount()).toBe(0);
  } finally {
    vi.useRealTimers();
  }
});
