import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { openImage } from "@stratafs/adapter-tar";
import { startSession } from "@stratafs/cache";
import { expect, test } from "vitest";
import { mustNotRun, Project, scratch } from "./project.js";

test("a committed layer is a hit in another folder, and says what it saved", async () => {
  const project = new Project();
  const layer = await (await project.session()).beginLayer("deps-v1");
  expect(layer.isFromCache).toBe(false);
  project.write({ "node_modules/a": "A" });
  await setTimeout(50);
  const stored = await layer.commit();
  expect(await layer.commit()).toBe(stored);
  expect(stored.duration).toBeGreaterThanOrEqual(45);

  const other = project.sibling();
  const again = await (await other.session()).beginLayer("deps-v1");
  expect([again.isFromCache, other.files()]).toEqual([true, { "node_modules/a": "A" }]);
  const hit = await again.commit();
  expect(hit).toMatchObject({ id: stored.id, digest: stored.digest, duration: stored.duration });
  expect(hit.timeSaved).toBeLessThan(stored.duration);
});

test("cancelling, disposing, failing and closing cache nothing", async () => {
  const project = new Project();
  const session = await project.session();
  const cancelled = await session.beginLayer("a");
  await cancelled.cancel();
  await expect(cancelled.commit()).rejects.toThrow("The step 'a' was cancelled");
  await (await session.beginLayer("b"))[Symbol.asyncDispose]();
  await expect(session.step({ key: "c" }, mustNotRun)).rejects.toThrow("The step ran");
  const open = await session.beginLayer("d");
  await expect(session.beginLayer("e")).rejects.toThrow("Commit or cancel the step 'd' before beginning 'e'");
  await session[Symbol.asyncDispose]();
  await expect(open.commit()).rejects.toThrow("was cancelled");
  await expect(session.beginLayer("f")).rejects.toThrow("The session is closed");
  expect([session.steps, await (await project.session()).cache.list()]).toEqual([[], []]);
});

test("any adapter can be the cache, and stays open", async () => {
  const cache = new MemoryAdapter();
  const project = new Project({}, { cache });
  await project.step({}, { f: "F" });
  await project.sibling().step({}, mustNotRun);
  expect(await cache.readdir("/layers")).toHaveLength(1);
});

test("the options must name a folder and exactly one cache", async () => {
  const [workingDirectory, cacheDirectory] = [scratch(), scratch()];
  await expect(startSession({ workingDirectory })).rejects.toThrow("Give either cacheDirectory");
  await expect(startSession({ workingDirectory, cacheDirectory, cache: new MemoryAdapter() })).rejects.toThrow(
    "either",
  );
  await expect(startSession({ cacheDirectory })).rejects.toThrow("workingDirectory must be");
  await expect(startSession({ workingDirectory, cacheDirectory: workingDirectory })).rejects.toThrow("must not be");
});

async function threeSteps() {
  const project = new Project();
  const session = await project.session();
  await session.step({ key: "one" }, () => project.write({ a: "A", gone: "", "dist/old": "" }));
  await session.step({ key: "two" }, () => fs.rmSync(project.at("gone")));
  await session.step({ key: "three", outputs: ["dist"] }, () =>
    fs.renameSync(project.at("dist/old"), project.at("dist/new")),
  );
  return session;
}

test("a session's layers mount read-only, deletions included", async () => {
  const view = await (await threeSteps()).mount();
  expect((await view.walk("/")).map(({ path }) => path)).toEqual(["/a", "/dist", "/dist/new"]);
  expect(await view.readFile("/a")).toEqual(Uint8Array.of(65));
  expect((await view.which("/dist/new")).mount).toBe("step-3");
  await expect(view.writeFile("/a", "")).rejects.toMatchObject({ code: "EROFS" });
});

test("a session exports as an image with a layer for each step", async () => {
  const [session, target] = [await threeSteps(), new MemoryAdapter()];
  await session.exportImage(target, { tag: "v1" });
  const image = await openImage(target, { tag: "v1" });
  const listings = await Promise.all(image.layers.map((layer) => layer.readdir("/")));
  expect(listings.map((entries) => entries.map(({ name }) => name))).toEqual([
    ["a", "dist", "gone"],
    [".wh.gone"],
    ["dist"],
  ]);
  const listed = (await session.cache.list()).find(({ key }) => key === "three");
  expect(listed.layers).toEqual(session.steps.map(({ digest }) => digest));
});
