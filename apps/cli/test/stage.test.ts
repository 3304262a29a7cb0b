import { execFileSync } from "node:child_process";
import { existsSync, readlinkSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { Folder, lines } from "./run.js";

function project(files) {
  const folder = new Folder(files);
  folder.ok("init");
  return folder;
}

test("edits are staged, seen by the Look commands, and reach the disk only with apply", () => {
  const folder = project({ "a.txt": "a\n", "old/f": "f\n", "run.sh": "" });
  folder.ok("put new/deep/b.txt", "b\n");
  for (const line of [
    "mv a.txt new",
    "cp -r old copy",
    "rm -r old",
    "mkdir -p x/y",
    "ln -s run.sh link",
    "chmod +x run.sh",
  ])
    folder.ok(line);
  expect(folder.ok("status")).toBe(
    lines(
      "create  /copy/",
      "create  /copy/f",
      "create  /link",
      "create  /new/",
      "rename  /a.txt -> /new/a.txt",
      "create  /new/deep/",
      "create  /new/deep/b.txt",
      "delete  /old/",
      "chmod   /run.sh",
      "create  /x/",
      "create  /x/y/",
    ),
  );
  expect(folder.ok("cat new/a.txt new/deep/b.txt copy/f")).toBe("a\nb\nf\n");
  expect(folder.ok("which new/deep/b.txt")).toBe("(staged)\n");
  expect([folder.read("old/f"), existsSync(folder.at("new"))]).toEqual(["f\n", false]);

  expect(folder.ok("apply")).toBe("Applied 11 changes.\n");
  expect(folder.files("new")).toEqual(["a.txt", "deep/b.txt"]);
  expect([readlinkSync(folder.at("link")), statSync(folder.at("run.sh")).mode & 0o100]).toEqual(["run.sh", 0o100]);
  expect(folder.json("status")).toEqual([]);
});

test("git applies the diff, and never sees the stage", () => {
  const folder = project({ "a.txt": "one\n" });
  folder.ok("put a.txt", "two\n");
  folder.ok("put b.bin", "\0\x01");
  const git = (args, input = "") =>
    execFileSync("git", args.split(" "), { cwd: folder.path, env: folder.env, input, encoding: "utf8", stdio: "pipe" });
  git("init");
  expect(git("status --porcelain")).toBe(lines("?? a.txt", "?? stratafs.json"));
  git("apply", folder.ok("diff"));
  expect([folder.read("a.txt"), folder.read("b.bin")]).toEqual(["two\n", "\0\x01"]);
});

test("the tree never shows the stage, nor takes its name", () => {
  const folder = project({});
  folder.ok("put f", "x");
  expect(folder.ok("find")).toBe(lines("/f", "/stratafs.json"));
  expect(folder.fails("put .stratafs/x")).toContain("hidden here");
});

test("paths choose what is shown, applied and discarded", () => {
  const folder = project({});
  for (const path of ["a/1", "a/2", "b/1", "c"]) folder.ok(`put ${path}`, "x\n");
  expect(folder.ok("diff b").match(/^diff.*/gm)).toEqual(["diff --git a/b/1 b/b/1"]);
  expect(folder.ok("apply --dry-run a")).toBe(
    lines("create  /a/", "create  /a/1", "create  /a/2", "Would apply 3 changes."),
  );
  expect(existsSync(folder.at("a"))).toBe(false);
  expect(folder.ok("apply a")).toBe("Applied 3 changes.\n");
  expect(folder.ok("reset b")).toBe("Discarded 2 changes.\n");
  expect(folder.fails("reset typo")).toBe("nothing is staged at 'typo'. See 'stratafs status'");
  expect(folder.ok("status")).toBe("create  /c\n");
  expect(folder.ok("reset")).toBe("Discarded 1 change.\n");
});

test("a conflict stops the whole apply until --force", () => {
  const folder = project({ f: "base" });
  folder.ok("put a", "new");
  folder.ok("put f", "staged");
  folder.write("f", "outside");
  for (const line of ["apply --dry-run", "apply"]) expect(folder.fails(line)).toMatch(/'\/f'.*--force/);
  expect([folder.read("f"), existsSync(folder.at("a"))]).toEqual(["outside", false]);
  folder.ok("apply --force");
  expect(folder.read("f")).toBe("staged");
});

test("a command that fails stages nothing", () => {
  const folder = project({ a: "", "d/f": "" });
  expect(folder.fails("rm a missing")).toContain("ENOENT");
  expect(folder.fails("rm a d")).toBe("EISDIR: cannot remove 'd': it is a directory. Pass -r");
  expect(folder.fails("cp -r d d/inner")).toContain("into itself");
  expect(folder.fails("cp a a")).toContain("into itself");
  expect(folder.fails("put x/y nowhere")).toBe("ENOENT: cannot read 'nowhere': no such file or directory");
  expect(folder.json("status")).toEqual([]);
});

test("a file can be piped back into itself", async () => {
  const folder = project({ f: "x".repeat(3_000_000) });
  const [reader, writer] = [folder.start("cat f"), folder.start("put f")];
  writer.child.stdin.write("first");
  reader.child.stdout.pipe(writer.child.stdin);
  expect(await writer.ended).toMatchObject({ status: 0, stderr: "" });
  expect(folder.json("stat f").size).toBe(3_000_005);
});

test("each set of flags has its own stage", () => {
  const folder = new Folder({ "a/f": "", "b/f": "" });
  folder.ok("-w a rm f");
  expect(folder.ok("-w b apply")).toBe("Nothing is staged.\n");
  folder.ok("-w ./a/ apply");
  expect([folder.files("a"), folder.files("b")]).toEqual([[], ["f"]]);
});

test.each(["save.zip", "save.sqlite"])("%s takes changes, with whiteouts for what lies below", (save) => {
  const folder = Folder.example();
  folder.ok(`-m user pack ${save}`);
  folder.ok(`init --force -m base.zip -w ${save}`);
  folder.ok("rm maps/test-room.txt");
  folder.ok("cp base.zip::maps/test-room.txt maps/mine.txt");
  folder.ok("apply");
  expect(folder.ok(`-m base.zip -m ${save} ls maps`)).toBe(lines("cove.txt", "mine.txt"));
});

test("with no writable mount, apply says so and keeps the stage", () => {
  const folder = Folder.example();
  folder.ok("-m base.zip rm README.txt");
  expect(folder.fails("-m base.zip apply")).toContain("no mount is writable");
  expect(folder.ok("-m base.zip status")).toBe("delete  /README.txt\n");
});
