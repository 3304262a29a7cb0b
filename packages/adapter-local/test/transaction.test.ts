import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { expect, test } from "vitest";
import { folderWith, intercept, JOURNAL, plant, systemError, text, treeOf } from "./disk.js";

const bytes = (text) => new TextEncoder().encode(text);
const tick = () => new Promise((resolve) => setTimeout(resolve, 20));

/** A group that this user may give files to, other than its own where there is one. */
const otherGroup = process.getuid() === 0 ? 4321 : (process.getgroups().at(0) ?? process.getgid());
const otherUser = process.getuid() || 1234;

test("a mixed transaction takes effect at its end, and leaves nothing behind", async () => {
  const old = { a: "A", b: "B", "d/f": "F", "d/sub/g": "G", "gone/x/y": "Y", kind: "file" };
  const root = folderWith(old);
  await new LocalAdapter({ root }).transaction(async (fs) => {
    await fs.rename("/a", "/t");
    await fs.rename("/b", "/a");
    await fs.rename("/t", "/b");
    await fs.mkdir("/n");
    await fs.rename("/d", "/n/e");
    await fs.writeFile("/n/e/sub/g", bytes("edited"));
    await fs.rename("/gone/x/y", "/n/e/y");
    await fs.rm("/gone", { recursive: true });
    await fs.rm("/kind");
    await fs.symlink("a", "/kind");
    expect(treeOf(root)).toEqual(old);
  });
  expect(treeOf(root)).toEqual({ a: "B", b: "A", "n/e/f": "F", "n/e/sub/g": "edited", "n/e/y": "Y", kind: "-> a" });
});

test.each([undefined, "link", "fchown"])("an updated file keeps its mode and owner (refused: %s)", async (refused) => {
  const root = folderWith({ f: "a longer text" });
  fs.chownSync(join(root, "f"), otherUser, otherGroup);
  fs.chmodSync(join(root, "f"), 0o766);
  if (refused) intercept(refused, () => Promise.reject(systemError("EPERM")));
  await new LocalAdapter({ root }).transaction((fs) => fs.writeFile("/f", bytes("new")));
  expect(fs.statSync(join(root, "f"))).toMatchObject({ mode: 0o100766, uid: otherUser, gid: otherGroup });
  expect(treeOf(root)).toEqual({ f: "new" });
});

test("a file that had to be overwritten in place is restored after a failure", async () => {
  const root = folderWith({ f: "a longer text", g: "" });
  fs.utimesSync(join(root, "f"), 1000, 1000);
  intercept("link", () => Promise.reject(systemError("EPERM")));
  intercept("chmod", (host) => host === join(root, "g") && Promise.reject(systemError("EIO")));
  const attempt = new LocalAdapter({ root }).transaction(async (fs) => {
    await fs.writeFile("/f", bytes("new"));
    await fs.chmod("/g", 0o700);
  });
  await expect(attempt).rejects.toMatchObject({ code: "EIO", path: "/g" });
  expect(treeOf(root)).toEqual({ f: "a longer text", g: "" });
  expect(fs.statSync(join(root, "f")).mtimeMs).toBe(1_000_000);
});

test("a handle stays on its file when a transaction rewrites it", async () => {
  const root = folderWith({ log: "old" });
  const disk = new LocalAdapter({ root });
  const handle = await disk.open("/log", "a");
  await disk.transaction((fs) => fs.writeFile("/log", "new"));
  await handle.write(0, bytes(", and more"));
  await handle.close();
  expect(treeOf(root)).toEqual({ log: "new, and more" });
});

test("new entries in a set-group-ID directory get its group", async () => {
  const root = folderWith({ shared: "/" });
  fs.chownSync(join(root, "shared"), -1, otherGroup);
  fs.chmodSync(join(root, "shared"), 0o2775);
  await new LocalAdapter({ root }).transaction(async (fs) => {
    await fs.mkdir("/shared/d");
    await fs.writeFile("/shared/d/f", bytes(""));
  });
  expect(fs.statSync(join(root, "shared/d/f")).gid).toBe(otherGroup);
});

test("the root's own mode and times can be set", async () => {
  const root = folderWith();
  await new LocalAdapter({ root }).transaction(async (fs) => {
    await fs.chmod("/", 0o750);
    await fs.utimes("/", 1000, 2000);
  });
  expect(fs.statSync(root)).toMatchObject({ mode: 0o40750, mtimeMs: 2_000_000 });
});

