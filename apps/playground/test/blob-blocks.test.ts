import { randomBytes } from "node:crypto";
import { expect, test, vi } from "vitest";
import { blockReader } from "../src/worker/blob-blocks.js";

const BLOCK = 1 << 18;

test("every range around the blocks' edges gives the blob's own bytes, and fresh ones", async () => {
  const contents = [randomBytes(2 * BLOCK + 5), randomBytes(2 * BLOCK + 5)];
  const edges = [0, 1, BLOCK - 1, BLOCK, BLOCK + 1, 2 * BLOCK - 1, 2 * BLOCK, 2 * BLOCK + 5];
  for (const content of contents) {
    const read = blockReader(new Blob([content]));
    for (const start of edges) {
      for (const end of edges.filter((edge) => edge >= start)) {
        const bytes = await read(start, end);
        expect(content.subarray(start, end).equals(bytes), `${start} to ${end}`).toBe(true);
        bytes.fill(0);
      }
    }
  }
});

test("neighbours share one read of the blob, unless it failed", async () => {
  const blob = new Blob(["abcdef"]);
  const slice = vi.spyOn(blob, "slice").mockImplementationOnce(() => {
    throw new Error("unreadable");
  });
  const read = blockReader(blob);
  await expect(read(0, 1)).rejects.toThrow("unreadable");
  const pieces = await Promise.all([read(0, 2), read(2, 6)]);
  expect(pieces.map((piece) => new TextDecoder().decode(piece))).toEqual(["ab", "cdef"]);
  expect(slice).toHaveBeenCalledTimes(2);
});
