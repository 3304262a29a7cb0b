import { fork } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { LocalAdapter } from "@stratafs/adapter-local";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, intercept, JOURNAL, plant, text, treeOf } from "./disk.js";

const WRITER = fileURLToPath(new URL("writer.mjs", import.meta.url));
const OLD = { a: "A", b: "B" };
const NEW = { moved: "A", b: "new", made: "new" };

function start(...args) {
  const child = fork(WRITER, args, { execArgv: [] });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

async function halfway() {
  const root = folderWith(OLD);
  const child = start(root, "hold");
  await once(child, "message");
  return { root, child };
}

async function crashed() {
  const { root, child } = await halfway();
  child.kill("SIGKILL");
  await once(child, "exit");
  return root;
}

const folderIn = (root) => join(root, JOURNAL, fs.readdirSync(join(root, JOURNAL))[0]);

test("a live process keeps its journal however long it is silent, and an opener waits for it", async () => {
  const { root, child } = await halfway();
  child.kill("SIGSTOP");
  fs.utimesSync(folderIn(root), 0, 0);
  const impatient = new LocalAdapter({ root, lockTimeout: 50 });
  await expect(impatient.readdir("/")).rejects.toThrow(new RegExp(`^EBUSY.*process ${child.pid}`));
  expect(() => impatient.sync.readdir("/")).toThrow(/^EBUSY/);
  const reading = new LocalAdapter({ root }).readFile("/b");
  child.kill("SIGCONT");
  child.send("go on");
  expect(await once(child, "exit")).toEqual([0, null]);
  expect([text(await reading), treeOf(root)]).toEqual(["new", NEW]);
});

test("a copy of a folder in mid-commit is undone, though the process lives", async () => {
  const { root } = await halfway();
  const copy = folderWith();
  fs.cpSync(root, copy, { recursive: true, preserveTimestamps: true });
  await new LocalAdapter({ root: copy }).stat("/");
  expect(treeOf(copy)).toEqual(OLD);
});

test("a dead process is not mistaken for the one that now has its id", async () => {
  const root = await crashed();
  fs.renameSync(folderIn(root), folderIn(root).replace(/-\d+(-\w+\.applying)$/, `-${process.pid}$1`));
  expect(text(new LocalAdapter({ root }).sync.readFile("/a"))).toBe("A");
  expect(treeOf(root)).toEqual(OLD);
});

test("a worker thread keeps its journal until it is ended", async () => {
  const root = folderWith(OLD);
  const worker = new Worker(WRITER, { argv: [root, "hold"], execArgv: [] });
  await once(worker, "message");
  await expect(new LocalAdapter({ root, lockTimeout: 50 }).stat("/")).rejects.toMatchObject({ code: "EBUSY" });
  await worker.terminate();
  await new LocalAdapter({ root }).stat("/");
  expect(treeOf(root)).toEqual(OLD);
});

test("an owner on another machine counts as alive until it has been silent for long", async () => {
  const root = await crashed();
  fs.renameSync(folderIn(root), folderIn(root).replace(/\/v1-\w+/, "/v1-000000000000"));
  const disk = new LocalAdapter({ root, lockTimeout: 50 });
  fs.utimesSync(folderIn(root), new Date(), new Date());
  await expect(disk.stat("/")).rejects.toMatchObject({ code: "EBUSY" });
  fs.utimesSync(folderIn(root), 0, 0);
  await disk.stat("/");
  expect(treeOf(root)).toEqual(OLD);
});

test("a second adapter in the same process waits for the first one's commit", async () => {
  const root = folderWith(OLD);
  let reading: Promise<Uint8Array> | undefined;
  intercept("rename", async (_from, to) => {
    if (to !== join(root, "b")) return;
    expect(() => new LocalAdapter({ root }).sync.readdir("/")).toThrow(/^EBUSY/);
    reading = new LocalAdapter({ root }).readFile("/b");
    await new Promise((resolve) => setTimeout(resolve, 50));
  });
  await new LocalAdapter({ root }).transaction((fs) => fs.writeFile("/b", "new"));
  expect([text(await reading), treeOf(root)]).toEqual(["new", { a: "A", b: "new" }]);
});

test("processes that commit at once lose nothing", async () => {
  const root = folderWith({ counter: "" });
  const exits = await Promise.all(["x", "y", "z"].map((name) => once(start(root, name, "10"), "exit")));
  expect(exits.map(([status]) => status)).toEqual([0, 0, 0]);
  expect([fs.statSync(join(root, "counter")).size, fs.readdirSync(root).length]).toEqual([30, 31]);
});

test("openers that arrive together all see the old tree", async () => {
  const root = await crashed();
  const listings = await Promise.all(Array.from({ length: 6 }, () => new LocalAdapter({ root }).readdir("/")));
  expect(listings.map((entries) => entries.map(({ name }) => name).join())).toEqual(Array(6).fill("a,b"));
  expect(treeOf(root)).toEqual(OLD);
});

test("an adapter that was open before the crash undoes it before its own transaction", async () => {
  const root = folderWith(OLD);
  const disk = new LocalAdapter({ root });
  await disk.stat("/");
  const child = start(root, "hold");
  await once(child, "message");
  child.kill("SIGKILL");
  await disk.transaction((fs) => fs.rename("/a", "/c"));
  expect(treeOf(root)).toEqual({ b: "B", c: "A" });
});

test("a read-only opener reports a crash, and changes nothing", async () => {
  const root = await crashed();
  const before = treeOf(root);
  const reader = new LocalAdapter({ root, readOnly: true });
  await expect(reader.readFile("/b")).rejects.toThrow(/^EROFS.*interrupted transaction.*Open it once for writing/);
  expect(treeOf(root)).toEqual(before);
  await new LocalAdapter({ root }).stat("/");
  expect(text(await reader.readFile("/a"))).toBe("A");
});

test("what somebody wrote after the crash is set aside, not lost", async () => {
  const root = await crashed();
  plant(root, { a: "theirs", made: "edited" });
  fs.utimesSync(join(root, "made"), new Date(), new Date(Date.now() + 1000));
  await new LocalAdapter({ root }).stat("/");
  expect(treeOf(root)).toEqual({ ...OLD, "a.recovered-1": "theirs", "made.recovered-1": "edited" });
});
