import fs from "node:fs";
import { expect, test } from "vitest";
import { mustNotRun, Project } from "./project.js";

const BUILD = { inputs: ["src/**"], outputs: ["dist"] };

async function built() {
  const project = new Project({ "src/a": "AAA", "src/.hidden/b": "B", notes: "N" });
  fs.symlinkSync("a", project.at("src/link"));
  fs.utimesSync(project.at("src/a"), 1000, 1000);
  const first = await project.step(BUILD, { "dist/out": "O" });
  expect(first).toMatchObject({ isFromCache: false, missReason: "the cache has no earlier run of this step" });
  return project;
}

const keepingTime = (project, path, text) => {
  project.write({ [path]: text });
  fs.utimesSync(project.at(path), 1000, 1000);
};

test.for([
  ["the input 'src/a' changed", (project) => keepingTime(project, "src/a", "BBB")],
  ["the input 'src/c' is new (and 1 more)", (project) => fs.renameSync(project.at("src/a"), project.at("src/c"))],
  ["the input 'src/a' is gone", (project) => fs.rmSync(project.at("src/a"))],
  ["the input 'src/a' changed", (project) => fs.chmodSync(project.at("src/a"), 0o755)],
  ["the input 'src/.hidden/b' changed", (project) => project.write({ "src/.hidden/b": "C" })],
  ["the input 'src/two\nlines' is new", (project) => project.write({ "src/two\nlines": "" })],
  [
    "the input 'src/link' changed",
    (project) => {
      fs.rmSync(project.at("src/link"));
      fs.symlinkSync("./a", project.at("src/link"));
    },
  ],
])("a changed input is a miss that says why: %j", async ([missReason, change]) => {
  const project = await built();
  change(project);
  expect(await project.step(BUILD)).toMatchObject({ isFromCache: false, missReason });
});

test("an input's time, its other mode bits, a file that is no input and the spelling of a glob do not matter", async () => {
  const project = await built();
  fs.utimesSync(project.at("src/a"), 5, 5);
  fs.chmodSync(project.at("src/a"), 0o600);
  project.write({ notes: "changed" });
  const result = await project.step({ inputs: ["./src/**"], outputs: ["dist/"] }, mustNotRun);
  expect(result).toMatchObject({ isFromCache: true, missReason: undefined });
  expect(project.warnings).toEqual([]);
});

test("the key, the globs and the values are part of the identity, and no value is stored", async () => {
  const project = await built();
  expect((await project.step({ ...BUILD, key: "other" })).isFromCache).toBe(false);
  const step = (values) => project.step({ ...BUILD, values });
  expect((await step({ $TOKEN: undefined })).isFromCache).toBe(true);
  expect((await step({ $TOKEN: "" })).missReason).toBe("$TOKEN is new");
  expect((await step({ $TOKEN: "hunter2" })).missReason).toBe("$TOKEN changed");
  expect(
    project
      .cacheFiles("keys")
      .map((file) => fs.readFileSync(file, "utf8"))
      .join(),
  ).not.toContain("hunter2");
  const wider = await project.step({ ...BUILD, outputs: ["dist", "types"] });
  expect(wider.missReason).toBe("its input, output or ignore globs changed");
});

test("any string is a safe key, and a key of its own", async () => {
  const project = new Project();
  const keys = ["", "../../out", "a/b", "A/B", "\0", "__proto__", "k".repeat(5000), "\ud800", "\ud801"];
  for (const [index, key] of keys.entries()) await project.step({ key, outputs: ["f"] }, { f: `${index}` });
  for (const [index, key] of keys.entries()) {
    await project.step({ key, outputs: ["f"] }, mustNotRun);
    expect(project.files()).toEqual({ f: `${index}` });
  }
});

test("a step depends on the steps before it", async () => {
  const project = new Project();
  const second = async (firstKey) => {
    const session = await project.session();
    await session.step({ key: firstKey, outputs: ["a"] }, () => project.write({ a: "A" }));
    return session.step({ key: "second", outputs: ["b"] }, () => project.write({ b: "B" }));
  };
  await second("one");
  expect((await second("one")).isFromCache).toBe(true);
  expect((await second("two")).missReason).toBe("an earlier step changed");
});

