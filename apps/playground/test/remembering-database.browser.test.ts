import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";
import { expect, test, vi } from "vitest";
import { RememberingDatabase } from "../src/worker/remembering-database.js";

const namesIn = (directory, count) => Array.from({ length: count }, (_, number) => `${directory}/${number}`);
const lookUp = (fs, paths) => Promise.all(paths.map((path) => fs.lookup(path)));

test("after each kind of change, lookups give what the database has", async () => {
  const name = crypto.randomUUID();
  const fs = await RememberingDatabase.open(name);
  const plain = new IndexedDbAdapter({ name });
  const paths = ["/", "/a", "/b", ...namesIn("/a", 40), ...namesIn("/b", 40)];
  const changes = [
    () => fs.mkdir("/a"),
    () => fs.writeFile("/a/39", "late in the listing"),
    () => fs.writeFile("/a/39", "shorter"),
    () => fs.chmod("/a/39", 0o600),
    async () => {
      const file = await fs.open("/a/39", "r+");
      await lookUp(fs, paths);
      await file.write(20, new Uint8Array(1));
      await file.close();
    },
    () => fs.rename("/a", "/b"),
    () => fs.symlink("/a", "/a"),
    () => fs.transaction((inner) => inner.writeFile("/b/38", "")),
    () => fs.rm("/b", { recursive: true }),
  ];
  await lookUp(fs, paths);
  for (const change of changes) {
    await change();
    const remembered = await lookUp(fs, paths);
    expect(remembered, String(change)).toEqual(await lookUp(plain, paths));
  }
  await Promise.all([fs.close(), plain.close()]);
});

test("looking up a thousand missing names one by one takes few transactions", async () => {
  const fs = await RememberingDatabase.open(crypto.randomUUID());
  await fs.mkdir("/a");
  const transaction = vi.spyOn(IDBDatabase.prototype, "transaction");
  for (const path of namesIn("/a", 1000)) expect(await fs.lookup(path)).toBeUndefined();
  expect(transaction.mock.calls.length).toBeLessThan(20);
  transaction.mockRestore();
  await fs.close();
});
