import { readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { bytes, names, open, read, scratch, start } from "./scratch.js";

test("an open file outlives the removal of its directory, outside the database's file", async () => {
  const { database } = scratch();
  const fs = open({ database });
  await fs.mkdir("/d/e", { recursive: true });
  await fs.writeFile("/d/e/big", new Uint8Array(2 ** 20).fill(7));
  const [first, second] = [await fs.open("/d/e/big", "r+"), await fs.open("/d/e/big")];
  await fs.rm("/d", { recursive: true });
  await first.write(2 ** 20, bytes("!"));
  await first.close();
  await fs.flush();
  expect(statSync(database).size).toBeLessThan(64 * 1024);
  expect([...(await second.read(2 ** 20 - 1, 5))]).toEqual([7, 33]);
});

test("a removal that is rolled back leaves the handle on the real file", async () => {
  const fs = open({ database: ":memory:" });
  const handle = await fs.open("/f", "w+");
  const failing = fs.transaction(async (inner) => {
    await inner.rm("/f");
    throw new Error("no");
  });
  await expect(failing).rejects.toThrow("no");
  await handle.write(0, bytes("back"));
  expect(await read(fs, "/f")).toBe("back");
  await fs.rm("/f");
  expect(await handle.read(0, 9)).toEqual(bytes("back"));
});

test("a crash while a removed file is open leaves nothing of it", async () => {
  const { folder, database } = scratch();
  const code = `const fs = new SqliteAdapter({ database });
    await fs.writeFile("/big", new Uint8Array(2 ** 21).fill(1));
    await fs.open("/big");
    await fs.rm("/big");
    process.kill(process.pid, "SIGKILL");`;
  expect((await start(database, code)).status).toBe("SIGKILL");
  const fs = open({ database });
  expect(await names(fs, "/")).toEqual([]);
  await fs.close();
  expect(readdirSync(folder)).toEqual(["files.db"]);
  expect(statSync(database).size).toBeLessThan(64 * 1024);
});

test("a handle follows another connection's rename, and after its removal never reaches another file", async () => {
  const { database } = scratch();
  const [ours, theirs] = [open({ database }), open({ database })];
  const handle = await ours.open("/a", "w+");
  await theirs.rename("/a", "/b");
  await handle.write(0, bytes("moved"));
  expect(await read(theirs, "/b")).toBe("moved");
  await theirs.rm("/b");
  await theirs.writeFile("/a", "new");
  await expect(handle.write(0, bytes("X"))).rejects.toMatchObject({ code: "ESTALE" });
  expect(await read(ours, "/a")).toBe("new");
});

test("a handle's sync moves what it wrote out of the log", async () => {
  const { database } = scratch();
  const handle = await open({ database }).open("/f", "w");
  await handle.write(0, new Uint8Array(100_000));
  expect(statSync(database).size).toBeLessThan(100_000);
  await handle.sync();
  expect(statSync(database).size).toBeGreaterThan(100_000);
});
