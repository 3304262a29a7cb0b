// Times the built playground with 50,000 files, as a user drives it. The packages must be built.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { loadavg, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { chromium } from "playwright";
import { build, preview } from "vite";
import { launchOptions } from "../../../.ci/chromium.mjs";

const FILES = 50_000;
const scratch = mkdtempSync(join(tmpdir(), "stratafs-playground-"));
const pathOf = (number) => (number < FILES / 2 ? `/sets/${number % 50}/${number}.txt` : `/flat/${number}.txt`);
const contentOf = (number) => `line ${number}\n`.repeat(40);

async function archive(name, step) {
  const zip = await ZipAdapter.create(join(scratch, name));
  for (let number = 0; number < FILES; number += step) {
    zip.sync.mkdir(dirname(pathOf(number)), { recursive: true });
    zip.sync.writeFile(pathOf(number), contentOf(number));
  }
  await zip.close();
  return join(scratch, name);
}

async function timed(label, work) {
  const start = performance.now();
  const result = await work();
  console.log(`${label}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
  return result;
}

async function measure(page) {
  const idle = () => page.locator("body[aria-busy=false]").waitFor();
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const mount = async (file) => {
    await page.locator("#archive-picker").setInputFiles(file);
    await idle();
  };
  await idle();
  await timed("Mount 50,000 files", () => mount(game));
  await mount(mod);
  await timed("Find 5,000 conflicts", () => page.getByRole("tab", { name: /^Conflicts 5,\d+$/ }).waitFor());

  await page.locator("#list").getByTitle("/flat", { exact: true }).click();
  await page.getByRole("tree").evaluate(async (list) => {
    for (let frame = 0; frame < 60; frame++) {
      list.scrollTop += 5000;
      await new Promise(requestAnimationFrame);
    }
  });
  await timed("Open a file after fast scrolling, and type 11 characters", async () => {
    await page.getByRole("treeitem").nth(16).click();
    await page.getByRole("textbox", { name: "Content" }).pressSequentially("hello there");
    await page.getByText("1 pending change").waitFor();
  });
  await timed("Apply", () => press("Apply").then(idle));
  const [saved] = await timed("Download merged", () =>
    Promise.all([page.waitForEvent("download"), press("Download merged")]),
  );

  const merged = await ZipAdapter.open(await saved.path());
  const edits = Array.from({ length: FILES }, (_, number) =>
    new TextDecoder().decode(merged.sync.readFile(pathOf(number))).replace(contentOf(number), "="),
  );
  assert.deepEqual(
    edits.filter((edit) => edit !== "="),
    ["hello there="],
  );
  await merged.close();
}

const [game, mod] = [await archive("game.zip", 1), await archive("mod.zip", 10)];
const root = fileURLToPath(new URL("..", import.meta.url));
const config = { root, logLevel: "warn", build: { outDir: join(scratch, "site"), emptyOutDir: true } };
await build(config);
const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
// With a profile, IndexedDB and blobs are on the disk, as they are for users.
const context = await chromium.launchPersistentContext(join(scratch, "profile"), launchOptions());
try {
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(server.resolvedUrls.local[0]);
  await measure(page);
  console.log(`Load average: ${loadavg()[0].toFixed(1)}`);
} finally {
  await context.close();
  await server.close();
  rmSync(scratch, { recursive: true });
}
