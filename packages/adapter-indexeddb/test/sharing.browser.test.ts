import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";
import { expect, test, vi } from "vitest";
import { freshName, names, text } from "./databases.js";

function adapters(count) {
  const name = freshName();
  return Array.from({ length: count }, () => new IndexedDbAdapter({ name }));
}

test("two instances write at once, and a third lists both files", async () => {
  const [first, second, third] = adapters(3);
  await Promise.all([first.writeFile("/a", "A"), second.writeFile("/b", "B")]);
  expect(await names(third, "/")).toEqual(["a", "b"]);
});

test("twenty instances open a new database together, and give their files different ids", async () => {
  const all = adapters(20);
  await Promise.all(all.map((fs, index) => fs.writeFile(`/${index}`, `${index}`)));
  const stats = await Promise.all(all.map((_, index) => all[0].stat(`/${index}`)));
  expect(new Set(stats.map(({ id }) => id)).size).toBe(20);
});

test("a transaction is unseen until it commits, and keeps what another instance wrote beside it", async () => {
  const [ours, theirs] = adapters(2);
  await ours.transaction(async (fs) => {
    await fs.writeFile("/a", "A");
    await theirs.writeFile("/b", "B");
    expect(await names(theirs, "/")).toEqual(["b"]);
  });
  expect(await names(theirs, "/")).toEqual(["a", "b"]);
});

test.each([
  ["rewrites a file that it read", (fs) => fs.readFile("/d/f"), (fs) => fs.writeFile("/d/f", "X")],
  ["creates a file that it created", (fs) => fs.writeFile("/n", "ours"), (fs) => fs.writeFile("/n", "theirs")],
  ["fills a directory that it removed", (fs) => fs.rmdir("/empty"), (fs) => fs.writeFile("/empty/n", "")],
  ["renames a directory that it wrote in", (fs) => fs.writeFile("/d/n", ""), (fs) => fs.rename("/d", "/e")],
  ["changes a directory's mode that it saw", (fs) => fs.stat("/d"), (fs) => fs.chmod("/d", 0o700)],
])("a transaction keeps nothing if another instance %s", async (_, use, interfere) => {
  const [ours, theirs] = adapters(2);
  await Promise.all([ours.mkdir("/empty"), ours.mkdir("/d"), ours.writeFile("/d/f", "F")]);
  let theirTree = [];
  const transaction = ours.transaction(async (fs) => {
    await use(fs);
    await fs.writeFile("/result", "");
    await interfere(theirs);
    theirTree = await theirs.walk("/");
  });
  await expect(transaction).rejects.toThrow(/^EBUSY: .*another tab changed what this transaction used/);
  expect(await ours.walk("/")).toEqual(theirTree);
});

test("transactions of several instances take turns, so none fails and no count is lost", async () => {
  const all = adapters(4);
  await all[0].writeFile("/count", "0");
  const increment = async (fs) => fs.writeFile("/count", String(Number(await text(fs, "/count")) + 1));
  await Promise.all(all.flatMap((fs) => [1, 2, 3].map(() => fs.transaction(increment))));
  expect(await text(all[0], "/count")).toBe("12");
});

test("a watcher hears each change of another instance once, until it is closed", async () => {
  const [ours, theirs] = adapters(2);
  await ours.mkdir("/d");
  const [events, everything] = [[], []];
  const watcher = await ours.watch("/d", ({ type, path }) => events.push(`${type} ${path}`));
  await ours.watch("/", ({ path }) => everything.push(path));
  await theirs.writeFile("/outside", "");
  await theirs.writeFile("/d/f", "1");
  await theirs.writeFile("/d/f", "2");
  await theirs.rename("/d/f", "/d/g");
  await vi.waitFor(() => expect(events).toEqual(["create /d/f", "update /d/f", "delete /d/f", "create /d/g"]), 20_000);

  watcher.close();
  await theirs.rm("/d/g");
  await theirs.writeFile("/last", "");
  await vi.waitFor(() => expect(everything).toContain("/last"), 20_000);
  expect(events).toHaveLength(4);
});

test("another instance's very large commit is one rescan", async () => {
  const [ours, theirs] = adapters(2);
  const events = [];
  await ours.watch("/", (event) => events.push(event));
  await Promise.all(Array.from({ length: 1001 }, (_, index) => theirs.mkdir(`/${index}`)));
  await vi.waitFor(() => expect(events).toEqual([{ type: "rescan", path: "/" }]), 20_000);
});
