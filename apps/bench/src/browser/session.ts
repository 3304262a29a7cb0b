import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { chromium } from "playwright";
import { lastingFolder } from "../inputs/scratch.js";
import type { Cost } from "../meter.js";
import type { Scene } from "../workload.js";
import { launchOptions } from "./chromium.js";

type Job = keyof typeof import("./page.js");

/** Serves the bundled page on loopback, and starts Chromium with a profile on disk: a private one keeps IndexedDB in memory. */
export async function openBrowser(defer: Scene["defer"]) {
  const entryPoints = [fileURLToPath(new URL("page.js", import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, globalName: "jobs", write: false });
  const server = createServer((request, response) => {
    const isScript = request.url === "/page.js";
    response.setHeader("content-type", `${isScript ? "text/javascript" : "text/html"}; charset=utf-8`);
    response.end(isScript ? outputFiles[0]?.contents : '<script src="/page.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const options = launchOptions();
  const args = [...options.args, "--enable-precise-memory-info", "--js-flags=--expose-gc"];
  const context = await chromium.launchPersistentContext(lastingFolder(), { ...options, args });
  defer(() => context.close());
  defer(() => server.close());

  return {
    /** Runs one of the page's jobs in a page that is closed straight afterwards. */
    async inNewPage(job: Job, library: string, database: string, count: number): Promise<Cost> {
      await using page = await context.newPage();
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      return await page.evaluate<Cost>(`jobs.${job}(...${JSON.stringify([library, database, count])})`);
    },
  };
}
