import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { writeTar } from "@stratafs/adapter-tar";
import { ZipAdapter } from "@stratafs/adapter-zip";
import type { Browser, Page } from "playwright";
import { build, type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../../../.ci/chromium.mjs";

const scratch = mkdtempSync(join(tmpdir(), "stratafs-playground-"));
let browser: Browser;
let server: PreviewServer;
let page: Page;
let faults: string[];

beforeAll(async () => {
  const config = {
    root: join(import.meta.dirname, ".."),
    logLevel: "silent",
    build: { outDir: join(scratch, "site") },
  };
  await build(config);
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(scratch, { recursive: true });
});
beforeEach(async () => {
  page = await (await browser.newContext()).newPage();
  faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(server.resolvedUrls.local[0]);
  await idle();
});
afterEach(async () => {
  await page.context().close();
  expect(faults).toEqual([]);
});

const idle = () => page.locator("body[aria-busy=false]").waitFor();
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const row = (path) => page.locator("#list").getByTitle(path, { exact: true });
const editor = () => page.getByRole("textbox", { name: "Content" });
const mounts = () => page.locator("#mount-list strong").allTextContents();
const pending = () => page.locator("#pending").textContent();

async function press(name, within = page) {
  await within.getByRole("button", { name, exact: true }).click();
  await idle();
}

async function select(path) {
  await row(path).click();
  await page.locator("#detail").getByTitle(path, { exact: true }).waitFor();
}

async function reload() {
  await page.reload();
  await idle();
}

async function fill(fs, files) {
  for (const [path, content] of Object.entries(files)) {
    await fs.mkdir(dirname(path), { recursive: true });
    await fs.writeFile(path, content);
  }
  return fs;
}

function onDisk(name, bytes) {
  mkdirSync(dirname(join(scratch, name)), { recursive: true });
  writeFileSync(join(scratch, name), bytes);
  return join(scratch, name);
}

const zipOf = async (name, files) => onDisk(name, await (await fill(await ZipAdapter.create(), files)).toBytes());

/** Drops files from the disk as the system would, which is the only way to drop a real folder. */
async function drop(...files) {
  const session = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", {
      type,
      x: 500,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  }
  await page.locator("#drop-overlay").waitFor({ state: "hidden" });
  await idle();
}

async function download(name) {
  const [saved] = await Promise.all([page.waitForEvent("download"), press(name)]);
  const zip = await ZipAdapter.open(readFileSync(await saved.path()));
  const files = (await zip.walk("/")).filter(({ type }) => type === "file");
  return Object.fromEntries(files.map(({ path }) => [path, Buffer.from(zip.sync.readFile(path)).toString("latin1")]));
}

test("drop, edit, reload, apply, reload and download", async () => {
  onDisk("loose/Maps/own.txt", "folder\n");
  const tar = await new Response(
    writeTar(await fill(new MemoryAdapter(), { "/t.txt": "tar\n" }), { gzip: true }),
  ).arrayBuffer();
  await drop(
    await zipOf("mod.pk3", { "/README.txt": "one\n" }),
    onDisk("more.tgz", Buffer.from(tar)),
    join(scratch, "loose"),
  );
  expect(await mounts()).toEqual([
    "my-changes",
    "loose",
    "more.tgz",
    "mod.pk3",
    "user",
    "night-mod",
    "patch-1.1.zip",
    "base.zip",
  ]);
  for (const original of ["mod.pk3", "more.tgz", "loose"]) rmSync(join(scratch, original), { recursive: true });

  await select("/README.txt");
  await editor().fill("two\n");
  await select("/data/dialogue.txt");
  await press("Delete");
  await select("/t.txt");
  await press("Rename");
  await page.getByRole("textbox", { name: "Path", exact: true }).fill("/new/u.txt");
  await page.keyboard.press("Enter");
  await row("/new/u.txt").waitFor();
  await eventually(pending).toBe("4 pending changes");

  await reload();
  expect(await pending()).toBe("4 pending changes");
  await press("Review");
  await eventually(() => page.locator(".diff .removed, .diff .added").allTextContents()).toEqual(["-one", "+two"]);
  const changes = { "/README.txt": "two\n", "/data/.wh.dialogue.txt": "", "/.wh.t.txt": "", "/new/u.txt": "tar\n" };
  expect(await download("Download changes")).toEqual(changes);

  await press("Apply");
  await reload();
  expect(await pending()).toBe("No pending changes");
  await eventually(() => row("/README.txt").locator(".chip").textContent()).toBe("my-changes");
  expect(await download("Download changes")).toEqual(changes);
  const merged = await download("Download merged");
  expect(merged).toMatchObject({ "/README.txt": "two\n", "/new/u.txt": "tar\n", "/Maps/own.txt": "folder\n" });
  expect(Object.keys(merged).filter((path) => /dialogue|test-room|\.wh\.|^\/t\.txt/.test(path))).toEqual([]);
});

test("the example shows what shadows what, and follows the mounts' order and switches through a reload", async () => {
  const winner = () => row("/images/harbour.png").locator(".chip").textContent();
  await select("/images/harbour.png");
  expect(await page.locator(".versions").textContent()).toBe("Fromnight-modshadowsbase.zip");
  expect(await page.locator(".facts").textContent()).toContain("384 × 240");
  await page.getByRole("tab", { name: "Conflicts 4" }).click();
  await press("Move night-mod down");
  await press("Move night-mod down");
  await eventually(winner).toBe("base.zip");
  await page.getByLabel("Use base.zip").uncheck();
  await idle();
  await reload();
  expect(await mounts()).toEqual(["my-changes", "user", "patch-1.1.zip", "base.zip", "night-mod"]);
  await eventually(winner).toBe("night-mod");
  expect(await row("/README.txt").count()).toBe(0);
});

