import { filter, interleave } from "@stratafs/collections";
import { expect, test } from "vitest";

async function* later(source) {
  yield* source;
}

async function collect(source) {
  const all = [];
  for await (const each of source) all.push(each);
  return all;
}

function* counting(log) {
  try {
    for (let count = 0; ; count++) yield count;
  } finally {
    log.push("closed");
  }
}

test("interleave takes one from each source in turn, and goes on with the longer ones", async () => {
  expect([...interleave([1, 2, 3], "a", [])]).toEqual([1, "a", 2, 3]);
  expect(await collect(interleave([1], later("abc")))).toEqual([1, "a", "b", "c"]);
});

test("filter keeps what passes, and awaits the test of an async source", async () => {
  expect([...filter([1, 2, 3], (each) => each !== 2)]).toEqual([1, 3]);
  expect(await collect(filter(later([1, 2, 3]), async (each) => each !== 2))).toEqual([1, 3]);
});

test.each([
  ["sync", (source) => source],
  ["async", later],
])("stopping early closes endless %s sources", async (_, wrap) => {
  const log = [];
  const odd = filter(wrap(counting(log)), (each) => each % 2 === 1);
  for await (const each of interleave(odd, counting(log))) if (log.push(each) === 3) break;
  expect(log).toEqual([1, 0, 3, "closed", "closed"]);
});
