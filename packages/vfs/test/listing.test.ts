import { MemoryAdapter } from "@stratafs/adapter-memory";
import { openFolder } from "@stratafs/vfs";
import { expect, test } from "vitest";
import { fill } from "./suite.js";

async function filled() {
  const root = openFolder(new MemoryAdapter());
  await fill(root, { "a/1.txt": "", "a/2.txt": "", "b/x.md": "", "c/3.txt": "" });
  return root;
}

test("entries that are asked for all at once come in order", async () => {
  const entries = (await filled()).glob("**/*.txt")[Symbol.asyncIterator]();
  const results = await Promise.all(Array.from({ length: 5 }, () => entries.next()));
  expect(results.map(({ value }) => value?.path)).toEqual(["/a/1.txt", "/a/2.txt", "/c/3.txt", undefined, undefined]);
});

test("a listing that is left early gives nothing more", async () => {
  const entries = (await filled()).glob("**/*.txt")[Symbol.asyncIterator]();
  for await (const entry of entries) if (entry.name === "1.txt") break;
  expect((await entries.next()).done).toBe(true);
});
