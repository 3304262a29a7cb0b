import realFs from "node:fs";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { createNodeFs, fromNodeFs } from "@stratafs/node-fs";
import { memfs } from "memfs";
import { describe, expect, test } from "vitest";

const make = (options?) => createNodeFs(new MemoryAdapter(), options);
const failing = (fields) => expect.objectContaining(fields);

describe("the object", () => {
  test("spread over node:fs, leaves none of its functions", () => {
    const fs = make();
    const leftOver = (real, ours) => {
      const merged = { ...real, ...ours };
      return Object.keys(real).filter((name) => typeof real[name] === "function" && merged[name] === real[name]);
    };
    expect(leftOver(realFs, fs)).toEqual([]);
    expect(leftOver(realFs.promises, fs.promises)).toEqual([]);
    expect({ ...realFs, ...fs }.promises).toBe(fs.promises);
    expect(fs.constants).toBe(realFs.constants);
    expect(fs.promises.constants.O_EXCL).toBe(realFs.constants.O_EXCL);
  });

  test("has functions that work without it", async () => {
    const { writeFileSync, exists, promises, openAsBlob } = make();
    const { readFile } = promises;
    writeFileSync("/f", "text");
    expect(await readFile("/f", "utf8")).toBe("text");
    expect(await (await openAsBlob("/f")).text()).toBe("text");
    expect([await promisify(exists)("/f"), await new Promise((resolve) => exists("/g", resolve))]).toEqual([
      true,
      false,
    ]);
  });

  test("takes relative, Buffer and URL paths, and reports them as given", () => {
    const fs = make({ cwd: "/home/me" });
    fs.mkdirSync("/home/me", { recursive: true });
    fs.writeFileSync("a b", "1");
    expect(fs.readFileSync(Buffer.from("../me/a b"), "utf8")).toBe("1");
    expect(fs.readFileSync(pathToFileURL("/home/me/a b"), "utf8")).toBe("1");
    expect(fs.mkdirSync("x/y", { recursive: true })).toBe("x");
    expect(() => fs.statSync("nothing")).toThrow("ENOENT: no such file or directory, stat 'nothing'");
    expect(() => fs.statSync("")).toThrow(failing({ code: "ENOENT", path: "" }));
    expect(fs.statSync("nothing", { throwIfNoEntry: false })).toBeUndefined();
  });

  test("calls back later, even when the answer is at hand", async () => {
    const order = [];
    await new Promise((resolve) => {
      make().stat("/missing", () => resolve(order.push("callback")));
      order.push("return");
    });
    expect(order).toEqual(["return", "callback"]);
  });

  test("stops a call whose signal has fired", async () => {
    const fs = make();
    const signal = AbortSignal.abort("enough");
    const aborted = { name: "AbortError", code: "ABORT_ERR", cause: "enough" };
    await expect(fs.promises.writeFile("/f", "x", { signal })).rejects.toMatchObject(aborted);
    await expect(promisify(fs.readFile)("/f", { signal })).rejects.toMatchObject(aborted);
    expect(fs.existsSync("/f")).toBe(false);
  });
});

describe("bad arguments get the error that node:fs gives", () => {
  const path = "/stratafs-missing/f";
  test.each<[string, ...unknown[]]>([
    ["readFile", {}],
    ["readFile", "a\0b"],
    ["readFile", new URL("data:,text")],
    ["readFile", path, "klingon"],
    ["writeFile", path, 42],
    ["open", path, "rw"],
    ["chmod", path, "rwx"],
    ["chmod", path, -1],
    ["chown", path, "me", 0],
    ["utimes", path, {}, 0],
    ["truncate", path, 1.5],
    ["access", path, 8],
    ["rename", path, null],
  ])("%s(%o, %o)", async (name, ...args) => {
    const thrown = async (call) => (async () => call())().then(String, ({ name, code }) => ({ name, code }));
    const fs = make();
    const expected = await thrown(() => promisify(realFs[name])(...args));
    expect(expected.code).toMatch(/^ERR_/);
    expect(await thrown(() => fs[`${name}Sync`](...args))).toEqual(expected);
    expect(await thrown(() => fs[name](...args, () => {}))).toEqual(expected);
    await expect(fs.promises[name](...args)).rejects.toMatchObject(expected);
  });

  test("a missing callback", () => {
    expect(() => make().stat("/")).toThrow(failing({ code: "ERR_INVALID_ARG_TYPE" }));
  });
});

