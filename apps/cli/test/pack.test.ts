import { chmodSync, mkdirSync, readdirSync, readlinkSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { Folder, lines } from "./run.js";

test("a tree passes through every format and loses nothing", () => {
  const folder = new Folder({ "t/bin/run": "#!/bin/sh\n", "t/é.txt": "x".repeat(2_000_000) });
  mkdirSync(folder.at("t/empty"));
  symlinkSync("bin/run", folder.at("t/link"));
  chmodSync(folder.at("t/bin/run"), 0o750);
  utimesSync(folder.at("t/bin/run"), 1e9, 1e9);
  const forms = ["t", "t.zip", "t.sqlite", "t.tar", "t.tar.gz", "oci:image:v1", "back"];
  for (const [index, out] of forms.slice(1).entries()) {
    expect(folder.ok(`-m ${forms[index]} pack ${out}`)).toBe(`Wrote ${out} with 5 entries.\n`);
  }
  expect(folder.ok("delta t back none.zip")).toBe("Wrote none.zip with 0 changes.\n");
  expect(statSync(folder.at("back/bin/run"))).toMatchObject({ mode: 0o100750, mtimeMs: 1e12 });
  expect([readlinkSync(folder.at("back/link")), readdirSync(folder.at("back/empty"))]).toEqual(["bin/run", []]);
});

test("pack takes the staged view, narrowed by --include and --exclude", () => {
  const folder = Folder.example();
  folder.ok("put maps/new.txt");
  folder.ok("pack out --include maps --include **/*.png --exclude **/{reef,lantern}.*");
  expect(folder.files("out")).toEqual(["images/harbour.png", "maps/cove.txt", "maps/new.txt"]);
  expect(folder.fails("pack none --include *.png")).toContain("nothing matches");
});

test("an output inside a mounted folder does not contain itself, and needs --force to be replaced", () => {
  const folder = new Folder({ f: "" });
  folder.ok("-m . pack out.zip");
  expect(folder.fails("-m . pack out.zip")).toBe(
    "EEXIST: cannot write 'out.zip': it already exists. Pass --force to replace it",
  );
  folder.ok("-m . pack out.zip --force");
  expect(folder.ok("-m out.zip find")).toBe("/f\n");
});

test("--force replaces a folder, but never one that holds a source", () => {
  const folder = new Folder({ "mods/a/f": "", "out/old": "" });
  folder.ok("-m mods/a pack out --force");
  for (const out of ["mods", "mods/a", "."]) expect(folder.fails(`-m mods/a pack ${out} --force`)).toContain("EBUSY");
  expect(folder.files()).toEqual(["mods/a/f", "out/f"]);
});

test.each(["patch.zip", "patch.tgz", "patch"])("a delta in %s, mounted over the old tree, shows the new", (patch) => {
  const folder = new Folder({
    "old/same": "1",
    "old/edit": "AAA",
    "old/gone/f": "",
    "new/same": "1",
    "new/edit": "BBB",
  });
  expect(folder.ok(`delta old new ${patch}`)).toBe(`Wrote ${patch} with 2 changes.\n`);
  expect(folder.ok(`-m old -m ${patch} tree`)).toBe(lines("/", `├── edit  ${patch}`, "└── same  old"));
});
