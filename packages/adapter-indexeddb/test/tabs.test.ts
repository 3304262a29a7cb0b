// What takes real pages: reloads, closed tabs, workers, quotas and blocked storage.
import { createServer, type Server } from "node:http";
import { build } from "esbuild";
import type { Browser, BrowserContext } from "playwright";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../../../.ci/chromium.mjs";

const SCRIPT = `
  import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";
  import { createLayer } from "@stratafs/core";
  const fs = new IndexedDbAdapter({ name: "files" });
  const text = async (path, from = fs) => new TextDecoder().decode(await from.readFile(path));
  Object.assign(globalThis, { IndexedDbAdapter, createLayer, fs, text });
`;

let browser: Browser;
let server: Server;
let origin: string;
let context: BrowserContext;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: SCRIPT, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
  });
  server = createServer(({ url }, response) => {
    response.setHeader("content-type", url === "/app.js" ? "text/javascript" : "text/html");
    if (url === "/sandboxed") response.setHeader("content-security-policy", "sandbox allow-scripts");
    response.end(url === "/app.js" ? outputFiles[0].text : '<script src="/app.js"></script>');
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server?.close();
});
beforeEach(async () => {
  context = await browser.newContext();
});
afterEach(() => context.close());

async function openTab(path = "/") {
  const page = await context.newPage();
  await page.goto(origin + path);
  return page;
}

test("awaited writes are there after an immediate reload", async () => {
  const page = await openTab();
  const reloaded = page.waitForEvent("load");
  await page.evaluate(() => {
    fs.writeFile("/obj", "O")
      .then(() => fs.writeFile("/ref", "R"))
      .then(() => location.reload());
  });
  await reloaded;
  expect(await page.evaluate(() => Promise.all([text("/obj"), text("/ref")]))).toEqual(["O", "R"]);
});

test("two pages and a worker that write and append at once lose nothing", async () => {
  const pages = [await openTab(), await openTab()];
  const [worker] = await Promise.all([
    pages[0].waitForEvent("worker"),
    pages[0].evaluate(() => {
      globalThis.worker = new Worker("/app.js");
    }),
  ]);
  await expect.poll(() => worker.evaluate(() => "fs" in globalThis), { timeout: 20_000 }).toBe(true);
  const work = async (who) => {
    const log = await fs.open("/log", "a");
    for (let round = 0; round < 20; round++) {
      await fs.mkdir(`/d/${round}`, { recursive: true });
      await Promise.all([fs.writeFile(`/d/${round}/${who}`, who), log.write(0, new TextEncoder().encode(who))]);
    }
  };
  await Promise.all([...pages, worker].map((writer, index) => writer.evaluate(work, "abc"[index])));
  const log = await pages[1].evaluate(() => text("/log"));
  expect([...log].sort().join("")).toBe("a".repeat(20) + "b".repeat(20) + "c".repeat(20));
  expect(await pages[1].evaluate(() => fs.walk("/d"))).toHaveLength(80);
});

test("a page hears of another page's change, and can read it by then", async () => {
  const [watching, writing] = [await openTab(), await openTab()];
  await watching.evaluate(async () => {
    let hear = () => {};
    globalThis.heard = new Promise((resolve) => {
      hear = resolve;
    });
    await fs.watch("/", async (event) => hear([event, await text(event.path)]));
  });
  await writing.evaluate(() => fs.writeFile("/f", "F"));
  expect(await watching.evaluate(() => heard)).toEqual([{ type: "create", path: "/f" }, "F"]);
});

test("a layer staged in IndexedDB still has its pending changes after a reload", async () => {
  const page = await openTab();
  const stage = () => {
    globalThis.layer = createLayer({ adapter: fs, stage: new IndexedDbAdapter({ name: "stage" }) });
    return layer.ready;
  };
  await page.evaluate(stage);
  await page.evaluate(async () => {
    await fs.writeFile("/old", "O");
    await layer.rename("/old", "/moved");
    await layer.writeFile("/new", "N");
  });
  await page.reload();
  await page.evaluate(stage);
  expect(await page.evaluate(() => layer.getChanges().map(({ type }) => type))).toEqual(["rename", "create"]);
  await page.evaluate(() => layer.apply({ transaction: true }));
  expect(await page.evaluate(() => Promise.all([text("/moved"), text("/new")]))).toEqual(["O", "N"]);
});

