import { createRequire } from "node:module";
import { join } from "node:path";
import { SqliteAdapter } from "@stratafs/adapter-sqlite";
import type Sqlite from "better-sqlite3";
import { scratch } from "../inputs/scratch.js";

// The adapter's own copy, so that both sides run the same build.
const Database: typeof Sqlite = createRequire(import.meta.resolve("@stratafs/adapter-sqlite"))("better-sqlite3");

/** As durable as the adapter's single calls. */
const PRAGMAS = "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL";

const newFile = () => join(scratch(), "files.db");

export function ourDatabase(): SqliteAdapter {
  return new SqliteAdapter({ database: newFile() });
}

/** The floor: better-sqlite3 with a schema made for one workload. */
export function rawDatabase(schema: string): Sqlite.Database {
  return new Database(newFile()).exec(PRAGMAS).exec(schema);
}

/** AgentFS would take minutes, so it does a tenth of the work and its times are multiplied by ten. */
export const AGENT_FS = { name: "AgentFS (a tenth, times ten)", share: 0.1 };

export async function agentDatabase() {
  const { AgentFS } = await import("agentfs-sdk");
  const agent = await AgentFS.open({ path: newFile() });
  await agent.getDatabase().exec(PRAGMAS);
  return agent;
}
