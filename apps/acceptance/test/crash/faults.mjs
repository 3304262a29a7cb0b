// Lets a process fail or die at a chosen step, by patching what the product calls.
import fs from "node:fs";
import { createRequire } from "node:module";

/** A crash just before any other call leaves what a crash before the next of these would. */
const CHANGES = [
  "chmod",
  "fchmod",
  "fchown",
  "lchown",
  "link",
  "mkdir",
  "rename",
  "rmdir",
  "symlink",
  "unlink",
  "write",
];
const OTHERS = ["fsync", "open"];

let onStep;

function step(name, changes) {
  onStep?.(name, changes);
}

for (const name of [...CHANGES, ...OTHERS]) {
  const real = fs[name];
  fs[name] = (...args) => {
    try {
      if (name !== "open" || args[1] & fs.constants.O_CREAT) step(`${name} ${args[0]}`, name !== "fsync");
    } catch (error) {
      return process.nextTick(args.at(-1), error);
    }
    real(...args);
  };
}

const Database = createRequire(import.meta.resolve("@stratafs/adapter-sqlite"))("better-sqlite3");
const database = new Database(":memory:");
const statement = Object.getPrototypeOf(database.prepare("SELECT 1"));
database.close();
const written = new Set();
for (const name of ["run", "get"]) {
  const real = statement[name];
  statement[name] = function (...args) {
    // Until a transaction commits, its statements change nothing that a crash would leave.
    if (/^(INSERT|UPDATE|DELETE|REPLACE)/i.test(this.source.trim())) {
      written.add(this.database);
      // In the stage each call is a transaction of its own, so failing its commit stands for failing its statements.
      const alone = !this.database.inTransaction;
      if (alone || this.database.name.endsWith("base.sqlite")) step(this.source, alone);
    } else if (this.source === "COMMIT" && written.delete(this.database)) step(this.source, true);
    return real.apply(this, args);
  };
}

/** Runs `work`, and kills the process just before its lasting change number `at`, or after its last. */
export async function killAt(at, work) {
  let count = 0;
  const die = (name) => {
    fs.writeSync(1, name);
    process.kill(process.pid, "SIGKILL");
  };
  onStep = (name, changes) => changes && count++ === at && die(name);
  await work();
  die("end");
}

/** Runs `work` with its step number `at` failing. `failed` names that step, if there were so many. */
export async function failAt(at, work) {
  let [count, failed] = [0];
  onStep = (name) => {
    if (count++ !== at) return;
    failed = name;
    throw Object.assign(new Error("EIO: injected"), { code: "EIO" });
  };
  const error = await work().then(
    () => undefined,
    (error) => error,
  );
  onStep = undefined;
  return { failed, error };
}
