// Writes ZIPs and TARs with a 5 GiB entry and with 100,000 entries, and has unzip, Python and GNU tar judge them.
// Usage: node apps/acceptance/scripts/large-archives.mjs    (it needs 6 GiB in the temporary folder)
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { TarAdapter, writeTar } from "@stratafs/adapter-tar";
import { ZipAdapter } from "@stratafs/adapter-zip";

const SIZE = 5 * 2 ** 30;
const COUNT = 100_000;
const PYTHON_TEST = `
import sys, zipfile
z = zipfile.ZipFile(sys.argv[1])
print(z.testzip(), len(z.infolist()), sum(i.file_size for i in z.infolist()))`;

const cwd = fs.mkdtempSync(join(tmpdir(), "stratafs-large-"));
process.on("exit", () => fs.rmSync(cwd, { recursive: true }));
const at = (name) => join(cwd, name);
const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", maxBuffer: 1 << 26 });
const report = (what) => console.log(`${what} (peak memory so far: ${process.resourceUsage().maxRSS >> 10} MiB)`);

function judgeZip(name, count, bytes) {
  run("unzip", "-tq", name);
  assert.equal(run("python3", "-c", PYTHON_TEST, name), `None ${count} ${bytes}\n`);
}

async function checkEnds(archive) {
  const handle = await archive.open("/huge");
  assert.equal(`${Buffer.from(await handle.read(SIZE - 3, 9))}`, "end");
  assert.equal(`${Buffer.from(await archive.readFile("/last"))}`, "last");
  await archive.close();
}

const zip = await ZipAdapter.create(at("huge.zip"));
const huge = await zip.open("/huge", "w");
await huge.write(SIZE - 3, Buffer.from("end"));
await huge.close();
await zip.writeFile("/last", "last");
await zip.close();
judgeZip("huge.zip", 2, SIZE + 4);
await checkEnds(await ZipAdapter.open(at("huge.zip")));
report("ZIP with a 5 GiB entry: unzip -t, Python and we read it");

fs.mkdirSync(at("in"));
const sparse = fs.openSync(at("in/huge"), "w");
fs.writeSync(sparse, "end", SIZE - 3);
fs.closeSync(sparse);
fs.writeFileSync(at("in/last"), "last");
// GNU tar compares nanoseconds, and an adapter tells milliseconds.
for (const name of ["huge", "last"]) fs.utimesSync(at(`in/${name}`), 1e9, 1e9);
await fs.promises.writeFile(at("huge.tar"), writeTar(new LocalAdapter({ root: at("in") })));
run("tar", "--compare", "-f", "huge.tar", "-C", "in", "last", "huge");
await checkEnds(await TarAdapter.open(at("huge.tar")));
fs.rmSync(at("huge.tar"));
report("TAR with a 5 GiB entry: GNU tar finds no difference, and we read it");

const many = await ZipAdapter.create(at("many.zip"));
for (let n = 0; n < COUNT; n++) many.sync.writeFile(`/${n}`, `${n}`.padStart(50));
await many.close();
judgeZip("many.zip", COUNT, 50 * COUNT);
const reopened = await ZipAdapter.open(at("many.zip"));
await fs.promises.writeFile(at("many.tar.gz"), writeTar(reopened, { gzip: true, sync: true }));
await reopened.close();
assert.equal(run("tar", "-tf", "many.tar.gz").trim().split("\n").length, COUNT);
assert.equal(run("tar", "-xOf", "many.tar.gz").length, 50 * COUNT);
report("ZIP and TAR with 100,000 entries: unzip -t, Python and GNU tar read them");
