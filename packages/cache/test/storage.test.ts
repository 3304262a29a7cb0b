import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { LayerNotFoundError, openCache } from "@stratafs/cache";
import { expect, test } from "vitest";
import { mustNotRun, Project, scratch, snapshot } from "./project.js";

const OUT = { outputs: ["out"] };
const BAD_DISK = Object.assign(new Error("EIO: the disk failed"), { code: "EIO" });
const DAY = 86_400_000;

const DAMAGE = {
  missing: (file) => fs.rmSync(file),
  empty: (file) => fs.truncateSync(file),
  "cut short": (file) => fs.truncateSync(file, fs.statSync(file).size >> 1),
  altered: (file) =>
    fs.writeFileSync(file, fs.readFileSync(file, "latin1").replace(/payload|build/, "garbage"), "latin1"),
  "a directory": (file) => {
    fs.rmSync(file);
    fs.mkdirSync(join(file, "x"), { recursive: true });
  },
};

for (const directory of ["layers", "steps"]) {
  test.for(Object.keys(DAMAGE))(
    `a file in ${directory} that is %s is a miss with a warning, and is rewritten`,
    async (how) => {
      const project = new Project();
      await project.step(OUT, { out: "payload" });
      DAMAGE[how](project.cacheFiles(directory)[0]);
      const other = project.sibling({ out: "mine" });
      const result = await other.step(OUT, () => {
        expect(other.files()).toEqual({ out: "mine" });
        other.write({ out: "payload" });
      });
      expect(result.missReason).toMatch(/is missing or damaged$/);
      expect(other.warnings.at(-1)).toMatch(/runs again\.$/);
      const third = project.sibling();
      await third.step(OUT, mustNotRun);
      expect([third.files(), third.warnings]).toEqual([{ out: "payload" }, []]);
    },
  );
}

test("a damaged format marker or key record is a warning, and is rewritten", async () => {
  const project = new Project();
  await project.step(OUT);
  for (const file of [...project.cacheFiles("keys"), join(project.options.cacheDirectory, "stratafs-cache.json")]) {
    fs.writeFileSync(file, "null");
  }
  await project.step({ ...OUT, values: { v: "1" } });
  expect((await project.step({ ...OUT, values: { v: "2" } })).missReason).toBe("v changed");
  expect(project.warnings).toHaveLength(2);
});

test.for(["readFile", "createReadStream"])("a cache whose %s fails gives a miss with a warning", async (method) => {
  const cache = new MemoryAdapter();
  const project = new Project({}, { cache });
  await project.step(OUT, { out: "O" });
  const session = await project.session();
  cache[method] =
    method === "readFile"
      ? () => Promise.reject(BAD_DISK)
      : () => new ReadableStream({ pull: (stream) => stream.error(BAD_DISK) });
  expect((await session.step({ key: "build", ...OUT }, () => {})).isFromCache).toBe(false);
  expect(project.warnings[0]).toContain("EIO: the disk failed");
});

test("a cache that is emptied during a session fills again", async () => {
  const project = new Project();
  const session = await project.session();
  await session.step({ key: "one" }, () => {});
  const root = project.options.cacheDirectory;
  await session.step({ key: "two" }, () => {
    for (const name of fs.readdirSync(root)) fs.rmSync(join(root, name), { recursive: true });
  });
  expect((await session.cache.list()).map(({ key }) => key)).toEqual(["two"]);
  expect(fs.readFileSync(join(root, "stratafs-cache.json"), "utf8")).toBe('{"version":1}\n');
});

test("asking for a layer that is missing, damaged or no digest throws LayerNotFoundError", async () => {
  const project = new Project();
  const { digest } = await project.step(OUT, { out: "payload" });
  DAMAGE.altered(project.cacheFiles("layers")[0]);
  const [cache, target] = [await openCache(project.options), new MemoryAdapter()];
  for (const asked of [digest, `sha256:${"0".repeat(64)}`, "sha256:../x"]) {
    const error = await cache.openLayer(asked).catch((error) => error);
    expect([error instanceof LayerNotFoundError, error.digest]).toEqual([true, asked]);
    await expect(cache.exportImage([asked], target)).rejects.toBeInstanceOf(LayerNotFoundError);
  }
  expect(await target.readdir("/")).toEqual([]);
});

test("a read-only cache gives hits and stores nothing", async () => {
  const project = new Project();
  await project.step(OUT, { out: "O" });
  const root = project.options.cacheDirectory;
  const before = snapshot(root);
  const reader = new Project({}, { cache: new LocalAdapter({ root, readOnly: true }) });
  await reader.step(OUT, mustNotRun);
  expect((await reader.step({ ...OUT, key: "new" }, { out: "N" })).isFromCache).toBe(false);
  expect(snapshot(root)).toEqual(before);
});

