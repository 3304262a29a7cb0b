import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { rawZip } from "../../../packages/adapter-zip/test/raw-zip.js";
import { EXAMPLE, Folder, lines } from "./run.js";

test("tree and ls -l show each file's mount", () => {
  const folder = Folder.example();
  expect(folder.ok("tree maps")).toBe(lines("/maps/", "├── cove.txt  base.zip", "└── reef.txt  patch-1.1.zip"));
  expect(folder.ok("ls -l maps")).toBe(
    lines(
      "-rw-r--r--  137  2026-03-01 12:00  base.zip       cove.txt",
      "-rw-r--r--  123  2026-04-01 12:00  patch-1.1.zip  reef.txt",
    ),
  );
  expect(folder.json("tree --depth 1").map(({ path }) => path)).toEqual([
    "/CHANGES.txt",
    "/README.txt",
    "/config",
    "/data",
    "/images",
    "/maps",
    "/saves",
  ]);
});

test("which, conflicts and mounts explain the overrides", () => {
  const folder = Folder.example();
  expect(folder.ok("which data/items.json")).toBe("patch-1.1.zip over base.zip\n");
  expect(folder.json("conflicts")).toContainEqual({
    path: "/images/harbour.png",
    winner: "night-mod",
    shadowed: ["base.zip"],
    differs: true,
  });
  expect(folder.json("-m base.zip -m base.zip:/old -w user mounts")).toEqual([
    { name: "user", at: "/", writable: true, source: "user" },
    { name: "base.zip-2", at: "/old", writable: false, source: "base.zip" },
    { name: "base.zip", at: "/", writable: false, source: "base.zip" },
  ]);
});

test("cat, stat and du read the merged tree, or one mount by name", () => {
  const folder = Folder.example();
  expect(folder.ok("cat data/items.json base.zip::data/items.json").match(/lantern.*?\d+/g)).toEqual([
    'lantern": { "price": 12',
    'lantern": { "price": 1200',
  ]);
  expect(folder.ok("ls base.zip::maps")).toBe(lines("cove.txt", "test-room.txt"));
  expect(folder.json("stat maps/reef.txt")).toMatchObject({
    type: "file",
    size: 123,
    mode: "644",
    mount: "patch-1.1.zip",
  });
  const sizes = new Folder({ "t/a/1": "123", "t/a/b/2": "45", "t/a-b/3": "6", "t/4": "7" }).ok("-m t du");
  expect(sizes).toBe(lines("5 B  2 files  /a", "1 B   1 file  /a-b", "7 B  4 files  /"));
});

test("find matches globs from the root", () => {
  const folder = Folder.example();
  expect(folder.ok("find *.txt")).toBe(lines("/CHANGES.txt", "/README.txt"));
  expect(folder.ok("find **/*.{png,ini}")).toBe(
    lines("/config/settings.ini", "/images/harbour.png", "/images/lantern.png"),
  );
  expect(folder.json("find /maps/r*")).toEqual([
    { path: "/maps/reef.txt", type: "file", size: 123, mount: "patch-1.1.zip" },
  ]);
  expect(folder.json("find nowhere/*")).toEqual([]);
});

test("globs match line breaks and parentheses in names", () => {
  const folder = new Folder({ "t/a\nb": "", "t/app/(shop)/page": "" });
  expect(folder.ok("-m t find --type file")).toBe(lines("/a\\nb", "/app/(shop)/page"));
  expect(folder.ok("-m t find app/(shop)/*")).toBe(lines("/app/(shop)/page"));
});

test("control characters in names are spelled out, in listings, JSON and errors", () => {
  const folder = new Folder({ "t/a\x1b[2J\n\u009b": "" });
  symlinkSync("\x07", folder.at("t/link"));
  expect(folder.ok("-m t ls")).toBe(lines("a\\u001b[2J\\n\\u009b", "link"));
  expect(folder.ok("-m t tree")).toContain("link -> \\u0007");
  expect(folder.ok("-m t find a* --json")).toContain('"/a\\u001b[2J\\n\\u009b"');
  expect(folder.fails(["-m", "t", "cat", "/no\x1b"])).toContain("'/no\\u001b'");
});

test("--ignore-case merges names from different mounts", () => {
  const folder = new Folder({ "a/Maps/one": "", "b/maps/two": "" });
  expect(folder.ok("--ignore-case -m a -m b ls MAPS")).toBe(lines("one", "two"));
});