test("a step without outputs is a hit only over the tree that it began with", async () => {
  const project = new Project({ made: "already" });
  await project.step({}, { made: "already", more: "M" });
  const bare = project.sibling();
  const { missReason } = await bare.step({}, { made: "already", more: "M" });
  expect(missReason).toBe("the step has no outputs, and 'made' is gone");
  await project.sibling({ made: "already" }).step({}, mustNotRun);
});

test("an edit between two steps of one session is seen, though it keeps size and time", async () => {
  const run = async (project, text) => {
    const session = await project.session();
    keepingTime(project, "in", "AAA");
    await session.step({ key: "first", inputs: ["in"], outputs: ["a"] }, () => {});
    keepingTime(project, "in", text);
    return session.step({ key: "second", inputs: ["in"], outputs: ["b"] }, () => {});
  };
  const project = new Project();
  await run(project, "AAA");
  expect((await run(project, "BBB")).missReason).toBe("the input 'in' changed");
});

test("globs take braces, single stars and exclusions", async () => {
  const project = new Project({ "p/a/x.ts": "", "p/a/x.test.ts": "", "p/a/deep/y.ts": "", "lib/z": "" });
  const options = { inputs: ["{p/*/*.ts,lib}", "!**/*.test.ts"], outputs: ["out"] };
  await project.step(options);
  project.write({ "p/a/x.test.ts": "1", "p/a/deep/y.ts": "1" });
  await project.step(options, mustNotRun);
  project.write({ "p/a/x.ts": "1", "lib/z": "1" });
  expect((await project.step(options)).missReason).toBe("the input 'lib/z' changed (and 1 more)");
});

test.for(["(shop)", "[id]", "@scope+x", "a b$", "(a) (b)"])(
  "a directory called %s can be named in a glob",
  async (name) => {
    const project = new Project({ [`app/${name}/f`]: "1" });
    const options = { inputs: [`app/${name}/**`], outputs: ["out"] };
    await project.step(options);
    project.write({ [`app/${name}/f`]: "2" });
    expect((await project.step(options)).missReason).toBe(`the input 'app/${name}/f' changed`);
  },
);

test("a glob that could never match is refused or warned of", async () => {
  const project = new Project({ "real/f": "" });
  fs.symlinkSync("real", project.at("linked"));
  for (const glob of ["../x", "/abs", "a/../../x", "C:\\x"]) {
    await expect(project.step({ outputs: [glob] })).rejects.toThrow("must be relative to the working directory");
  }
  await expect(project.step({ inputs: ["src\\**"] })).rejects.toThrow("with forward slashes");
  await expect(project.step({ inputs: "src" })).rejects.toThrow("inputs must be an array");
  await expect(project.step({ inputs: ["!a"] })).rejects.toThrow("inputs only excludes");
  await expect(project.step({ inputs: ["linked/**"] })).rejects.toThrow("globs do not follow links");
  await project.step({ inputs: ["scr/**"] });
  expect(project.warnings).toEqual(["The inputs of the step 'build' match nothing: scr/**"]);
});

test("an existing .git, ignored paths and a cache inside the folder are neither inputs nor results", async () => {
  const project = new Project({ ".git/index": "1", "logs/a": "1" }, { ignore: ["logs"] });
  project.options.cacheDirectory = project.at("tmp/cache");
  await project.step({}, { made: "M", "logs/b": "1" });
  for (const path of ["made", "logs"]) fs.rmSync(project.at(path), { recursive: true });
  project.write({ ".git/index": "2" });
  await project.step({}, mustNotRun);
  expect(Object.keys(project.files()).filter((path) => !path.startsWith("tmp/cache/"))).toEqual([".git/index", "made"]);
});

test("a .git that the step makes is captured, and a glob may name what is ignored", async () => {
  const project = new Project();
  await project.step({}, { ".git/HEAD": "main" });
  const clone = project.sibling();
  await clone.step({}, mustNotRun);
  const options = { key: "stamp", inputs: [".git/HEAD"], outputs: ["stamp"] };
  await clone.step(options);
  clone.write({ ".git/HEAD": "other" });
  expect((await clone.step(options)).missReason).toBe("the input '.git/HEAD' changed");
});
