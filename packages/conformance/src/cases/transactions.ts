import type { FsAdapter } from "@stratafs/contract";
import { type Case, needing } from "../case.js";
import { codeOf, ensure, equal, fails, includes, outcome } from "../expect.js";
import { DIRECTORY, sketchOf, withParents } from "../tree.js";
import { bytes, decode, pause, range } from "../values.js";

const BEFORE = { "/edit": "old", "/gone/f": "F", "/from/g": "G", "/swap": "file" };
const AFTER = { "/edit": "new", "/to/g": "G", "/to/h": "H", "/swap": DIRECTORY };

async function changeEverything(fs: FsAdapter): Promise<void> {
  await fs.writeFile("/edit", bytes("new"));
  await fs.rm("/gone", { recursive: true });
  await fs.rename("/from", "/to");
  await fs.writeFile("/to/h", bytes("H"));
  await fs.rm("/swap");
  await fs.mkdir("/swap");
  if (fs.capabilities().permissions) await fs.chmod("/to/g", 0o700);
}

/** Starts a transaction that writes `/f`, calls `meanwhile` from outside it, and then fails. */
async function duringDoomed(fs: Required<Pick<FsAdapter, "transaction">>, meanwhile: () => void): Promise<void> {
  let written = () => {};
  const midway = new Promise<void>((resolve) => {
    written = resolve;
  });
  const doomed = fs.transaction(async (inner) => {
    await inner.writeFile("/f", bytes("early"));
    written();
    await pause();
    throw new Error("The work gave up");
  });
  await Promise.race([midway, doomed]);
  meanwhile();
  await fails(doomed);
}

const CASES: Case[] = [
  {
    name: "a transaction sees its own changes, keeps them all and gives its work's result",
    tree: BEFORE,
    async run({ fs, holds }) {
      const seen = await fs.transaction(async (inner) => {
        await changeEverything(inner);
        return sketchOf(inner);
      });
      equal(seen, withParents(AFTER), "the work's result");
      await holds(AFTER);
      if (fs.capabilities().permissions) includes(await fs.stat("/to/g"), { mode: 0o700 });
    },
  },
  {
    name: "a transaction whose work fails keeps nothing, and rejects with that error",
    tree: BEFORE,
    async run({ fs, write, holds, unchanged }) {
      const { mode } = await fs.stat("/from/g");
      const reason = new Error("The work gave up");
      const error = await fails(fs.transaction((inner) => changeEverything(inner).then(() => Promise.reject(reason))));
      ensure(error === reason, "the work's own error", error);
      await unchanged();
      includes(await fs.stat("/from/g"), { mode });
      await write("/later", "L");
      await holds({ ...BEFORE, "/later": "L" });
    },
  },
  {
    name: "a refused call ends a transaction only if the work lets it",
    async run({ fs, holds }) {
      await fs.transaction(async (inner) => {
        await inner.mkdir("/d");
        await fails(inner.mkdir("/d"), "EEXIST");
        await inner.writeFile("/d/f", bytes("F"));
      });
      const doomed = fs.transaction(async (inner) => {
        await inner.rm("/d/f");
        await inner.rm("/d/f");
      });
      await fails(doomed, "ENOENT");
      await holds({ "/d/f": "F" });
    },
  },
  {
    name: "writes through a handle are part of the transaction",
    needs: ["open"],
    tree: { "/f": "old" },
    async run({ fs, read }) {
      const append = async (inner: FsAdapter) => {
        const file = await inner.open?.("/f", "a");
        ensure(file !== undefined, "open on the transaction's fs, as on its adapter", undefined);
        await file.write(0, bytes("+")).finally(() => file.close());
      };
      await fails(
        fs.transaction((inner) => append(inner).then(() => inner.rm("/no"))),
        "ENOENT",
      );
      equal(await read("/f"), "old");
      await fs.transaction(append);
      equal(await read("/f"), "old+");
    },
  },
  {
    name: "other callers neither see a transaction early nor get swept into it",
    tree: { "/f": "old" },
    async run({ fs, read, write, holds }) {
      let others: Promise<unknown> | undefined;
      await duringDoomed(fs, () => {
        others = Promise.all([read("/f").catch(codeOf), outcome(write("/other", "O"))]);
      });
      equal(await others, ["old", "ok"], "from the other read and write");
      await holds({ "/f": "old", "/other": "O" });
    },
  },
  {
    name: "a sync call during a transaction is EBUSY, or else stays apart from it",
    needs: ["sync"],
    tree: { "/f": "old" },
    async run({ fs, holds }) {
      let others: Promise<string[]> | undefined;
      const read = async () => decode(fs.sync.readFile("/f"));
      const write = async () => fs.sync.writeFile("/other", bytes("O"));
      await duringDoomed(fs, () => {
        others = Promise.all([read().catch(codeOf), outcome(write())]);
      });
      const [seen, written] = (await others) ?? [];
      ensure(seen === "EBUSY" || seen === "old", "EBUSY or the old content", seen);
      ensure(written === "EBUSY" || written === "ok", "EBUSY or success", written);
      await holds(written === "ok" ? { "/f": "old", "/other": "O" } : { "/f": "old" });
    },
  },
  {
    name: "concurrent transactions lose no update",
    tree: { "/count": "0" },
    async run({ fs, read }) {
      const increment = async (inner: FsAdapter) => {
        const count = Number(decode(await inner.readFile("/count")));
        await inner.writeFile("/count", bytes(`${count + 1}`));
      };
      await Promise.all(range(4).map(() => fs.transaction(increment)));
      equal(await read("/count"), "4");
    },
  },
  {
    name: "a call on the outer adapter from inside a transaction fails instead of hanging",
    async run({ fs, write, unchanged }) {
      await fails(
        fs.transaction(async (inner) => {
          await inner.mkdir("/inner");
          await write("/outer", "");
        }),
      );
      await unchanged();
    },
  },
];

/** All or nothing. */
export const TRANSACTIONS = needing(["write access", "transaction"], CASES);