test("--encoding decodes the names in an old ZIP", () => {
  const folder = new Folder({ "t/AB": "" });
  folder.ok("-m t pack old.zip");
  const zip = Buffer.from(readFileSync(folder.at("old.zip"), "latin1").replaceAll("AB", "\x82\xa0"), "latin1");
  // Clears the UTF-8 flag in both headers.
  zip[7] = 0;
  zip[zip.indexOf("PK\x01\x02") + 9] = 0;
  folder.write("old.zip", zip);
  expect(folder.ok("--encoding shift_jis -m old.zip ls")).toBe("あ\n");
});

test("a source is told by its content", () => {
  const folder = Folder.example();
  copyFileSync(folder.at("base.zip"), folder.at("base.tar"));
  folder.write("setup.exe", Buffer.concat([Buffer.alloc(2000, "MZ"), readFileSync(folder.at("base.zip"))]));
  expect(folder.ok("-m base.tar:/a -m setup.exe:/b find */README.txt")).toBe(lines("/a/README.txt", "/b/README.txt"));
});

test("a closed pipe ends the command quietly", async () => {
  const { child, ended } = new Folder({ "t/big": Buffer.alloc(20_000_000) }).start("-m t cat big");
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test.each(["--help", "ls --help", "--version"])("%s is quiet on a closed pipe", async (line) => {
  const { child, ended } = new Folder().start(line);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("work goes on, and a failure keeps its status, when nobody reads standard error", async () => {
  const folder = new Folder({ "odd.zip": rawZip([{ name: "../f", data: "F" }]) });
  const statusOf = async (line) => {
    const { child, ended } = folder.start(line);
    child.stderr.destroy();
    return (await ended).status;
  };
  expect(folder.run("-m odd.zip ls").stderr).toContain("has '..' in its name");
  expect([await statusOf("-m odd.zip pack out"), folder.read("out/f")]).toEqual([0, "F"]);
  expect(await statusOf("--no-such-option")).toBe(2);
});

test("a name over 255 bytes in an archive is shown and read, under a folder too, and a copy reports it", () => {
  const [file, directory] = [`${"文".repeat(90)}.txt`, "目".repeat(90)];
  const entries = [file, `${directory}/in.txt`, "ok.txt"].map((name) => ({ name, data: name.slice(-6) }));
  const folder = new Folder({ "long.zip": rawZip(entries), "user/mine.txt": "" });
  for (const mounts of ["-m long.zip", "-m long.zip -w user", "-m long.zip -w user --ignore-case"]) {
    expect(folder.json(`${mounts} find`).map(({ path }) => path)).toContain(`/${directory}/in.txt`);
    expect(folder.ok(`${mounts} tree`)).toContain(file);
    expect(folder.ok(`${mounts} cat ${file} ${directory}/in.txt`)).toBe("文文.txtin.txt");
    expect(folder.fails(`${mounts} cat ${file}x`)).toMatch(/^ENAMETOOLONG/);
  }
  expect(folder.run("-m long.zip pack out").stderr).toContain("ENAMETOOLONG");
});

test("the URL of a ZIP mounts", async () => {
  const server = createServer((_, response) => response.end(readFileSync(`${EXAMPLE}/base.zip`))).listen(
    0,
    "127.0.0.1",
  );
  onTestFinished(() => server.close());
  await once(server, "listening");
  const { ended } = new Folder().start(
    `-m http://127.0.0.1:${server.address().port}/game.zip?v=1:/game which game/README.txt`,
  );
  expect(await ended).toEqual({ status: 0, stdout: "game.zip\n", stderr: "" });
});

test("npm start gives the tour, or runs the command in the caller's folder", () => {
  const folder = new Folder({ "t/f": "" });
  const start = (...args) =>
    spawnSync(process.execPath, [`${EXAMPLE}/start.mjs`, ...args], {
      encoding: "utf8",
      env: { INIT_CWD: folder.path },
    });
  const tour = start();
  expect(tour).toMatchObject({ status: 0, stderr: "" });
  expect(tour.stdout).toMatch(
    /harbour.png +night-mod.*\+FISHER: Then the whole fleet.*Applied 3 changes.*home.txt +user/s,
  );
  expect(start("-m", "t", "ls").stdout).toBe("f\n");
});
