import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { LocalAdapter } from "@stratafs/adapter-local";
import { expect, test } from "vitest";
import { folderWith } from "./disk.js";

/** Runs a module with `root` on a tmpfs of 1 MiB, in a mount namespace of its own, and returns what it reports. */
function onSmallDisk(script, mountAt = "") {
  const root = folderWith({ inner: "/" });
  const prelude = `import fs from "node:fs"; import { LocalAdapter } from "@stratafs/adapter-local";
    const root = process.argv[1], disk = new LocalAdapter({ root });
    const report = (value) => console.log(JSON.stringify(value));`;
  const shell = 'mount -t tmpfs -o size=1m tmpfs "$1$2" && exec "$3" --input-type=module -e "$4" "$1"';
  const args = ["-rm", "sh", "-c", shell, "sh", root, mountAt, process.execPath, prelude + script];
  return JSON.parse(execFileSync("unshare", args, { cwd: fileURLToPath(new URL(".", import.meta.url)) }).toString());
}

test("a disk that fills at any point of a transaction is left as it was", () => {
  const outcomes = onSmallDisk(`
    const outcomes = new Set();
    fs.mkdirSync(root + "/d");
    fs.writeFileSync(root + "/d/f", "old");
    // One more page is free each time, so the disk fills in each file and then in each round.
    for (let free = 0; !outcomes.has("done e,filler,n"); free += 4096) {
      fs.rmSync(root + "/filler", { force: true });
      const { bavail, bsize } = fs.statfsSync(root);
      fs.writeFileSync(root + "/filler", new Uint8Array(bavail * bsize - free));
      const outcome = await disk.transaction(async (inside) => {
        await inside.rename("/d", "/e");
        await inside.writeFile("/e/f", "x".repeat(10_000));
        await inside.writeFile("/n", "new");
      }).then(() => "done", (error) => error.code + " " + fs.readFileSync(root + "/d/f", "utf8"));
      outcomes.add(outcome + " " + fs.readdirSync(root).sort());
    }
    const large = await disk.transaction((inside) => inside.writeFile("/large", new Uint8Array(2 ** 21))).catch((e) => e);
    report([...outcomes, large.code + " " + fs.readdirSync(root).sort()]);`);
  expect(outcomes).toEqual(["ENOSPC old d,filler", "done e,filler,n", "ENOSPC e,filler,n"]);
});

test("a transaction that reaches another disk inside the root is refused and undone", () => {
  const script = `
    const error = await disk.transaction(async (inside) => {
      await inside.writeFile("/a", "A");
      await inside.writeFile("/inner/b", "B");
    }).catch((error) => error);
    report([error.message, fs.readdirSync(root, { recursive: true })]);`;
  expect(onSmallDisk(script, "/inner")).toEqual([expect.stringMatching(/^EXDEV.*\/inner\/b.*another disk/), ["inner"]]);
});

test("a FIFO hangs nothing", async () => {
  const root = folderWith({ f: "F" });
  execFileSync("mkfifo", [`${root}/pipe`]);
  const disk = new LocalAdapter({ root });
  expect(await disk.walk("/")).toEqual([{ path: "/f", type: "file" }]);
  expect(() => disk.sync.readFile("/pipe")).toThrow(/^ENOENT/);
  await expect(disk.open("/pipe", "w")).rejects.toThrow(/^EEXIST.*FIFO/);
  await expect(disk.transaction((fs) => fs.writeFile("/pipe", "x"))).rejects.toThrow(/^EEXIST.*FIFO/);
});
