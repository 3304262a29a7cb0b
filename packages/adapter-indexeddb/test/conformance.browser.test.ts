import { checkAdapter } from "@stratafs/conformance";
import { createLayer } from "@stratafs/core";
import { Stack } from "@stratafs/stack";
import { expect, test } from "vitest";
import { freshAdapter } from "./databases.js";

async function stacked() {
  const stack = new Stack();
  await stack.mount(freshAdapter());
  await stack.mount(freshAdapter());
  return stack;
}

test.concurrent.each([
  ["IndexedDB", () => freshAdapter()],
  ["IndexedDB with an identity", () => freshAdapter({ identity: { uid: 1000, gid: 1000 } })],
  ["a layer over IndexedDB", () => createLayer({ adapter: freshAdapter() })],
  ["a layer staged in IndexedDB", () => createLayer({ adapter: freshAdapter(), stage: freshAdapter() })],
  ["a stack of IndexedDB", stacked],
])(
  "%s passes the conformance suite",
  async (_, create) => {
    const { passed, failed } = await checkAdapter({ create });
    expect(failed.map(({ name, error }) => `${name}: ${error.message}`)).toEqual([]);
    expect(passed.length).toBeGreaterThan(100);
  },
  300_000,
);
