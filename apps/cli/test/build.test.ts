import { once } from "node:events";
import { existsSync, rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../../packages/adapter-s3/test/server.js";
import { Folder, lines } from "./run.js";

const BUILD = ["--", "sh", "-c", "echo building; mkdir -p dist; cat src/a > dist/a"];
const STEP = "step --key build --input src/** --output dist --env MODE".split(" ");

function workspace() {
  const folder = new Folder({ "src/a": "one" });
  folder.env.STRATAFS_CACHE = new Folder().at("cache");
  return folder;
}

test("a step runs once, is restored after that, and says why it runs again", () => {
  const folder = workspace();
  expect(folder.run([...STEP, ...BUILD])).toMatchObject({
    status: 0,
    stdout: "building\n",
    stderr: expect.stringContaining("miss"),
  });
  rmSync(folder.at("dist"), { recursive: true });
  expect(folder.run([...STEP, ...BUILD])).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringMatching(/hit.*saved \d/),
  });
  expect(folder.read("dist/a")).toBe("one");

  folder.write("src/a", "two");
  expect(folder.run([...STEP, ...BUILD]).stderr).toMatch(/miss.*src\/a/);
  folder.env.MODE = "fast";
  expect(folder.run([...STEP, ...BUILD]).stderr).toMatch(/miss.*\$MODE/);
  expect(folder.run([...STEP, ...BUILD, "more"]).stderr).toMatch(/miss.*the command/);
});

test("a failure passes its status on and is not cached", () => {
  const folder = workspace();
  expect(folder.run(["step", "--", "sh", "-c", "exit 7"]).status).toBe(7);
  expect(folder.run("step -- no-such-program")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no such command"),
  });
  expect(folder.json("cache ls")).toEqual([]);
});

test("an interrupted step is not cached, even if its command ends well", async () => {
  const folder = workspace();
  const script = "process.on('SIGINT', () => process.exit()); console.log('ready'); setTimeout(() => {}, 60000)";
  const { child, ended } = folder.start(["step", "--", process.execPath, "-e", script]);
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
  expect(folder.json("cache ls")).toEqual([]);
});

test("cached steps are listed, exported as an image and pruned", () => {
  const folder = workspace();
  folder.run([...STEP, ...BUILD]);
  expect(folder.json("cache ls")).toMatchObject([{ key: "build" }]);
  folder.ok("cache export oci:image:v1 build");
  expect(folder.ok("-m oci:image:v1 cat dist/a")).toBe("one");
  expect(folder.fails("cache export other typo")).toContain("no cached step");
  expect(folder.ok("cache prune --max-age 1d")).toMatch(/^Removed 0 steps/);
  expect(folder.ok("cache prune --max-size 0")).toMatch(/^Removed 1 step /);
});

test("a mistyped --cache is no empty cache", () => {
  const folder = new Folder();
  expect(folder.fails("cache ls --cache typo")).toBe("ENOENT: cannot open the cache 'typo': no such file or directory");
  expect(existsSync(folder.at("typo"))).toBe(false);
});

test("a SQLite cache in the folder is no part of a step", () => {
  const folder = new Folder({ "t/f": "" });
  folder.ok("-m t pack [my](cache).db");
  const step = "step --cache [my](cache).db -- touch made";
  folder.run(step);
  rmSync(folder.at("made"));
  expect([folder.run(step).stderr, existsSync(folder.at("made"))]).toEqual([expect.stringContaining("hit:"), true]);
});

test("a bucket is a shared cache, a writable mount, and a place for a ZIP", async () => {
  const server = await startServer();
  onTestFinished(() => server.stop());
  const bucket = `s3://${server.bucket}`;
  const [first, second, game] = [workspace(), workspace(), Folder.example()];
  for (const folder of [first, second, game]) Object.assign(folder.env, server.env);
  const step = [...STEP, "--cache", `${bucket}/cache`, ...BUILD];
  expect([first.run(step).stdout, second.run(step).stdout, existsSync(second.at("dist/a"))]).toEqual([
    "building\n",
    "",
    true,
  ]);

  game.ok(`-w ${bucket}/games put base.zip base.zip`);
  game.ok(`-w ${bucket}/games apply`);
  expect(game.ok(`-m ${bucket}/games/base.zip ls maps`)).toBe(lines("cove.txt", "test-room.txt"));
});
