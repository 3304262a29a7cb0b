// A build in a process of its own. It prints "hit" or "miss" for each key, and fails if a step's result is wrong.
import assert from "node:assert/strict";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { startSession } from "@stratafs/cache";

const { workingDirectory, cacheDirectory, bucket, keys, dieAt } = JSON.parse(process.argv[2]);

// Every change becomes visible by a rename, so these are the moments at which a death could do harm.
let renames = 0;
for (const name of ["rename", "renameSync"]) {
  const real = fs[name];
  fs[name] = (...args) => (++renames === dieAt ? process.kill(process.pid, "SIGKILL") : real(...args));
}
syncBuiltinESMExports();

const cache = bucket && new (await import("@stratafs/adapter-s3")).S3Adapter(bucket);
for (const key of keys) {
  const session = await startSession({ workingDirectory, cacheDirectory, cache, onWarning() {} });
  const files = ["a", "b"].map((name) => join(workingDirectory, name));
  const { isFromCache } = await session.step({ key, outputs: ["a", "b"] }, () => {
    for (const file of files) fs.writeFileSync(file, key.repeat(50_000));
  });
  await session.close();
  for (const file of files) assert.equal(fs.readFileSync(file, "utf8"), key.repeat(50_000));
  console.log(isFromCache ? "hit" : "miss");
}
