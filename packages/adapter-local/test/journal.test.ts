import fs from "node:fs";
import { dirname, join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { expect, test } from "vitest";
import { folderWith, intercept, JOURNAL, plant, systemError, treeOf } from "./disk.js";

const FOLDER = `${JOURNAL}/v1-000000000000-1-0.applying`;

/** A root that came with a journal, beside a folder that must stay as it is. */
function arrived(tree, actions?) {
  const top = folderWith({ "outside/s": "secret", "outside/d/t": "T", root: "/" });
  const root = join(top, "root");
  plant(root, actions ? { ...tree, [`${FOLDER}/round-0.json`]: JSON.stringify(actions) } : tree);
  if (actions) fs.utimesSync(join(root, FOLDER), 0, 0);
  const outside = () => [treeOf(join(top, "outside")), fs.readdirSync(top), fs.statSync(join(top, "outside/s")).mode];
  return { root, outside };
}

test("a journal of the first format is undone whole", async () => {
  const root = folderWith();
  fs.cpSync(new URL("fixtures/interrupted", import.meta.url), root, { recursive: true, verbatimSymlinks: true });
  // A clone keeps no times, and recovery goes by them to tell the transaction's files from later work.
  for (const path of fs.readdirSync(root, { recursive: true })) fs.lutimesSync(join(root, path), 1000, 1000);
  await new LocalAdapter({ root }).stat("/");
  expect(treeOf(root)).toEqual({ "d/f": "F", edited: "old", gone: "G", overwritten: "old", run: "R" });
  expect(fs.statSync(join(root, "run")).mode & 0o777).toBe(0o644);
});

test("a newer journal is refused untouched", async () => {
  const tree = { f: "F", [`${JOURNAL}/v2-000000000000-whatever/x`]: "X" };
  const root = folderWith(tree);
  await expect(new LocalAdapter({ root }).readFile("/f")).rejects.toThrow(/^ENOTSUP.*newer StrataFS/);
  expect(treeOf(root)).toEqual(tree);
});

test.each([
  [[{ kind: "new", path: "/../outside/s", slot: 0 }]],
  [[{ kind: "new", path: "../outside/s", slot: 0 }]],
  [[{ kind: "out", path: "/taken", slot: "../../../outside/s" }]],
  [[{ kind: "swap", path: "/taken", slot: 0, backup: "../../../outside/s" }]],
  [[{ kind: "new", path: "/", slot: 0 }]],
  [[{ kind: "out", path: `/${FOLDER}`, slot: 0 }]],
  [[{ kind: "metadata", path: "/f", before: { mode: "777" }, after: {} }]],
  [[{ kind: "other", path: "/f", slot: 0 }]],
  [[null]],
  [{}],
])("the round %j is refused untouched", async (actions) => {
  const { root, outside } = arrived({ f: "F" }, actions);
  const before = [treeOf(root), outside()];
  await expect(new LocalAdapter({ root }).readdir("/")).rejects.toThrow(/^EIO.*is damaged/);
  expect([treeOf(root), outside()]).toEqual(before);
});

test.each([false, true])("a journal's paths pass through no link (followExternalLinks: %s)", async (follow) => {
  const slots = { 1: "planted", 2: "-> ../outside", 3: "planted", 4: "planted", 5: "-> ../../../outside/s" };
  const { root, outside } = arrived(
    {
      f: "F",
      l: "-> ../outside",
      s: "-> ../outside/s",
      ...Object.fromEntries(Object.entries(slots).map(([slot, value]) => [`${FOLDER}/${slot}`, value])),
    },
    [
      { kind: "back", path: "/l/s", slot: 0 },
      { kind: "back", path: "/l/d/t", slot: 0 },
      { kind: "out", path: "/l/new", slot: 1 },
      { kind: "out", path: "/laid", slot: 2 },
      { kind: "swap", path: "/laid/s", slot: 0, backup: 3 },
      { kind: "overwrite", path: "/s", slot: 0, backup: 4, version: "", before: {} },
      { kind: "overwrite", path: "/f", slot: 0, backup: 5, version: "", before: {} },
      { kind: "metadata", path: "/s", before: { mode: 0o777 }, after: {} },
      { kind: "metadata", path: "/l/s", before: { mode: 0o777 }, after: {} },
    ],
  );
  const before = outside();
  await new LocalAdapter({ root, followExternalLinks: follow }).stat("/");
  expect(outside()).toEqual(before);
  expect(treeOf(root)).toEqual({
    f: "F",
    l: "-> ../outside",
    s: "-> ../outside/s",
    laid: "-> ../outside",
    "new.recovered-1": "planted",
    "s.recovered-1": "planted",
  });
});

test.each([
  { [JOURNAL]: "-> ../outside" },
  { [FOLDER]: "-> ../../outside" },
  { [FOLDER.replace(".applying", "")]: "-> ../../outside" },
  { [`${FOLDER}/round-0.json`]: "-> ../../../outside/s" },
])("the link %o in a journal's place leads nowhere", async (tree) => {
  const { root, outside } = arrived(tree);
  for (const path of Object.keys(tree)) fs.lutimesSync(join(root, path), 0, 0);
  if (fs.existsSync(join(root, FOLDER))) fs.lutimesSync(join(root, FOLDER), 0, 0);
  const before = outside();
  await new LocalAdapter({ root }).transaction((fs) => fs.writeFile("/f", "F")).catch(() => {});
  expect(outside()).toEqual(before);
});

test.each(["commits", "is undone"])("all that a step relies on is synced before it, when it %s", async (outcome) => {
  const root = folderWith({ a: "A", "d/f": "F", "d/sub/g": "G", gone: "", run: "" });
  const identity = (host) => fs.lstatSync(host).ino;
  const inTree = (host) => !host.includes(JOURNAL);
  /** The inodes of files and directories with changes that a power cut could lose. */
  const unsynced = new Map<number, string>();
  const dirty = (...hosts) => hosts.map((host) => unsynced.set(identity(host), host));
  const faults: string[] = [];
  const checked = new Set<string>();
  const demandSynced = (step, hosts = [...unsynced.values()]) => {
    checked.add(step);
    faults.push(...hosts.map((host) => `${host} is not synced before ${step}`));
  };
  let roundBegins = false;
  const changeTree = () => {
    if (roundBegins) demandSynced("a round's first change");
    roundBegins = false;
  };

  intercept("write", (fd) => unsynced.set(fs.fstatSync(fd).ino, "a file"));
  intercept("open", (host, flags) => flags & fs.constants.O_CREAT && dirty(dirname(host)));
  intercept("mkdir", (host) => dirty(dirname(host)));
  intercept("link", (_from, to) => dirty(dirname(to)));
  intercept("fsync", (fd) => unsynced.delete(fs.fstatSync(fd).ino));
  intercept("chmod", (host, mode) => {
    if (!inTree(host)) return;
    changeTree();
    if (outcome === "is undone" && mode === 0o700) throw systemError("EIO");
    dirty(host);
  });
  intercept("rename", (from, to) => {
    if (to.endsWith(".json")) demandSynced("a round is recorded");
    if (from.endsWith(".applying")) demandSynced("the end");
    if (inTree(from) || inTree(to)) changeTree();
    roundBegins ||= to.endsWith(".json");
    dirty(dirname(from), dirname(to));
  });
  intercept("unlink", (host) => {
    if (host.includes(".applying")) {
      demandSynced("a round is forgotten");
      roundBegins = true;
      dirty(dirname(host));
    } else if (outcome === "commits") demandSynced("clearing away");
  });

  const attempt = new LocalAdapter({ root }).transaction(async (fs) => {
    await fs.writeFile("/a", "new");
    await fs.mkdir("/n");
    await fs.rename("/d/sub", "/n/sub");
    await fs.writeFile("/n/sub/h", "new");
    await fs.rm("/gone");
    await fs.chmod("/run", 0o700);
  });
  expect(await attempt.then(() => "commits").catch(() => "is undone")).toBe(outcome);
  expect(faults).toEqual([]);
  expect(checked.size).toBe(4);
});
