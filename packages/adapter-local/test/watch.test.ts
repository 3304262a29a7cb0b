import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, JOURNAL, plant, systemError } from "./disk.js";

async function watching(root, path, options = {}, adapterOptions = {}) {
  const disk = new LocalAdapter({ root, ...adapterOptions });
  onTestFinished(() => disk.close());
  const events: string[] = [];
  const watcher = await disk.watch(path, ({ type, path }) => events.push(`${type} ${path}`), options);
  const sees = (event) => vi.waitFor(() => expect(events).toContain(event), { timeout: 20_000, interval: 5 });
  return { disk, events, watcher, sees };
}

/** How many directories the kernel is watching for this process. */
function kernelWatches() {
  const about = (fd) => (fs.existsSync(`/proc/self/fdinfo/${fd}`) ? fs.readFileSync(`/proc/self/fdinfo/${fd}`) : "");
  return fs.readdirSync("/proc/self/fdinfo").map(about).join("").split("inotify wd:").length - 1;
}

test("outside creations, updates, renames and deletions are reported", async () => {
  const root = folderWith({ "d/old": "" });
  const { sees } = await watching(root, "/d");
  plant(root, { "d/new": "", "d/old": "edited" });
  await sees("create /d/new");
  await sees("update /d/old");
  fs.renameSync(join(root, "d/old"), join(root, "d/moved"));
  await sees("delete /d/old");
  await sees("create /d/moved");
});

test("without recursive, nothing deeper or beside is reported", async () => {
  const root = folderWith({ "d/sub/f": "", other: "" });
  const { events, sees } = await watching(root, "/d");
  plant(root, { "d/sub/f": "x", other: "x", "d/last": "" });
  await sees("create /d/last");
  expect(events.filter((event) => !event.endsWith("/d/last"))).toEqual([]);
});

test("a recursive watch follows directories that are made, moved and made again", async () => {
  const root = folderWith();
  const { events, sees } = await watching(root, "/", { recursive: true });
  plant(root, { "a/b/c/f": "" });
  await sees("create /a/b/c/f");
  fs.renameSync(join(root, "a"), join(root, "z"));
  await sees("create /z/b/c/f");
  events.length = 0;
  plant(root, { "z/b/c/f": "edited" });
  await sees("update /z/b/c/f");
  expect(events.filter((event) => event.includes("/a"))).toEqual([]);
  fs.rmSync(join(root, "z"), { recursive: true });
  plant(root, { "z/b/c/g": "" });
  await sees("create /z/b/c/g");
  plant(root, { "z/b/c/h": "" });
  await sees("create /z/b/c/h");
});

test("a watched file is still watched after an editor's save, and after its directory comes back", async () => {
  const root = folderWith({ "d/f": "" });
  const { events, sees } = await watching(root, "/d/f");
  for (const content of ["one", "two"]) {
    events.length = 0;
    plant(root, { "d/draft": content });
    fs.renameSync(join(root, "d/draft"), join(root, "d/f"));
    await sees("update /d/f");
  }
  fs.renameSync(join(root, "d"), join(root, "away"));
  await sees("delete /d/f");
  plant(root, { "d/f": "" });
  await sees("create /d/f");
});

test.each([false, true])("links are not followed out of the root (followExternalLinks: %s)", async (follow) => {
  const top = folderWith({ "root/l": "-> ../outside", "outside/sub/f": "" });
  const before = kernelWatches();
  const { events, sees } = await watching(join(top, "root"), "/", { recursive: true }, { followExternalLinks: follow });
  plant(top, { "root/m": "-> ../outside", "outside/sub/f": "x", "outside/g": "", "root/last": "" });
  await sees("create /last");
  expect(events.filter((event) => /\/[lm]\//.test(event))).toEqual([]);
  expect(kernelWatches()).toBe(before + 1);
});

test("another adapter's transaction is reported, and its journal is not", async () => {
  const root = folderWith({ f: "" });
  const { events, sees } = await watching(root, "/", { recursive: true });
  await new LocalAdapter({ root }).transaction((fs) => fs.writeFile("/f", new Uint8Array(1)));
  plant(root, { last: "" });
  await sees("update /f");
  await sees("create /last");
  expect(events.filter((event) => event.includes(JOURNAL))).toEqual([]);
});

test.each(["watcher", "disk"])("closing the %s releases every system watcher", async (what) => {
  const before = kernelWatches();
  const watch = await watching(folderWith({ "a/b/f": "", c: "/" }), "/", { recursive: true });
  expect(kernelWatches()).toBe(before + 4);
  await watch[what].close();
  expect(kernelWatches()).toBe(before);
});

test("running out of system watchers is a clear error that holds on to none", async () => {
  const [real, before] = [fs.watch, kernelWatches()];
  const spy = vi.spyOn(fs, "watch").mockImplementation((host, listener) => {
    if (host.endsWith("/b")) throw systemError("ENOSPC");
    return real(host, listener);
  });
  onTestFinished(() => spy.mockRestore());
  await expect(watching(folderWith({ "a/b": "/" }), "/", { recursive: true })).rejects.toThrow(/max_user_watches/);
  expect(kernelWatches()).toBe(before);
});
