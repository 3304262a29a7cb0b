import { ZipAdapter } from "@stratafs/adapter-zip";
import { expect, test } from "vitest";
import { collect, noise, randomFrom, sha256 } from "../../archive/test/trees.js";
import { rawZip } from "./raw-zip.js";

const content = noise(3_000_000, 16);
const archive = rawZip([
  { name: "deflated", data: content, deflate: true },
  { name: "stored", data: content },
]);

/** A Blob that counts the bytes that are taken from it. */
class CountingBlob extends Blob {
  taken = 0;
  override slice(start: number, end: number) {
    this.taken += end - start;
    return super.slice(start, end);
  }
}

test.each(["/deflated", "/stored"])("any range of %s is right, by handle and by stream", async (path) => {
  const random = randomFrom(7);
  for (const source of [archive, new Blob([archive])]) {
    const zip = await ZipAdapter.open(source);
    const handle = await zip.open(path);
    for (let round = 0; round < 8; round++) {
      const start = round === 0 ? 0 : random(content.length);
      const length = 1 + random(round % 2 ? 2_000_000 : 100);
      const expected = sha256(content.subarray(start, start + length));
      expect(sha256(await handle.read(start, length))).toBe(expected);
      expect(sha256(await collect(zip.createReadStream(path, { start, end: start + length - 1 })))).toBe(expected);
    }
  }
});

test("two readers that reopen a deflated entry for each range pass over it once each", async () => {
  const blob = new CountingBlob([archive]);
  const zip = await ZipAdapter.open(blob);
  const readInOrder = async (step: number) => {
    const pieces: Uint8Array[] = [];
    for (let at = 0; at < content.length; at += step) {
      const handle = await zip.open("/deflated");
      pieces.push(await handle.read(at, step));
      await handle.close();
    }
    return sha256(Buffer.concat(pieces));
  };
  expect(await Promise.all([readInOrder(65_536), readInOrder(50_000)])).toEqual([sha256(content), sha256(content)]);
  expect(blob.taken).toBeLessThan(3.1 * (archive.length - content.length));
});

test("a Blob is read by slices: opening it and reading a little takes little", async () => {
  const blob = new CountingBlob([archive]);
  const handle = await (await ZipAdapter.open(blob)).open("/stored");
  expect(Buffer.from(await handle.read(2_000_000, 10))).toEqual(content.subarray(2_000_000, 2_000_010));
  expect(blob.taken).toBeLessThan(2000);
});
