import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { describe, expect, test } from "vitest";
import { folderWith, plant, text, treeOf } from "./disk.js";

function besideOutside(tree = {}, options = {}) {
  const top = folderWith({ "outside/s": "secret", "outside/sub/t": "T", root: "/" });
  const [root, outside] = [join(top, "root"), join(top, "outside")];
  plant(root, tree);
  return { top, root, outside, disk: new LocalAdapter({ root, ...options }) };
}

const OUTSIDE = { s: "secret", "sub/t": "T" };

test("a link in the prefix is followed by calls, and not by lookup", async () => {
  const { root, disk } = besideOutside({ "a/f": "F", l: "-> /a", r: "-> a" });
  expect((await disk.lstat("/l/f")).type).toBe("file");
  await disk.writeFile("/l/g", "G");
  expect(treeOf(join(root, "a"))).toEqual({ f: "F", g: "G" });
  expect([await disk.lookup("/r/f"), disk.sync.lookup("/r/f")]).toEqual([undefined, undefined]);
  expect([await disk.readPlain("/r/f"), disk.sync.readPlain("/r/f")]).toEqual([undefined, undefined]);
  expect(text(await disk.readPlain("/a/f"))).toBe("F");
});

test("link texts are kept, and neither realpath nor errors show the host's prefix", async () => {
  const { root, disk } = besideOutside({ f: "F", d: "/" });
  await disk.symlink("../f", "/d/up");
  await disk.symlink("/f", "/d/top");
  expect(treeOf(join(root, "d"))).toEqual({ up: "-> ../f", top: "-> /f" });
  expect([await disk.readlink("/d/top"), await disk.realpath("/d/top")]).toEqual(["/f", "/f"]);
  await expect(disk.readlink("/f")).rejects.toMatchObject({ code: "EINVAL" });
  const error = await disk.rmdir("/d").catch((error) => error);
  expect(error.message).toMatch(/^ENOTEMPTY.*'\/d'/);
  expect(error.message).not.toContain(root);
});

test("bytes are not shared with the caller", async () => {
  const { root, disk } = besideOutside();
  const buffer = new TextEncoder().encode("..abc..");
  const writing = disk.writeFile("/f", buffer.subarray(2, 5));
  buffer.fill(0);
  await writing;
  const read = await disk.readFile("/f");
  expect(read.buffer.byteLength).toBe(3);
  read.fill(0);
  expect(treeOf(root)).toEqual({ f: "abc" });
});

describe.each(["relative", "absolute"])("a link that leaves the root by a %s path", (kind) => {
  test.each(["promises", "sync", "a transaction"])("reaches nothing outside, through %s", async (way) => {
    const { root, outside, disk } = besideOutside();
    const target = kind === "absolute" ? outside : "../../outside";
    plant(root, { "d/l": `-> ${target}`, "d/file": `-> ${target}/s` });
    const attempt = async (fs) => {
      const bytes = new Uint8Array(1);
      for (const call of [
        () => fs.readFile("/d/l/s"),
        () => fs.readFile("/d/l/sub/t"),
        () => fs.readFile("/d/file"),
        () => fs.readdir("/d/l"),
        () => fs.writeFile("/d/l/new/x", bytes),
        () => fs.writeFile("/d/file", bytes),
        () => fs.chmod("/d/file", 0o777),
        () => fs.rename("/d/l/s", "/taken"),
        () => fs.rm("/d/l/sub", { recursive: true }),
      ]) {
        await expect((async () => call())()).rejects.toMatchObject({ code: "ENOENT" });
      }
      await fs.rm("/d", { recursive: true });
    };
    await (way === "a transaction" ? disk.transaction(attempt) : attempt(way === "sync" ? disk.sync : disk));
    expect([treeOf(root), treeOf(outside)]).toEqual([{}, OUTSIDE]);
  });
});

