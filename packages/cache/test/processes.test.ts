import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { LocalAdapter } from "@stratafs/adapter-local";
import { S3Adapter } from "@stratafs/adapter-s3";
import { openCache } from "@stratafs/cache";
import { expect, onTestFinished, test } from "vitest";
import { freshPrefix, startServer } from "../../adapter-s3/test/server.js";
import { mustNotRun, Project, scratch } from "./project.js";

const WORKER = fileURLToPath(new URL("worker.mjs", import.meta.url));
const STEP = { key: "k", outputs: ["a", "b"] };
const BUILT = { a: "k".repeat(50_000), b: "k".repeat(50_000) };

/** What the worker printed, or "killed". */
function work(options): Promise<string> {
  const argument = JSON.stringify({ workingDirectory: scratch(), keys: ["k"], ...options });
  const env = { ...process.env, TMPDIR: scratch() };
  return promisify(execFile)(process.execPath, [WORKER, argument], { env }).then(
    ({ stdout }) => stdout.trim().replaceAll("\n", " "),
    (error) => (error.signal === "SIGKILL" ? "killed" : Promise.reject(error)),
  );
}

test("a process that dies at any point of a commit leaves a cache that works", async () => {
  let dieAt = 1;
  for (; ; dieAt++) {
    const project = new Project();
    if ((await work({ ...project.options, dieAt })) !== "killed") break;
    expect((await project.step(STEP, BUILT)).isFromCache).toBe(false);
    const other = project.sibling();
    await other.step(STEP, mustNotRun);
    expect([other.files(), other.warnings]).toEqual([BUILT, []]);
  }
  expect(dieAt).toBe(5);
});

test("a process that dies at any point of a restore leaves the folder wholly old or wholly new", {
  timeout: 180_000,
}, async () => {
  const first = new Project();
  await first.step(STEP, BUILT);
  let dieAt = 1;
  for (; ; dieAt++) {
    const project = first.sibling({ a: "old", b: "old" });
    if ((await work({ ...project.options, workingDirectory: project.folder, dieAt })) !== "killed") break;
    await new LocalAdapter({ root: project.folder }).readdir("/");
    const { a, b } = project.files();
    expect([{ a: "old", b: "old" }, BUILT]).toContainEqual({ a, b });
    await project.step(STEP, mustNotRun);
    expect(Object.keys(project.tree())).toEqual(["a", "b"]);
  }
  expect(dieAt).toBeGreaterThan(2);
});

test("processes that share a cache beside a pruner always get the right result", async () => {
  const cacheDirectory = scratch();
  const keys = [..."xyzxyzxyzxyz"];
  let running = true;
  const workers = Promise.all([1, 2, 3].map(() => work({ cacheDirectory, keys }))).finally(() => {
    running = false;
  });
  const warnings = [];
  const cache = await openCache({ cacheDirectory, onWarning: (message) => warnings.push(message) });
  let pruned = 0;
  while (running) pruned += (await cache.prune({ maxBytes: 250_000 })).steps;
  for (const output of await workers) expect(output.split(" ")).toHaveLength(keys.length);
  await cache.prune();
  for (const { digest } of await cache.list()) await (await cache.openLayer(digest)).close();
  expect([pruned > 0, warnings]).toEqual([true, []]);
});

test("two processes with separate folders share one bucket, and the second gets hits", async () => {
  const server = await startServer();
  onTestFinished(() => server.stop());
  const { endpoint, region, credentials } = server;
  const bucket = { endpoint, region, credentials, bucket: server.bucket, prefix: freshPrefix() };
  expect(await work({ bucket, keys: ["x", "y"] })).toBe("miss miss");
  expect(await work({ bucket, keys: ["x", "y", "z"] })).toBe("hit hit miss");
  const cache = await openCache({ cache: new S3Adapter(bucket) });
  expect(await cache.prune({ maxBytes: 0 })).toMatchObject({ steps: 3, layers: 3 });
  expect(await cache.list()).toEqual([]);
});
