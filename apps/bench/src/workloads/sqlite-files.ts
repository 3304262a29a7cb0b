import { AGENT_FS, agentDatabase, ourDatabase, rawDatabase } from "../contenders/databases.js";
import { checkContents, readAll, type Tree, tree, writeTree } from "../inputs/files.js";
import { type Contender, versus, type Workload } from "../workload.js";

interface Database {
  writeSingly(tree: Tree): unknown;
  writeTogether(tree: Tree): unknown;
  read(path: string): Promise<Uint8Array>;
  close(): unknown;
}

function ours(): Database {
  const fs = ourDatabase();
  return {
    writeSingly: (tree) => writeTree(fs, tree),
    writeTogether: (tree) => fs.transaction((inner) => writeTree(inner, tree)),
    read: (path) => fs.readFile(path),
    close: () => fs.close(),
  };
}

function raw(): Database {
  const db = rawDatabase("CREATE TABLE files (path TEXT PRIMARY KEY, mode INTEGER, mtime REAL, data BLOB)");
  const insert = db.prepare("INSERT INTO files VALUES (?, 420, ?, ?)");
  const select = db.prepare<[string], Uint8Array>("SELECT data FROM files WHERE path = ?").pluck();
  const writeSingly = ({ files }: Tree) => {
    for (const { path, bytes } of files) insert.run(path, Date.now(), bytes);
  };
  return {
    writeSingly,
    writeTogether: db.transaction(writeSingly),
    read: async (path) => select.get(path) as Uint8Array,
    close: () => db.close(),
  };
}

async function agentFs(): Promise<Database> {
  const agent = await agentDatabase();
  const writeSingly = async ({ files }: Tree) => {
    for (const { path, bytes } of files) await agent.fs.writeFile(path, Buffer.from(bytes.buffer));
  };
  return {
    writeSingly,
    writeTogether: agent.getDatabase().transaction(writeSingly),
    read: (path) => agent.fs.readFile(path),
    close: () => agent.close(),
  };
}

export const workload: Workload = {
  comparisons: [
    ...versus("SQLite: write 10,000 files of 1 KiB singly", "singly", { raw: 1.5, [AGENT_FS.name]: undefined }),
    ...versus("SQLite: write 10,000 files in one transaction", "together", { raw: 2.5, [AGENT_FS.name]: undefined }),
    ...versus("SQLite: read 10,000 files", "read", { raw: 2.5, [AGENT_FS.name]: undefined }),
  ],
  slow: [AGENT_FS.name],
  async prepare({ scale }) {
    const using =
      (open: () => Database | Promise<Database>, share = 1): Contender =>
      async (meter) => {
        const content = tree(10_000 * scale * share);
        const { files } = content;
        const first = await open();
        await meter.measure("together", () => first.writeTogether(content), share);
        checkContents(await meter.measure("read", () => readAll(files, first.read), share), files);
        await first.close();
        const second = await open();
        await meter.measure("singly", () => second.writeSingly(content), share);
        checkContents(await readAll(files, second.read), files);
        await second.close();
      };
    return { ours: using(ours), raw: using(raw), [AGENT_FS.name]: using(agentFs, AGENT_FS.share) };
  },
};