test("a directory that becomes a link after it was read is not followed", async () => {
  const { root, disk } = besideOutside({ "d/s": "mine" });
  expect(text(await disk.readFile("/d/s"))).toBe("mine");
  fs.rmSync(join(root, "d"), { recursive: true });
  plant(root, { d: "-> ../outside" });
  await expect(disk.readFile("/d/s")).rejects.toMatchObject({ code: "ENOENT" });
});

test("a host-absolute link into the root is followed, by any name of the root", async () => {
  const { top, root } = besideOutside({ "a/f": "F" });
  plant(top, { given: "-> root", other: "-> root" });
  plant(root, { real: `-> ${root}/a`, given: `-> ${top}/given/a`, other: `-> ${top}/other/a`, top: `-> ${root}` });
  const disk = new LocalAdapter({ root: join(top, "given") });
  for (const link of ["/real", "/given", "/other", "/top/a"]) expect(await disk.realpath(`${link}/f`)).toBe("/a/f");
  expect(await disk.lookup("/real")).toMatchObject({ target: `${root}/a`, leadsTo: "/a" });
});

describe("with followExternalLinks", () => {
  const following = (tree) => besideOutside(tree, { followExternalLinks: true });

  test("links that leave the root appear as what they point to, and others stay links", async () => {
    const { disk } = following({ dir: "-> ../outside", file: "-> ../outside/s", in: "-> f", f: "", lost: "-> ../no" });
    expect((await disk.walk("/")).map(({ path, type }) => `${path} ${type}`)).toEqual([
      "/dir directory",
      "/dir/s file",
      "/dir/sub directory",
      "/dir/sub/t file",
      "/f file",
      "/file file",
      "/in symlink",
      "/lost symlink",
    ]);
    expect([text(await disk.readFile("/dir/sub/t")), text(disk.sync.readFile("/file"))]).toEqual(["T", "secret"]);
  });

  test.each(["directly", "in a transaction"])("they cannot be changed %s", async (way) => {
    const { root, outside, disk } = following({ "d/dir": "-> ../../outside", "d/file": "-> ../../outside/s", f: "" });
    const bytes = new Uint8Array(1);
    const before = fs.statSync(join(outside, "s")).ctimeMs;
    for (const call of [
      (fs) => fs.writeFile("/d/file", bytes),
      (fs) => fs.writeFile("/d/dir/s", bytes),
      (fs) => fs.writeFile("/d/dir/new", bytes),
      (fs) => fs.open("/d/dir/s", "r+"),
      (fs) => fs.open("/d/dir/new", "w"),
      (fs) => fs.mkdir("/d/dir/sub/x/y", { recursive: true }),
      (fs) => fs.symlink("x", "/d/dir/new"),
      (fs) => fs.chmod("/d/file", 0o600),
      (fs) => fs.utimes("/d/dir/s", 1, 1),
      (fs) => fs.rm("/d/file"),
      (fs) => fs.rm("/d/dir", { recursive: true }),
      (fs) => fs.rename("/d/dir/s", "/taken"),
      (fs) => fs.rename("/f", "/d/dir/new"),
      (fs) => fs.rename("/f", "/d/file"),
      (fs) => fs.checkPermission("/d/file", "write"),
    ]) {
      const attempt = way === "directly" ? call(disk) : disk.transaction(call);
      await expect(attempt, String(call)).rejects.toMatchObject({ code: "EROFS" });
    }
    await disk.rm("/d", { recursive: true });
    expect([treeOf(root), treeOf(outside)]).toEqual([{ f: "" }, OUTSIDE]);
    expect(fs.statSync(join(outside, "s")).ctimeMs).toBe(before);
  });

  test("a way back into the root, or round in a circle, is a link, so a walk ends", async () => {
    const { outside, disk } = following({ up: "-> ..", f: "F" });
    plant(outside, { back: "-> ../root/f", "sub/loop": "-> .." });
    const links = (await disk.walk("/")).filter(({ type }) => type === "symlink").map(({ path }) => path);
    expect(links).toEqual(["/up/outside/back", "/up/outside/sub/loop", "/up/root"]);
    expect(await Promise.all(links.map((link) => disk.realpath(link)))).toEqual(["/f", "/up/outside", "/"]);
  });
});