test.each([
  [1, "old"],
  [40, "old"],
  [99, "old"],
  [Infinity, "new"],
])("a page closed after %d puts of an apply leaves every file %s", async (puts, expected) => {
  const [page, witness] = [await openTab(), await openTab()];
  // The page spins after that many puts, so that it is closed at exactly that point.
  const stopped = page.waitForEvent("console", (message) => message.text() === "stopped");
  await page.evaluate(async (puts) => {
    const paths = Array.from({ length: 50 }, (_, index) => `/${index}`);
    await Promise.all(paths.map((path) => fs.writeFile(path, "old")));
    const layer = createLayer({ adapter: fs });
    await Promise.all(paths.map((path) => layer.writeFile(path, "new")));
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      if (--puts > 0) return request;
      console.log("stopped");
      for (;;);
    };
    setTimeout(() => layer.apply({ transaction: true }).then(() => console.log("stopped")), 100);
  }, puts);
  await stopped;
  await page.close();
  const contents = await witness.evaluate(async () => Promise.all((await fs.walk("/")).map(({ path }) => text(path))));
  expect(contents).toEqual(Array(50).fill(expected));
});

test("a full quota is ENOSPC, and leaves the old content, while a write beside it is kept or refused", async () => {
  const page = await openTab();
  const session = await context.newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 2_000_000 });
  const seen = await page.evaluate(async () => {
    // Random, because the browser compresses.
    const large = new Uint8Array(6_000_000).map(() => Math.random() * 256);
    await fs.writeFile("/f", "old");
    const calls = [fs.writeFile("/a", "A"), fs.writeFile("/f", large), fs.writeFile("/b", "B")];
    calls.push(fs.transaction((inner) => Promise.all([inner.rm("/a", { force: true }), inner.writeFile("/f", large)])));
    const codes = (await Promise.allSettled(calls)).map((result) => result.reason?.code ?? "ok");
    return {
      codes,
      texts: await Promise.all(
        ["/a", "/f", "/b"].map((path) =>
          text(path).then(
            (all) => all.slice(0, 9),
            ({ code }) => code,
          ),
        ),
      ),
    };
  });
  // For a moment Chromium may still count an aborted commit against the quota, and so refuse small writes too.
  const beside = expect.stringMatching(/^(ok|ENOSPC)$/);
  const stored = (index, content) => (seen.codes[index] === "ok" ? content : "ENOENT");
  expect(seen).toEqual({ codes: [beside, "ENOSPC", beside, "ENOSPC"], texts: [stored(0, "A"), "old", stored(2, "B")] });
});

test("where storage is blocked, calls say so", async () => {
  const page = await openTab("/sandboxed");
  const messages = await page.evaluate(() =>
    Promise.all(
      [fs.readdir("/"), fs.transaction((inner) => inner.mkdir("/d"))].map((call) =>
        call.catch((error) => error.message),
      ),
    ),
  );
  expect(messages).toEqual(Array(2).fill(expect.stringMatching(/^ENOTSUP: .*IndexedDB is missing or blocked here$/)));
});

test("after the site's data is cleared, calls say so rather than show an empty tree", async () => {
  const page = await openTab();
  await page.evaluate(() => fs.writeFile("/f", "F"));
  const session = await context.newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "indexeddb" });
  const attempt = () => page.evaluate(() => fs.readdir("/").catch((error) => error.message));
  await expect.poll(attempt, { timeout: 20_000 }).toMatch(/^ESTALE: .*was closed by the browser/);
});

test("in a browser, createLayer with no adapter says what to pass", async () => {
  const page = await openTab();
  await expect(page.evaluate(() => createLayer({ root: "/" }).ready)).rejects.toThrow(/adapter/);
});
