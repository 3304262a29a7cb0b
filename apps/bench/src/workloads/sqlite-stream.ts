import { equal, ok } from "node:assert/strict";
import { AGENT_FS, agentDatabase, ourDatabase, rawDatabase } from "../contenders/databases.js";
import { content } from "../inputs/files.js";
import type { Meter } from "../meter.js";
import { versus, type Workload } from "../workload.js";

const PIECE_SIZE = 64 * 1024;
const PIECES = Array.from({ length: 7 }, (_, seed) => Buffer.from(content(seed, PIECE_SIZE)));

const piece = (index: number) => PIECES[index % PIECES.length] as Buffer;

/** Compares what is read, on the clock for everyone, because keeping it for later would take 256 MiB. */
async function checkStream(chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>, count: number): Promise<void> {
  let position = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const expected = piece(Math.floor(position / PIECE_SIZE)).subarray(position % PIECE_SIZE);
      const length = Math.min(expected.length, chunk.length - at);
      ok(expected.compare(chunk, at, at + length, 0, length) === 0, "wrong bytes");
      at += length;
      position += length;
    }
  }
  equal(position, count * PIECE_SIZE);
}

export const workload: Workload = {
  comparisons: [
    ...versus("SQLite: stream 256 MiB in", "in", { raw: 1.3, [AGENT_FS.name]: undefined }),
    ...versus("SQLite: stream 256 MiB out", "out", { raw: 1.3, [AGENT_FS.name]: undefined }),
  ],
  slow: [AGENT_FS.name],
  async prepare({ scale }) {
    const count = Math.round(4096 * scale);
    return {
      async ours(meter) {
        await using fs = ourDatabase();
        await meter.measure("in", async () => {
          const writer = fs.createWriteStream("/large").getWriter();
          for (let index = 0; index < count; index++) await writer.write(piece(index));
          await writer.close();
        });
        await meter.measure("out", () => checkStream(fs.createReadStream("/large"), count));
      },

      async raw(meter) {
        const db = rawDatabase("CREATE TABLE chunks (number INTEGER PRIMARY KEY, data BLOB)");
        const insert = db.prepare("INSERT INTO chunks VALUES (?, ?)");
        const select = db.prepare<[], Uint8Array>("SELECT data FROM chunks ORDER BY number").pluck();
        const insertAll = db.transaction(() => {
          for (let index = 0; index < count; index++) insert.run(index, piece(index));
        });
        await meter.measure("in", insertAll);
        await meter.measure("out", () => checkStream(select.iterate(), count));
        db.close();
      },

      async [AGENT_FS.name](meter: Meter) {
        const fewer = Math.round(count * AGENT_FS.share);
        const agent = await agentDatabase();
        await agent.fs.writeFile("/large", "");
        const file = await agent.fs.open("/large");
        const writeAll = agent.getDatabase().transaction(async () => {
          for (let index = 0; index < fewer; index++) await file.pwrite(index * PIECE_SIZE, piece(index));
        });
        async function* readPieces() {
          for (let index = 0; index < fewer; index++) yield await file.pread(index * PIECE_SIZE, PIECE_SIZE);
        }
        await meter.measure("in", writeAll, fewer / count);
        await meter.measure("out", () => checkStream(readPieces(), fewer), fewer / count);
        await agent.close();
      },
    };
  },
};
