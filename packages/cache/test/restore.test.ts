import fs from "node:fs";
import { LocalAdapter } from "@stratafs/adapter-local";
import { DuplicatePathError } from "@stratafs/cache";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { mustNotRun, Project } from "./project.js";

const BASE = {
  edit: "AAA",
  keep: "K",
  gone: "G",
  "tree/a/b": "",
  "to-dir": "",
  "to-file/x": "",
  "to-link/x": "",
  run: "",
};

function everyKindOfChange(project: Project) {
  const { mtime } = fs.statSync(project.at("edit"));
  for (const path of ["gone", "tree", "to-dir", "to-file", "to-link"]) fs.rmSync(project.at(path), { recursive: true });
  project.write({
    edit: "BBB",
    "to-dir/f": "F",
    "to-file": "F",
    "new/large": "0123456789".repeat(250_000),
    "locked/f": "",
  });
  fs.utimesSync(project.at("edit"), mtime, mtime);
  fs.symlinkSync("../outside", project.at("to-link"));
  fs.mkdirSync(project.at("new/empty"), 0o700);
  fs.chmodSync(project.at("run"), 0o755);
  fs.chmodSync(project.at("to-dir/f"), 0o666);
  fs.chmodSync(project.at("locked"), 0o555);
}

test("a difference restores additions, edits, deletions, types, modes, links and empty directories", async () => {
  const [first, listed] = [new Project(BASE), []];
  const { digest } = await first.step({}, everyKindOfChange);
  const second = first.sibling(BASE);
  await second.step({}, mustNotRun);
  expect(second.tree()).toEqual(first.tree());

  const layer = await (await first.session()).cache.openLayer(digest);
  for (const { name } of await layer.readdir("/")) listed.push(name);
  await layer.close();
  expect(listed).toEqual([".wh.gone", ".wh.tree", "edit", "locked", "new", "run", "to-dir", "to-file", "to-link"]);
});

test("for random trees before and after, a hit gives the tree after", async () => {
  const path = fc
    .array(fc.constantFrom("a", "b", "a.b"), { minLength: 1, maxLength: 3 })
    .map((names) => names.join("/"));
  const entries = fc.array(
    fc.tuple(path, fc.constantFrom("1", "2", "link", "directory"), fc.constantFrom(0o700, 0o755)),
  );
  const make = (project: Project, tree) => {
    for (const [path, kind, mode] of tree) {
      const names = path.split("/");
      for (let count = 1; count < names.length; count++) {
        const parent = project.at(names.slice(0, count).join("/"));
        if (fs.lstatSync(parent, { throwIfNoEntry: false })?.isDirectory()) continue;
        fs.rmSync(parent, { force: true });
        fs.mkdirSync(parent);
      }
      fs.rmSync(project.at(path), { recursive: true, force: true });
      if (kind === "link") fs.symlinkSync("a", project.at(path));
      else if (kind === "directory") fs.mkdirSync(project.at(path), mode);
      else fs.writeFileSync(project.at(path), kind, { mode });
    }
  };
  const property = fc.asyncProperty(entries, entries, fc.constantFrom([], ["**"]), async (before, changes, outputs) => {
    const first = new Project();
    const second = first.sibling();
    make(first, before);
    make(second, outputs.length > 0 ? changes.toReversed() : before);
    await first.step({ outputs }, () => make(first, changes));
    await second.step({ outputs }, mustNotRun);
    expect(second.tree()).toEqual(first.tree());
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.STRATAFS_SEQUENCES ?? 25) });
});

test("outputs are captured in full, and replace what is there and nothing else", async () => {
  const options = { outputs: ["dist", "p/*/out/*.js", "!dist/mine"] };
  const first = new Project({ "dist/untouched": "U", "dist/mine/a": "first" });
  await first.step(options, { "dist/new": "N", "p/a/out/x.js": "X", "p/a/out/x.map": "", stray: "" });
  const kept = { "dist/mine/b": "second", "p/a/out/y.map": "Y", other: "O" };
  const second = first.sibling({ ...kept, "dist/stale/f": "", "dist/new": "old", "p/b/out/stale.js": "" });
  fs.chmodSync(second.at("p"), 0o700);
  fs.chmodSync(second.at("dist/stale"), 0o555);
  await second.step(options, mustNotRun);
  expect(second.files()).toEqual({ ...kept, "dist/new": "N", "dist/untouched": "U", "p/a/out/x.js": "X" });
  expect(second.tree().p).toBe("directory 700");
});