test("the keyboard alone deletes a file and discards that", async () => {
  await page.getByRole("tree").focus();
  for (const key of ["Home", "ArrowLeft"]) await page.keyboard.press(key);
  expect(await row("/config/settings.ini").count()).toBe(0);
  for (const key of ["ArrowRight", "ArrowRight", "Delete"]) await page.keyboard.press(key);
  await eventually(pending).toBe("1 pending change");
  await page.getByRole("button", { name: "Discard" }).press("Enter");
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await row("/config/settings.ini").waitFor();
  expect(await pending()).toBe("No pending changes");
});

test("an edit over mounts that have changed since is applied only when confirmed", async () => {
  await select("/data/items.json");
  await editor().fill("mine");
  await eventually(pending).toBe("1 pending change");
  await drop(await zipOf("later.zip", { "/data/items.json": "theirs" }));
  await page.getByRole("button", { name: "Apply" }).click();
  await press("Apply anyway");
  expect(await download("Download changes")).toEqual({ "/data/items.json": "mine" });
});

test("names and contents that are markup are shown as text", async () => {
  const markup = '<svg xmlns="http://www.w3.org/2000/svg" id="ran"></svg>';
  const files = { "/<b id=ran>.html": markup, "/picture.svg": markup, "/picture.png": markup };
  await drop(await zipOf("<b id=ran>.zip", files));
  for (const path of Object.keys(files)) {
    await select(path);
    expect(await editor().inputValue()).toBe(markup);
  }
  expect(await mounts()).toContain("<b id=ran>.zip");
  expect(await page.locator("#ran").count()).toBe(0);
});

test("an edit keeps the file's encoding, mark and line ends", async () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const files = { "/8.ini": "\ufeffa\r\n", "/16.ini": utf16("a\r\n"), "/legacy.ini": Buffer.from([0xe9]) };
  await drop(await zipOf("windows.zip", files));
  for (const path of ["/8.ini", "/16.ini"]) {
    await select(path);
    await editor().fill("a\nb\n");
  }
  await select("/legacy.ini");
  expect(await editor().isEditable()).toBe(false);
  expect(await download("Download changes")).toEqual({
    "/8.ini": "\xef\xbb\xbfa\r\nb\r\n",
    "/16.ini": utf16("a\r\nb\r\n").toString("latin1"),
  });
});

test("typing faster than it is stored keeps the last text of each file", async () => {
  await drop(await zipOf("two.zip", { "/a.txt": "", "/b.txt": "" }));
  await select("/a.txt");
  const first = await editor().elementHandle();
  await select("/b.txt");
  await editor().evaluate((second, first) => {
    for (const [index, area] of [first, first, first, second, second, second].entries()) {
      area.value += index;
      area.dispatchEvent(new Event("input"));
    }
  }, first);
  await eventually(pending).toBe("2 pending changes");
  expect(await download("Download changes")).toEqual({ "/a.txt": "012", "/b.txt": "345" });
});

test("a file that is no archive, or a name that is taken, is explained and changes nothing", async () => {
  await drop(onDisk("notes.txt", "hello"));
  expect(await page.getByRole("alert").textContent()).toContain(
    "Could not mount notes.txtIt is neither a ZIP nor a TAR",
  );
  await press("Dismiss");
  await drop(onDisk("cut.zip", "PK\x03\x04"));
  expect(await page.getByRole("alert").textContent()).toContain("the archive 'cut.zip' is damaged");
  await press("Dismiss");
  await press("New file");
  await page.getByRole("textbox", { name: "Path", exact: true }).fill("/readme.TXT");
  await page.keyboard.press("Enter");
  expect(await page.getByRole("alert").textContent()).toContain("already exists");
  expect([(await mounts()).length, await pending()]).toEqual([5, "No pending changes"]);
});

test("a long list draws only the rows in view, which get their mounts after fast scrolling", async () => {
  await drop(
    await zipOf("many.zip", Object.fromEntries(Array.from({ length: 2000 }, (_, n) => [`/z${1000 + n}`, ""]))),
  );
  // All in one task, so that the first answer comes only after the last row is drawn.
  await page.getByRole("tree").evaluate((list) => {
    for (let step = 1; step <= 20; step++) {
      list.scrollTop = (list.scrollHeight * step) / 20;
      list.dispatchEvent(new Event("scroll"));
    }
  });
  await eventually(() => row("/z2999").locator(".chip").textContent()).toBe("many.zip");
  await page.getByRole("tree").press("Home");
  await page.getByRole("tree").press("End");
  await eventually(() => row("/z2999").locator(".chip").textContent()).toBe("many.zip");
  expect(await page.getByRole("treeitem").count()).toBeLessThan(60);
});

test("a second tab waits, and takes over when the first closes", async () => {
  const first = page;
  page = await first.context().newPage();
  await page.goto(first.url());
  await page.getByText("Waiting for the playground's other tab").waitFor();
  await first.close();
  await idle();
  expect(await mounts()).toHaveLength(5);
});
