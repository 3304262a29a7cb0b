import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { checkAdapter, registerConformance } from "@stratafs/conformance";
import { describe, expect, test } from "vitest";
import { altered, FAULTS } from "./faults.js";

const REQUIRED =
  "readFile readdir stat lstat readlink exists writeFile mkdir rm rmdir rename symlink chmod chown lchown";

async function holding(tree, options = {}) {
  const fs = new MemoryAdapter({ busyTimeout: 500, ...options });
  for (const { path, type, bytes, target, mode } of tree) {
    if (type === "symlink") await fs.symlink(target, path);
    else await (type === "file" ? fs.writeFile(path, bytes, { mode }) : fs.mkdir(path, { mode }));
  }
  return fs;
}

/** Runs the one case whose name starts with `start`. */
function runCase(start, options, context?) {
  const runs = [];
  registerConformance((name, run) => name.startsWith(start) && runs.push(run), options);
  expect(runs).toHaveLength(1);
  return runs[0](context);
}

describe.concurrent("the suite catches an adapter in which", () => {
  test.for(FAULTS)("%s", async ([, start, members]) => {
    const create = (tree) => holding(tree).then((fs) => altered(fs, members(fs)));
    await expect(runCase(start, { create })).rejects.toThrow(/\nDone: .+\nExpected: .+\nSeen: /s);
  });
});

test("a sound adapter passes, whether it holds the tree or comes back empty, and each one made is closed", async () => {
  const made = [];
  const prefilled = await checkAdapter({ create: holding });
  const empty = await checkAdapter({
    async create() {
      const fs = await holding([]);
      made.push(fs);
      return fs;
    },
  });
  expect(prefilled.failed).toEqual([]);
  expect(prefilled.passed.length).toBeGreaterThan(100);
  expect(empty).toEqual(prefilled);
  for (const fs of made) await expect(fs.stat("/")).rejects.toMatchObject({ code: "EBADF" });
});

test.for([{ caseSensitive: false }, { identity: { uid: 1000, gid: 1000, umask: 0o027 } }])(
  "the cases follow an adapter's options: %j",
  async (options) => {
    const { failed, passed } = await checkAdapter({ create: () => holding([], options) });
    expect(failed).toEqual([]);
    expect(passed.join("\n")).toMatch(options.identity ? "mode bits are enforced" : "ignoring case");
  },
);

test("a frozen object with only the required methods passes, if its errors have a code", async () => {
  const create = () => {
    const fs = new MemoryAdapter();
    const plain = ({ code }) => Promise.reject(Object.assign(new Error("It failed"), { code }));
    const methods = [...REQUIRED.split(" "), "checkPermission"].map((name) => [
      name,
      (...args) => fs[name](...args).catch(plain),
    ]);
    return Object.freeze({
      ...Object.fromEntries(methods),
      createReadStream: (path) => fs.createReadStream(path),
      capabilities: () => ({ permissions: true, symlinks: true, caseSensitive: true }),
    });
  };
  const { failed, passed, skipped } = await checkAdapter({ create });
  expect(failed).toEqual([]);
  expect(passed).toContain("rename replaces a file or an empty directory");
  expect(skipped).toContain("a handle follows its file through renames");
});

test("a failure says what was done, expected and seen, and the other cases still run", async () => {
  const create = (tree) =>
    holding(tree).then((fs) => altered(fs, { rmdir: (path) => fs.rm(path, { recursive: true }) }));
  const { failed, passed } = await checkAdapter({ create });
  expect(failed[0].name).toBe("rmdir removes an empty directory and nothing else");
  expect(failed[0].error.message).toBe(
    'Given: /f /d/g /e\nDone: rmdir("/d")\nExpected: an error with code ENOTEMPTY\nSeen: success, with undefined',
  );
  expect(passed).toContain("watching a missing path is ENOENT");
});

test("a call that hangs is a failure that names it", async () => {
  const create = (tree) => holding(tree).then((fs) => altered(fs, { readlink: () => new Promise(() => {}) }));
  await expect(runCase("readlink of a file", { create, timeout: 500 })).rejects.toThrow(
    'Done: readlink("/f")\nExpected: an answer\nSeen: none within 500 ms',
  );
});

test("a create that fails is reported for every case", async () => {
  const { passed, failed, skipped } = await checkAdapter({ create: () => Promise.reject(new Error("No server")) });
  expect([passed, skipped, failed[0].error.message]).toEqual([[], [], "No server"]);
});

test("a case that does not apply is skipped with its reason", async () => {
  const reasons = [];
  await runCase("a read-only adapter", { create: holding }, { skip: (reason) => reasons.push(reason) });
  expect(reasons).toEqual(["needs readOnly"]);
});

test("under node:test, cases pass, fail and are skipped one by one", async () => {
  const program = `
    import { test } from "node:test";
    import { MemoryAdapter } from "@stratafs/adapter-memory";
    import { registerConformance } from "@stratafs/conformance";
    class Broken extends MemoryAdapter { realpath = async (path) => path }
    registerConformance(test, { create: () => new Broken({ busyTimeout: 500 }) });`;
  const flags = ["--test-reporter=tap", "--input-type=module", "-e", program];
  const cwd = new URL(".", import.meta.url);
  const { code, stdout } = await promisify(execFile)(process.execPath, flags, { cwd }).catch((error) => error);
  expect(code).toBe(1);
  expect(stdout).toMatch(/^ok \d+ - mkdir makes one empty directory$/m);
  expect(stdout).toMatch(/^not ok \d+ - realpath resolves every link/m);
  expect(stdout).toMatch(/^ok \d+ - a read-only adapter .* # SKIP needs readOnly$/m);
});