test("a restore replaces a link in an output's place, and writes nothing through it", async () => {
  const first = new Project();
  await first.step({ outputs: ["dist"] }, { "dist/f": "F" });
  const [second, outside] = [first.sibling(), first.sibling({ f: "mine" })];
  fs.symlinkSync(outside.folder, second.at("dist"));
  await second.step({ outputs: ["dist"] }, mustNotRun);
  expect([second.files(), outside.files()]).toEqual([{ "dist/f": "F" }, { f: "mine" }]);
});

test("a restore that cannot finish leaves the folder as it was", async () => {
  const options = { outputs: ["a", "z/out"] };
  const first = new Project();
  await first.step(options, { "a/f": "new", "z/out": "" });
  const second = first.sibling({ "a/f": "old", z: "a file of the user's" });
  const before = second.tree();
  await expect(second.step(options, mustNotRun)).rejects.toThrow("cannot restore '/z': it must be a directory");
  expect(second.tree()).toEqual(before);
});

test("a disk that fills during a restore leaves the folder as it was", async () => {
  const first = new Project();
  await first.step({ outputs: ["dist"] }, { "dist/a": "new", "dist/b": "new" });
  const second = first.sibling({ "dist/a": "old" });
  const before = second.tree();
  const full = Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
  const spy = vi
    .spyOn(fs, "writeFileSync")
    .mockImplementationOnce(() => {})
    .mockThrowOnce(full);
  onTestFinished(() => spy.mockRestore());
  await expect(second.step({ outputs: ["dist"] }, mustNotRun)).rejects.toBe(full);
  expect(second.tree()).toEqual(before);
});

test("an unchanged file is read once in a session, however many steps look at it", async () => {
  const project = new Project({ unchanged: "U", edited: "1" });
  const spy = vi.spyOn(fs, "openSync");
  onTestFinished(() => spy.mockRestore());
  const session = await project.session();
  await session.step({ key: "one", inputs: ["**"] }, () => project.write({ edited: "2" }));
  await session.step({ key: "two" }, () => project.write({ edited: "3" }));
  expect(spy.mock.calls.filter(([path]) => path === project.at("unchanged"))).toHaveLength(1);
});

test("equal layers are stored once, whatever their steps and times", async () => {
  const project = new Project();
  const first = await project.step({ key: "one", outputs: ["f"] }, { f: "same" });
  const second = await project.step({ key: "two", outputs: ["f"] }, () => fs.utimesSync(project.at("f"), 7, 7));
  expect(second.digest).toBe(first.digest);
  expect(project.cacheFiles("layers")).toHaveLength(1);
});

test("with portable, names that collide by case are refused at commit and at restore", async () => {
  const options = { outputs: ["out"] };
  const files = { "out/README": "", "out/readme": "" };
  const strict = new Project().sibling({}, { portable: true });
  const collision = { name: "DuplicatePathError", path: "/out/readme", existingPath: "/out/README" };
  await expect(strict.step(options, files)).rejects.toMatchObject(collision);
  await strict.sibling({}, { portable: false }).step(options, files);
  const target = strict.sibling();
  await expect(target.step(options, mustNotRun)).rejects.toMatchObject(collision);
  expect(target.tree()).toEqual({});
  await expect(strict.sibling({ Old: "" }).step({}, { old: "" })).rejects.toBeInstanceOf(DuplicatePathError);
});

test("a target that ignores case refuses a collision, and accepts a new spelling", async () => {
  const first = new Project({ name: "N" });
  await first.step({}, () => fs.renameSync(first.at("name"), first.at("NAME")));
  await first.step({ outputs: ["out"] }, { "out/a": "", "out/A": "" });
  const spy = vi.spyOn(LocalAdapter.prototype, "capabilities");
  spy.mockReturnValue({ permissions: true, symlinks: true, caseSensitive: false });
  onTestFinished(() => spy.mockRestore());
  const second = first.sibling({ name: "N" });
  await second.step({}, mustNotRun);
  await expect(second.step({ outputs: ["out"] }, mustNotRun)).rejects.toBeInstanceOf(DuplicatePathError);
  expect(second.files()).toEqual({ NAME: "N" });
});

test("the longest name can be made and deleted", async () => {
  const [old, fresh] = ["o".repeat(255), "n".repeat(255)];
  const first = new Project({ [old]: "" });
  await first.step({}, () => fs.renameSync(first.at(old), first.at(fresh)));
  const second = first.sibling({ [old]: "" });
  await second.step({}, () => fs.renameSync(second.at(old), second.at(fresh)));
  expect(second.files()).toEqual({ [fresh]: "" });
});

test("a file named like a whiteout is refused, and never becomes a deletion", async () => {
  await expect(new Project({ f: "" }).step({}, { ".wh.f": "" })).rejects.toThrow("cannot cache '/.wh.f'");
});
