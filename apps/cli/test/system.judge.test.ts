import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { BIN, Folder } from "./run.js";

/** Mounts a disk of 1 MiB at `small`. */
function withSmallDisk(files) {
  const folder = new Folder({ big: randomBytes(3_000_000), "t/big": randomBytes(3_000_000), ...files });
  mkdirSync(folder.at("small"));
  execFileSync("mount", ["-t", "tmpfs", "-o", "size=1m", "tmpfs", folder.at("small")]);
  onTestFinished(() => void execFileSync("umount", [folder.at("small")]));
  return folder;
}

/** What the command writes to a terminal. */
function onTerminal(folder, line) {
  const command = `'${process.execPath}' '${BIN}' ${line}`;
  return spawnSync("script", ["-qec", command, "/dev/null"], { cwd: folder.path, env: folder.env, encoding: "utf8" })
    .stdout;
}

test.each(["small/o.zip", "small/o.tar", "small/o.sqlite", "small/o", "oci:small/o"])(
  "a full disk leaves no part of %s",
  (out) => {
    const folder = withSmallDisk({ "old/f": "" });
    expect(folder.fails(`-m t pack ${out}`)).toBe(`ENOSPC: cannot write '${out}': no space left`);
    expect(folder.fails(`delta old t ${out}`)).toBe(`ENOSPC: cannot write '${out}': no space left`);
    expect(readdirSync(folder.at("small"))).toEqual([]);
  },
);

test.each(["small/save", "small/save.zip", "small/save.sqlite"])(
  "a full disk leaves %s as it was, and the changes staged",
  (save) => {
    const folder = withSmallDisk({ "old/f": "old" });
    folder.ok(`-m old pack ${save}`);
    folder.ok(`-w ${save} put f`, "new");
    folder.ok(`-w ${save} put z big`);
    expect(folder.fails(`-w ${save} apply`)).toContain("ENOSPC");
    expect([folder.ok(`-m ${save} ls`), folder.ok(`-m ${save} cat f`)]).toEqual(["f\n", "old"]);
    expect(folder.ok(`-w ${save} status`)).toBe("update  /f\ncreate  /z\n");
  },
);

test("a full disk under the stage keeps what was staged before", () => {
  const folder = withSmallDisk({});
  const inside = { cwd: folder.at("small") };
  folder.run("-w ../t put f", { ...inside, input: "before" });
  for (const line of ["put f ../big", "cp big f", "put f"]) {
    expect(
      folder.fails(`-w ../t ${line}`, 1, { ...inside, input: line === "put f" ? randomBytes(3_000_000) : "" }),
    ).toContain("ENOSPC");
  }
  expect(() => folder.write("small/filler", randomBytes(3_000_000))).toThrow("ENOSPC");
  expect(folder.fails("-w ../t rm big", 1, inside)).toMatch(/^ENOSPC: cannot use the stage in '.stratafs'/);
  expect(folder.run("-w ../t cat f", inside).stdout).toBe("before");
});

test("what may not be read or written is named, and nothing is lost", () => {
  const folder = new Folder({ "secret/f": "", "t/hidden": "x", "locked/f": "", "w/f": "" });
  // Root keeps its name but loses its right to ignore modes.
  folder.wrapper = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"];
  folder.ok("-w w put new", "x");
  for (const [path, mode] of Object.entries({ secret: 0, "t/hidden": 0, locked: 0o555, w: 0o555 }))
    chmodSync(folder.at(path), mode);
  expect(folder.fails("cache ls --cache secret")).toBe("EACCES: cannot open the cache 'secret': permission denied");
  expect(folder.fails("-m secret ls")).toBe("EACCES: cannot mount 'secret': permission denied");
  for (const line of [
    "-m t/hidden ls",
    "-m t cat hidden",
    "-m t pack out.zip",
    "-m w pack locked/out.zip",
    "-w locked put g",
    "-w w put g t/hidden",
    "-w w apply",
    "step --cache locked/cache -- true",
  ]) {
    expect(folder.fails(line)).toContain("EACCES");
  }
  expect(folder.fails("init", 1, { cwd: folder.at("locked") })).toContain("EACCES");
  expect(folder.ok("-w w status")).toBe("create  /new\n");
});

test("a terminal gets colour and a progress bar, and none of a file's escape codes", () => {
  const folder = Folder.example();
  folder.ok("put f", "\x1b[2Jtext\n");
  expect(onTerminal(folder, "diff")).toContain("\x1b[32m+\\u001b[2Jtext\x1b[0m");
  expect(onTerminal(folder, "apply")).toMatch(/Applying [█░]{20} \d\/1/);
  expect(onTerminal(folder, "pack out.zip")).toMatch(/Writing [█░]{20}/);
  folder.env.NO_COLOR = "1";
  expect(onTerminal(folder, "tree")).not.toContain("\x1b");
});
