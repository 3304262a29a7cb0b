import fs from "node:fs";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { ZipAdapter } from "@stratafs/adapter-zip";
import { expect, test } from "vitest";
import { inventory, noise, sha256, workshop } from "../../archive/test/trees.js";

const PYTHON_LIST = `
import hashlib, json, sys, zipfile
z = zipfile.ZipFile(sys.argv[1])
print(json.dumps({n: hashlib.sha256(z.read(n)).hexdigest() for n in z.namelist()}))`;

async function populate(tree: ZipAdapter | LocalAdapter) {
  await tree.mkdir("/d/empty", { recursive: true });
  await tree.writeFile("/d/é 💡", "text ".repeat(100), { mode: 0o750 });
  await tree.writeFile("/large", noise(1_500_000, 9));
  await tree.writeFile("/zero", "");
  await tree.symlink("d/é 💡", "/link");
}

test("unzip and Python read what we write as the same tree", async () => {
  const { cwd, sh } = workshop();
  const zip = await ZipAdapter.create(join(cwd, "ours.zip"));
  await populate(zip);
  await zip.writeFile("/back\\slash", "literal");
  await zip.flush();
  sh("unzip -tq ours.zip && unzip -q ours.zip -d out");
  expect(await inventory(new LocalAdapter({ root: join(cwd, "out") }))).toEqual(await inventory(zip));
  const seen = JSON.parse(sh('python3 -c "$1" ours.zip', PYTHON_LIST));
  expect(Object.keys(seen)).toEqual(["back\\slash", "d/", "d/empty/", "d/é 💡", "large", "link", "zero"]);
  expect(seen.large).toBe(sha256(noise(1_500_000, 9)));
  await zip.close();
});

test.each([
  ["plain", "zip -qry ../theirs.zip ."],
  ["stored", "zip -qry0 ../theirs.zip ."],
  ["forced to ZIP64", "zip -qry -fz ../theirs.zip ."],
  // Info-ZIP refuses to store a link with a data descriptor.
  ["with data descriptors", "zip -qy ../theirs.zip link && zip -qr -fd ../theirs.zip . -x link"],
  ["behind a launcher", "zip -qry ../z.zip . && (echo exit; cat ../z.zip) >../theirs.zip && zip -qA ../theirs.zip"],
])("an archive of Info-ZIP's, %s, reads as its folder, and is sound after an edit", async (_, command) => {
  const { cwd, sh } = workshop();
  fs.mkdirSync(join(cwd, "in"));
  const folder = new LocalAdapter({ root: join(cwd, "in") });
  await populate(folder);
  sh(`cd in && touch -d @1700000000.9997 zero && ${command}`);
  const zip = await ZipAdapter.open(join(cwd, "theirs.zip"), { writable: true });
  expect(await inventory(zip)).toEqual(await inventory(folder));
  await zip.rename("/large", "/d/moved");
  await zip.writeFile("/new", "N");
  await zip.flush();
  sh('unzip -tq theirs.zip && unzip -q theirs.zip -d out && python3 -c "$1" theirs.zip', PYTHON_LIST);
  expect(await inventory(new LocalAdapter({ root: join(cwd, "out") }))).toEqual(await inventory(zip));
  await zip.close();
});

test("an encrypted entry that we renamed still opens with its password", async () => {
  const { cwd, sh } = workshop();
  sh("echo hidden >secret && touch -d 2020-02-02T02:02 secret && zip -q -P word locked.zip secret");
  const zip = await ZipAdapter.open(join(cwd, "locked.zip"), { writable: true });
  await zip.rename("/secret", "/moved");
  await zip.close();
  expect(sh("unzip -p -P word locked.zip moved")).toBe("hidden\n");
});

test("70,000 entries get a ZIP64 end record that unzip and Python accept", async () => {
  const { cwd, sh } = workshop();
  const zip = await ZipAdapter.create(join(cwd, "many.zip"));
  for (let n = 0; n < 70_000; n++) zip.sync.writeFile(`/${n}`, "");
  await zip.close();
  sh("unzip -tq many.zip");
  expect(sh(`python3 -c 'import zipfile; print(len(zipfile.ZipFile("many.zip").namelist()))'`)).toBe("70000\n");
}, 180_000);
