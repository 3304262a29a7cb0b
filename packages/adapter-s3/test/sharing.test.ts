import { randomBytes } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { startSession } from "@stratafs/cache";
import { expect, onTestFinished, test } from "vitest";
import { bucket, documentedRow, read, toRow } from "./bucket.js";

test("a ZIP in a bucket mounts by range reads", async () => {
  const { fs, proxy } = await bucket();
  const maker = await ZipAdapter.create();
  await maker.writeFile("/wanted.txt", "just this");
  for (const name of ["a", "z"]) await maker.writeFile(`/${name}.bin`, randomBytes(2 ** 21));
  await fs.writeFile("/mods.zip", await maker.toBytes());

  const made = await proxy.record(async () => {
    const zip = await ZipAdapter.open(await fs.open("/mods.zip"));
    expect(await read(zip, "/wanted.txt")).toBe("just this");
  });
  expect(proxy.requests.filter(({ kind, headers }) => kind === "GET" && !headers.range)).toEqual([]);
  expect(proxy.requests.reduce((sum, { received }) => sum + received, 0)).toBeLessThan(400_000);
  const name = "Mount a ZIP of 4 MiB and read one small entry";
  expect(documentedRow(name)).toBe(toRow(name, made));
});

test("docs/scaling.md gives the requests of a cached step", async () => {
  const { connect, proxy } = await bucket();
  /** A machine that has never seen the bucket runs one step. */
  async function machine(key: string) {
    const workingDirectory = mkdtempSync(join(tmpdir(), "stratafs-s3-test-"));
    onTestFinished(() => rmSync(workingDirectory, { recursive: true }));
    const output = join(workingDirectory, "out");
    const made = await proxy.record(async () => {
      const session = await startSession({ workingDirectory, cache: connect() });
      await session.step({ key, outputs: ["out"] }, async () => writeFileSync(output, key));
      await session[Symbol.asyncDispose]();
    });
    expect(readFileSync(output, "utf8")).toBe(key);
    return made;
  }
  await machine("first");
  const rows = {
    "A session with one miss": await machine("second"),
    "A session with one hit": await machine("second"),
  };
  expect(Object.keys(rows).map(documentedRow)).toEqual(Object.entries(rows).map(([name, made]) => toRow(name, made)));
});
