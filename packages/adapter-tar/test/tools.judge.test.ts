import { closeSync, ftruncateSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { TarAdapter, writeTar } from "@stratafs/adapter-tar";
import { expect, test } from "vitest";
import { inventory, noise, workshop } from "../../archive/test/trees.js";
import { awkwardTree } from "./sample-tree.js";

test.each([false, true])("GNU tar and Python read what we write as the same tree (gzip: %s)", async (gzip) => {
  const { cwd, sh } = workshop();
  const tree = awkwardTree();
  await writeFile(join(cwd, "ours"), writeTar(tree, { gzip }));
  sh("mkdir out && tar -xpf ours --no-same-owner -C out");
  expect(await inventory(new LocalAdapter({ root: join(cwd, "out") }))).toEqual(await inventory(tree));
  const listing = "import json, tarfile; print(json.dumps({'/' + m.name: m.uid for m in tarfile.open('ours')}))";
  const owners = (await tree.walk("/")).map(({ path }) => [path, tree.sync.lstat(path).uid]);
  expect(JSON.parse(sh('python3 -c "$1"', listing))).toEqual(Object.fromEntries(owners));
});

const SHORT_NAMES = "--exclude='long*'";
test.each([
  `--format=v7 ${SHORT_NAMES}`,
  `--format=ustar ${SHORT_NAMES}`,
  "--format=oldgnu --sparse",
  "--format=gnu --sparse --gzip --label=backup",
  "--format=gnu --listed-incremental=../snapshot",
  "--format=pax --sparse --sparse-version=0.0",
  "--format=pax --sparse --sparse-version=0.1",
  "--format=pax --sparse --sparse-version=1.0",
  "--format=pax --zstd",
  "--format=pax -I 'zstd -19 --no-check'",
])("an archive of GNU tar's with %s reads as tar extracts it", async (flags) => {
  const { cwd, sh } = workshop();
  mkdirSync(join(cwd, "in/d/empty"), { recursive: true });
  writeFileSync(join(cwd, "in/d/é"), noise(300_000, 9), { mode: 0o750 });
  const sparse = openSync(join(cwd, "in/sparse"), "w");
  for (let n = 1; n <= 60; n++) writeSync(sparse, `${n}`, n * 16_384);
  ftruncateSync(sparse, 1_100_000);
  closeSync(sparse);
  const long = "long".repeat(40);
  sh(`cd in && ln d/é hard && ln -s d/é link && echo L >${long} && ln -s ${long} longlink
    touch -d @1700000000.9997 d/empty && touch -d @1700000000.1236 sparse
    tar ${flags} -cf ../theirs . && mkdir ../out && tar -xpf ../theirs -C ../out --delay-directory-restore`);
  const tar = await TarAdapter.open(join(cwd, "theirs"));
  const extracted = new LocalAdapter({ root: join(cwd, "out") });
  expect(await inventory(tar)).toEqual(await inventory(extracted));
  expect((await tar.stat("/sparse")).mtime).toEqual((await extracted.stat("/sparse")).mtime);
  await tar.close();
});