test("a cache of a newer format is refused untouched", async () => {
  const project = new Project();
  const root = project.options.cacheDirectory;
  fs.writeFileSync(join(root, "stratafs-cache.json"), '{"version":2}');
  await expect(project.step(OUT)).rejects.toThrow("the cache has format 2");
  await expect(openCache(project.options)).rejects.toMatchObject({ code: "ENOTSUP" });
  expect(fs.readdirSync(root)).toEqual(["stratafs-cache.json"]);
});

test("a cache of format 1 still gives its hits", async () => {
  const cacheDirectory = scratch();
  fs.cpSync(new URL("fixtures/cache-1", import.meta.url), cacheDirectory, { recursive: true });
  const project = new Project({ source: "S" }, { cacheDirectory });
  fs.chmodSync(project.at("source"), 0o644);
  const session = await project.session();
  await session.step({ key: "difference" }, mustNotRun);
  await session.step({ key: "outputs", inputs: ["moved"], outputs: ["dist"], values: { tool: "1" } }, mustNotRun);
  expect(project.tree()).toEqual({
    dist: "directory 755",
    "dist/link": "link run",
    "dist/run": "file 755 R",
    moved: "file 644 S",
  });
  expect([(await session.cache.list()).length, project.warnings]).toEqual([2, []]);
});

/** A cache whose steps "a", "b" and "c" were last used three, two and one days ago. */
async function aged() {
  const project = new Project();
  let size = 0;
  for (const [index, key] of ["a", "b", "c"].entries()) {
    const result = await project.step({ ...OUT, key }, { out: key });
    const time = new Date(Date.now() - (3 - index) * DAY);
    const root = project.options.cacheDirectory;
    for (const file of [`steps/${result.id}.json`, `layers/${result.digest.slice(7)}.tar`]) {
      fs.utimesSync(join(root, file), time, time);
    }
    size = result.size;
  }
  const cache = await openCache(project.options);
  return { project, cache, size, keys: async () => (await cache.list()).map(({ key }) => key) };
}

test("maxBytes removes the steps that were used longest ago, and a hit counts as a use", async () => {
  const { project, cache, size, keys } = await aged();
  await project.step({ ...OUT, key: "a" }, mustNotRun);
  expect(await cache.prune({ maxBytes: 2 * size })).toEqual({ steps: 1, layers: 1, bytes: size });
  expect(await keys()).toEqual(["a", "c"]);
});

test("maxAge removes old steps, but no layer that another step needs", async () => {
  const { project, cache, size, keys } = await aged();
  await project.step({ ...OUT, key: "same as a" }, { out: "a" });
  expect(await cache.prune({ maxAge: 1.5 * DAY })).toEqual({ steps: 2, layers: 1, bytes: size });
  expect(await keys()).toEqual(["same as a", "c"]);
  await project.step({ ...OUT, key: "same as a" }, mustNotRun);
});

test.for([{ maxBytes: 0 }, { maxAge: 0 }])(
  "%j empties the cache, and what was pruned is a quiet miss",
  async (limits) => {
    const project = new Project();
    await project.step(OUT, { out: "O" });
    await (await openCache(project.options)).prune(limits);
    expect(["steps", "layers", "keys"].flatMap((directory) => project.cacheFiles(directory))).toEqual([]);
    expect([(await project.step(OUT)).isFromCache, project.warnings]).toEqual([false, []]);
  },
);

test("prune spares a commit in progress and files that are not ours, and clears what is long dead", async () => {
  const { project, cache, keys } = await aged();
  const plant = (path, age) => {
    const file = join(project.options.cacheDirectory, path);
    fs.writeFileSync(file, "");
    fs.utimesSync(file, new Date(Date.now() - age), new Date(Date.now() - age));
    return file;
  };
  const ofAge = (digit, age) => [
    plant(`layers/${digit.repeat(64)}.tar`, age),
    plant(`partial/${digit.repeat(36)}.part`, age),
  ];
  const files = [...ofAge("0", 0), plant("layers/notes.txt", DAY), ...ofAge("1", DAY)];
  await cache.prune();
  expect(files.map((file) => fs.existsSync(file))).toEqual([true, true, true, false, false]);
  expect(await keys()).toEqual(["c", "b", "a"]);
});

test("a limit that is no number is refused, and a missing cache is empty", async () => {
  const cache = await openCache({ cacheDirectory: join(scratch(), "none") });
  await expect(cache.prune({ maxBytes: -1 })).rejects.toThrow("maxBytes must be a number, 0 or more, but is -1");
  await expect(cache.prune({ maxAge: "7d" })).rejects.toThrow("but is '7d'");
  await expect(cache.prune({ maxAge: Number.NaN })).rejects.toBeInstanceOf(RangeError);
  expect([await cache.list(), await cache.prune({ maxBytes: 0 })]).toEqual([[], { steps: 0, layers: 0, bytes: 0 }]);
});
