import { SqliteAdapter } from "@stratafs/adapter-sqlite";
import { registerConformance } from "@stratafs/conformance";
import { describe, test } from "vitest";
import { scratch } from "./scratch.js";

const busyTimeout = 1000;

describe("in a file", () => {
  registerConformance(test, { create: () => new SqliteAdapter({ database: scratch().database, busyTimeout }) });
});

describe("in memory, ignoring case, with small chunks", () => {
  registerConformance(test, {
    create: () => new SqliteAdapter({ database: ":memory:", caseSensitive: false, chunkSize: 1000, busyTimeout }),
  });
});

describe("as an ordinary user", () => {
  registerConformance(test, {
    create: () => new SqliteAdapter({ database: ":memory:", identity: { uid: 1000, gid: 1000 }, busyTimeout }),
  });
});
