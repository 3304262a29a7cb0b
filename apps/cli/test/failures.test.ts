import { once } from "node:events";
import { openSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { Folder } from "./run.js";

test("wrong usage is one line and status 2", () => {
  const folder = new Folder();
  expect(folder.fails("ls", 2)).toBe("nothing is mounted. Pass -m SOURCE or -w SOURCE, or run 'stratafs init'");
  expect(folder.fails("statsu", 2)).toMatch(/^unknown command 'statsu' \(Did you mean .*status/);
  for (const line of [
    "-m . cat",
    "-m . tree --depth two",
    "-m . pack a.7z",
    "-w . chmod 999 f",
    "-w . mv f",
    "-m ftp://x ls",
    "--encoding x -m . ls",
    "--limit files=9 -m . ls",
    "--limit entries=many -m . ls",
    "cache prune",
  ]) {
    folder.fails(line, 2);
  }
  expect(folder.files()).toEqual([]);
});

test("an archive past a limit is refused by the name that --limit takes", () => {
  const folder = Folder.example();
  expect(folder.fails("--limit entries=2 --limit indexBytes=1M -m base.zip ls", 1)).toContain("limits.entries (2)");
  expect(folder.run("--limit entries=1k -m base.zip ls").stdout).toContain("README.txt");
});

test("help lists the commands, and each has examples", () => {
  const folder = new Folder();
  expect(folder.ok("--help")).toMatch(/Look:.*Stage:.*Decide:.*Convert:.*Build:.*Examples:/s);
  expect(folder.ok("pack --help")).toMatch(/--exclude.*Examples:\n {2}stratafs /s);
  expect(folder.ok("--version")).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("a source that is missing, of another type or damaged is named, with the cause", () => {
  const folder = Folder.example();
  folder.write("cut.zip", readFileSync(folder.at("base.zip")).subarray(0, 900));
  expect(folder.fails("-m typo.zip ls")).toBe("ENOENT: cannot mount 'typo.zip': no such file or directory");
  expect(folder.fails("-m start.mjs ls")).toBe(
    "EFTYPE: cannot mount 'start.mjs': it is not a folder, or a ZIP, TAR or SQLite file",
  );
  expect(folder.fails("-m /dev/null ls")).toContain("device, pipe or socket");
  expect(folder.fails("delta base.zip cut.zip out.zip")).toMatch(/cannot mount 'cut.zip': .*(truncated|cut)/);
  expect(folder.fails("-m s3://bucket ls")).toContain("AWS_ENDPOINT_URL");
  expect(folder.fails("cat maps")).toContain("EISDIR");
  expect(readdirSync(folder.path).filter((name) => /out|draft/.test(name))).toEqual([]);
});

test("standard output on a full disk is an error", () => {
  const message = Folder.example().fails("tree", 1, { stdio: ["pipe", openSync("/dev/full", "w"), "pipe"] });
  expect(message).toBe("ENOSPC: cannot write 'standard output': no space left");
});

test.each(["out.zip", "out.tar.gz", "out.sqlite", "out"])(
  "Ctrl-C while packing %s leaves nothing behind",
  async (out) => {
    const folder = new Folder({ "t/huge": "" });
    truncateSync(folder.at("t/huge"), 2 ** 32);
    const { child, ended } = folder.start(`-m t pack ${out}`);
    await vi.waitUntil(() => readdirSync(folder.path).length > 1, { timeout: 30_000, interval: 300 });
    child.kill("SIGINT");
    expect(await ended).toEqual({
      status: 130,
      stdout: "",
      stderr: "stratafs: interrupted; nothing was left half done\n",
    });
    expect(readdirSync(folder.path)).toEqual(["t"]);
  },
);

test.each(["-m URL pack out.zip", "delta t URL out.zip"])("Ctrl-C ends %s while the source is silent", async (line) => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  const folder = new Folder({ "t/f": "" });
  const { child, ended } = folder.start(line.replace("URL", `http://127.0.0.1:${server.address().port}/a.zip`));
  await once(server, "request");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ status: 130, stderr: "stratafs: interrupted; nothing was left half done\n" });
  expect(readdirSync(folder.path)).toEqual(["t"]);
});

test("Ctrl-C during put keeps what was staged before", async () => {
  const folder = new Folder();
  folder.ok("-w . put f", "before");
  const { child, ended } = folder.start("-w . put f");
  // More than a pipe holds, so the command is reading by the time that it drains.
  child.stdin.write(Buffer.alloc(2_000_000));
  await once(child.stdin, "drain");
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
  expect(folder.ok("-w . cat f")).toBe("before");
});
