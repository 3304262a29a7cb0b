import { isWithin, type WatchEvent, type WatchOptions } from "@stratafs/contract";
import { type Case, needing, type Subject } from "../case.js";
import { ensure, equal, fails } from "../expect.js";
import { DIRECTORY } from "../tree.js";
import { bytes, decode, pause } from "../values.js";

const PATIENCE = 5000;

/** A watch in progress. */
interface Listener {
  events: WatchEvent[];
  /** Makes a change, and waits for each of `expected`, such as "create /f", or for an event that stands for it. */
  hears(change: () => Promise<unknown>, ...expected: string[]): Promise<void>;
}

function standsFor(event: WatchEvent, expected: string): boolean {
  const [type, path = ""] = expected.split(" ");
  if (event.type === "update") return type === "update" && event.path === path;
  return (event.type === "rescan" || event.type === type) && isWithin(event.path, path);
}

async function until(condition: () => boolean): Promise<boolean> {
  for (let waited = 0; !condition() && waited < PATIENCE; waited += 5) await pause(5);
  return condition();
}

async function watching(fs: Subject, path: string, options: WatchOptions, work: (listener: Listener) => Promise<void>) {
  const events: WatchEvent[] = [];
  const watcher = await fs.watch(path, (event) => events.push(event), options);
  const hears: Listener["hears"] = async (change, ...expected) => {
    const start = events.length;
    await change();
    const heard = () => expected.every((each) => events.slice(start).some((event) => standsFor(event, each)));
    ensure(await until(heard), `the events ${expected.join(", ")}`, events.slice(start));
  };
  try {
    await work({ events, hears });
  } finally {
    watcher.close();
  }
}

const CASES: Case[] = [
  {
    name: "a watch reports entries that are created, updated, renamed and deleted",
    tree: { "/d/old": "old" },
    async run({ fs, write }) {
      await watching(fs, "/d", {}, async ({ hears }) => {
        await hears(() => write("/d/new", "N"), "create /d/new");
        await hears(() => write("/d/old", "changed"), "update /d/old");
        await hears(() => fs.mkdir("/d/sub"), "create /d/sub");
        await hears(() => fs.rename("/d/new", "/d/moved"), "delete /d/new", "create /d/moved");
        await hears(() => fs.rm("/d/old"), "delete /d/old");
      });
    },
  },
  {
    name: "a watch on a file reports its changes",
    tree: { "/f": "old" },
    async run({ fs, write }) {
      await watching(fs, "/f", {}, async ({ hears }) => {
        await hears(() => write("/f", "changed"), "update /f");
        await hears(() => fs.rm("/f"), "delete /f");
      });
    },
  },
  {
    name: "a watch reports nothing outside its path, and nothing deep unless recursive",
    tree: { "/d/sub": DIRECTORY, "/d2": DIRECTORY },
    async run({ fs, write }) {
      await watching(fs, "/d", {}, async ({ events, hears }) => {
        await write("/d2/f", "");
        await write("/d/sub/deep", "");
        await hears(() => write("/d/last", ""), "create /d/last");
        const strays = events.filter(({ path, type }) => type !== "rescan" && !/^\/d(\/[^/]+)?$/.test(path));
        equal(strays, [], "as other events");
      });
    },
  },
  {
    name: "a recursive watch reports the whole subtree, new directories included",
    tree: { "/a/b/f": "old" },
    async run({ fs, write }) {
      await watching(fs, "/", { recursive: true }, async ({ hears }) => {
        await hears(() => write("/a/b/f", "changed"), "update /a/b/f");
        await hears(() => fs.mkdir("/a/new"), "create /a/new");
        await hears(() => write("/a/new/g", ""), "create /a/new/g");
        await hears(() => fs.rm("/a/b", { recursive: true }), "delete /a/b/f");
      });
    },
  },
  {
    name: "a change can be read by the time that it is reported",
    tree: { "/f": "old" },
    async run({ fs, write }) {
      const seen: unknown[] = [];
      const note = (result: unknown) => seen.push(result);
      const watcher = await fs.watch("/", () => void fs.readFile("/f").then(decode).then(note, note));
      try {
        await write("/f", "new");
        ensure(await until(() => seen.includes("new")), "a listener to read the new content", seen);
      } finally {
        watcher.close();
      }
    },
  },
  {
    name: "a watch reports what a transaction commits",
    needs: ["transaction"],
    async run({ fs }) {
      await watching(fs, "/", {}, ({ hears }) =>
        hears(() => fs.transaction((inner) => inner.writeFile("/f", bytes("F"))), "create /f"),
      );
    },
  },
  {
    name: "a closed watcher hears nothing, and others go on",
    async run({ fs, write }) {
      const late: WatchEvent[] = [];
      await watching(fs, "/", {}, async ({ hears }) => {
        const watcher = await fs.watch("/", (event) => late.push(event));
        watcher.close();
        late.length = 0;
        await hears(() => write("/f", ""), "create /f");
        await pause();
      });
      equal(late, [], "as events after close");
    },
  },
  {
    name: "watching a missing path is ENOENT",
    async run({ fs }) {
      await fails(
        watching(fs, "/no", {}, async () => {}),
        "ENOENT",
      );
    },
  },
];

/** Reports of changes. */
export const WATCHING = needing(["write access", "watch"], CASES);