test("large content is written once, in a journal that no adapter shows", async () => {
  const top = folderWith({ root: "/" });
  const root = join(top, "root");
  const piece = new Uint8Array(2 ** 20).fill(7);
  const inode = await new LocalAdapter({ root }).transaction(async (inside) => {
    const file = await inside.open("/big", "w");
    for (let index = 0; index < 40; index++) await file.write(index * piece.length, piece);
    await file.close();
    const [spilled] = fs
      .readdirSync(root, { recursive: true })
      .filter((name) => fs.statSync(join(root, name)).size === 40 * piece.length);
    expect(spilled).toContain(JOURNAL);
    expect(await inside.readdir("/")).toEqual([{ name: "big", type: "file" }]);
    const other = new LocalAdapter({ root });
    expect([await other.readdir("/"), await other.exists(spilled), await other.readPlain(spilled)]).toEqual([
      [],
      false,
      undefined,
    ]);
    expect(await new LocalAdapter({ root: top }).walk("/")).toEqual([{ path: "/root", type: "directory" }]);
    return fs.statSync(join(root, spilled)).ino;
  });
  expect(fs.readdirSync(root)).toEqual(["big"]);
  expect(fs.statSync(join(root, "big"))).toMatchObject({ ino: inode, mode: 0o100644 & ~process.umask() });
  expect(fs.readFileSync(join(root, "big")).equals(Buffer.alloc(40 * piece.length, 7))).toBe(true);
});

test.each([
  ["an edit", (fs) => fs.writeFile("/d/f", bytes("ours")), { "d/f": "X" }, "/d/f"],
  ["a new file", (fs) => fs.writeFile("/n", bytes("ours")), { n: "X" }, "/n"],
  ["an edit of a removed file", (fs) => fs.rm("/d/f"), { "d/f": "X" }, "/d/f"],
  ["a file at a rename's target", (fs) => fs.rename("/d", "/n"), { n: "X" }, "/n"],
  ["a new file deep in a removed directory", (fs) => fs.rm("/d", { recursive: true }), { "d/sub/n": "X" }, "/d"],
])("%s made outside meanwhile is not overwritten", async (_name, change, outside, path) => {
  const old = { a: "A", "d/f": "F", "d/sub/g": "G" };
  const root = folderWith(old);
  const attempt = new LocalAdapter({ root }).transaction(async (fs) => {
    await fs.writeFile("/a", bytes("ours"));
    await change(fs);
    await tick();
    plant(root, outside);
  });
  await expect(attempt).rejects.toMatchObject({ code: "ESTALE", path });
  expect(treeOf(root)).toEqual({ ...old, ...outside });
});

test("a directory that has become a link meanwhile is not written through", async () => {
  const top = folderWith({ "root/d": "/", outside: "/" });
  const attempt = new LocalAdapter({ root: join(top, "root") }).transaction(async (inside) => {
    await inside.writeFile("/d/f", bytes("ours"));
    fs.rmdirSync(join(top, "root/d"));
    plant(top, { "root/d": "-> ../outside" });
  });
  await expect(attempt).rejects.toMatchObject({ code: "ESTALE" });
  expect(treeOf(top)).toEqual({ "root/d": "-> ../outside", outside: "/" });
});

test.each([JOURNAL, `${JOURNAL}/notes`])("a user's own %s works, and transactions say why they cannot", async (own) => {
  const root = folderWith({ [own]: "mine" });
  const disk = new LocalAdapter({ root });
  await disk.writeFile(own, `${text(await disk.readFile(own))}, edited`);
  expect((await disk.readdir("/")).map(({ name }) => name)).toEqual([JOURNAL]);
  const write = (fs) => fs.writeFile("/f", bytes("F"));
  await expect(disk.transaction(write)).rejects.toThrow(/needs the name '\/\.stratafs-journal'/);
  expect(treeOf(root)).toEqual({ [own]: "mine, edited" });
  await disk.rename(JOURNAL, "/renamed");
  await disk.transaction(write);
  expect(fs.readdirSync(root)).toEqual(["f", "renamed"]);
});

test("nothing new can take the journal's name", async () => {
  const root = folderWith({ f: "" });
  const disk = new LocalAdapter({ root });
  const calls = [(fs) => fs.mkdir(JOURNAL), (fs) => fs.writeFile(JOURNAL, bytes("")), (fs) => fs.rename("f", JOURNAL)];
  for (const call of calls) {
    await expect(call(disk)).rejects.toThrow(/^EINVAL.*reserved/);
    await expect(disk.transaction(call)).rejects.toThrow(/^EINVAL.*reserved/);
  }
  expect(treeOf(root)).toEqual({ f: "" });
});

test("if undoing fails too, calls are refused until it succeeds", async () => {
  const root = folderWith({ a: "A", b: "B" });
  const disk = new LocalAdapter({ root });
  let broken = false;
  const fault = intercept("rename", (_from, to) => {
    broken ||= to === join(root, "c");
    if (broken && !to.includes(JOURNAL)) throw systemError("EIO");
  });
  await expect(disk.transaction((fs) => fs.rename("/a", "/c"))).rejects.toThrow(/so did undoing it/);
  await expect(disk.readdir("/")).rejects.toThrow(/half changed/);
  fault.mockRestore();
  expect(text(await disk.readFile("/a"))).toBe("A");
  expect(treeOf(root)).toEqual({ a: "A", b: "B" });
});