describe("what cannot be done says why", () => {
  test("hard links, statfs and a link's own times are ENOTSUP", async () => {
    const fs = make();
    fs.writeFileSync("/f", "");
    fs.symlinkSync("f", "/l");
    const link = { code: "ENOTSUP", errno: -95, syscall: "link", path: "/f", dest: "/g" };
    await expect(fs.promises.link("/f", "/g")).rejects.toMatchObject(link);
    expect(() => fs.linkSync("/f", "/g")).toThrow("use copyFile or symlink");
    expect(() => fs.statfsSync("/")).toThrow(failing({ code: "ENOTSUP" }));
    expect(() => fs.lutimesSync("/l", 1, 1)).toThrow(failing({ code: "ENOTSUP" }));
    fs.lutimesSync("/f", 1, 2);
    expect(fs.statSync("/l").mtimeMs).toBe(2000);
  });

  test("Sync forms over an adapter without sync are ENOTSUP, and the others work", async () => {
    const fs = createNodeFs(fromNodeFs({ promises: memfs({ "/f": "text" }).fs.promises }));
    expect(() => fs.readFileSync("/f")).toThrow(/^ENOTSUP.*open '\/f'.*use the callback or promise form/);
    expect(() => fs.existsSync("/f")).toThrow(failing({ code: "ENOTSUP" }));
    await using handle = await fs.promises.open("/f");
    expect(() => fs.fstatSync(handle.fd)).toThrow(failing({ code: "ENOTSUP" }));
    expect(await handle.readFile("utf8")).toBe("text");
  });

  test("a read-only adapter is EROFS, with its own error as the cause", () => {
    const fs = createNodeFs(new MemoryAdapter({ readOnly: true }));
    const cause = failing({ name: "FsError" });
    expect(() => fs.mkdirSync("/d")).toThrow(failing({ code: "EROFS", errno: -30, syscall: "mkdir", cause }));
  });
});

describe("stats", () => {
  test("ino tells files apart, and survives a rename and a rewrite", () => {
    const fs = make();
    fs.writeFileSync("/a", "");
    fs.writeFileSync("/b", "");
    const { ino } = fs.statSync("/a");
    fs.renameSync("/a", "/c");
    fs.writeFileSync("/c", "new");
    expect(fs.statSync("/c", { bigint: true }).ino).toBe(BigInt(ino));
    expect(fs.fstatSync(fs.openSync("/c", "r")).ino).toBe(ino);
    expect(fs.statSync("/b").ino).not.toBe(ino);
  });

  test.each([false, true])("have the fields of Node's, with bigint: %s", (bigint) => {
    const fs = make();
    const shape = (stats) => Object.fromEntries(Object.keys(stats).map((name) => [name, typeof stats[name]]));
    expect(shape(fs.statSync("/", { bigint }))).toMatchObject(shape(realFs.statSync("/", { bigint })));
    expect(fs.statSync("/", { bigint })).toBeInstanceOf(fs.Stats);
  });
});

describe("directories", () => {
  const withTree = () => {
    const fs = make();
    fs.mkdirSync("/d/e", { recursive: true });
    fs.writeFileSync("/d/e/f", "");
    fs.symlinkSync("..", "/d/up");
    return fs;
  };

  test("a recursive listing shows links and does not follow them", () => {
    const fs = withTree();
    expect(fs.readdirSync("/d", { recursive: true })).toEqual(["e", "up", "e/f"]);
    const entries = fs.readdirSync("d", { recursive: true, withFileTypes: true });
    expect(entries.map((entry) => [entry.parentPath, entry.name, entry.isFile()])).toEqual([
      ["d", "e", false],
      ["d", "up", false],
      ["d/e", "f", true],
    ]);
  });

  test("opendir gives the entries in each form, and is closed by its loop", async () => {
    const dir = await withTree().promises.opendir("/d", { recursive: true });
    const names = [dir.readSync().name, (await promisify(dir.read).call(dir)).name];
    for await (const entry of dir) names.push(entry.name);
    expect(names).toEqual(["e", "up", "f"]);
    await expect(dir.read()).rejects.toMatchObject({ code: "ERR_DIR_CLOSED" });
  });

  test("mkdtemp makes a new private directory each time", () => {
    const fs = withTree();
    const [first, second] = [fs.mkdtempSync("d/tmp-"), fs.mkdtempSync("d/tmp-")];
    expect(first).toMatch(/^d\/tmp-\w{6}$/);
    expect(second).not.toBe(first);
    expect(fs.statSync(first).mode).toBe(0o40700);
    expect(() => fs.mkdtempSync("/no/x")).toThrow(failing({ code: "ENOENT", path: "/no/xXXXXXX" }));
  });
});
