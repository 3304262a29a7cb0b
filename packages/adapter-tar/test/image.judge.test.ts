import { mkdirSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { LocalAdapter } from "@stratafs/adapter-local";
import { openImage, TarAdapter, writeImage } from "@stratafs/adapter-tar";
import { Stack } from "@stratafs/stack";
import { expect, test } from "vitest";
import { inventory, randomFrom, workshop } from "../../archive/test/trees.js";
import { type RawMember, rawTar } from "./raw-tar.js";
import { treeOf } from "./sample-tree.js";

const SEEDS = Array.from({ length: Number(process.env.IMAGE_RUNS ?? 8) }, (_, seed) => seed);
const UNPACK = "umoci unpack --rootless --image";

/** Few names, so that layers collide: files, links, directories, whiteouts and opaque directories. */
function randomLayer(random: (limit: number) => number, directory = ""): RawMember[] {
  const members: RawMember[] = directory && random(6) === 0 ? [{ name: `${directory}.wh..wh..opq` }] : [];
  for (const letter of "abc") {
    const name = directory + letter;
    const kind = random(8);
    if (random(5) === 0) members.push({ name: `${directory}.wh.${letter}` });
    if (kind < 2) members.push({ name, data: `${random(1000)}`, mode: [0o644, 0o755, 0o600][random(3)] });
    if (kind === 2) members.push({ name, flag: "2", link: ["a", "../b", "/c"][random(3)] });
    if (kind > 4 && directory.length < 6) {
      members.push(
        { name: `${name}/`, flag: "5", mode: [0o755, 0o700][random(2)] },
        ...randomLayer(random, `${name}/`),
      );
    }
  }
  return members;
}

function randomLayers(seed: number): Buffer[] {
  const random = randomFrom(seed);
  return Array.from({ length: 2 + random(4) }, () => rawTar(randomLayer(random)));
}

async function viewOf(adapter, tag?: string) {
  const image = await openImage(adapter, { tag });
  const stack = new Stack();
  for (const layer of image.layers) await stack.mount(layer);
  const view = await inventory(stack, { times: false });
  await image.close();
  return view;
}

const folder = (cwd: string, name: string) => new LocalAdapter({ root: join(cwd, name) });
const unpacked = (cwd: string, name: string) => inventory(folder(cwd, `${name}/rootfs`), { times: false });

test.each(SEEDS)(
  "our view of umoci's image is what umoci unpacks, and it unpacks ours alike (seed %i)",
  async (seed) => {
    const { cwd, sh } = workshop();
    const layers = randomLayers(seed);
    sh("umoci init --layout theirs && umoci new --image theirs:v1");
    for (const layer of layers) {
      await writeFile(join(cwd, "layer.tar"), layer);
      sh("umoci raw add-layer --image theirs:v1 layer.tar");
    }
    sh(`${UNPACK} theirs:v1 expected`);
    const expected = await unpacked(cwd, "expected");
    expect(await viewOf(folder(cwd, "theirs"))).toEqual(expected);

    mkdirSync(join(cwd, "ours"));
    await writeImage(folder(cwd, "ours"), await Promise.all(layers.map((layer) => TarAdapter.open(layer))), {
      tag: "v1",
    });
    sh(`${UNPACK} ours:v1 actual`);
    expect(await unpacked(cwd, "actual")).toEqual(expected);
  },
);

test("what umoci repacks and inserts reads as it unpacks", async () => {
  const { cwd, sh } = workshop();
  mkdirSync(join(cwd, "image"));
  await writeImage(folder(cwd, "image"), [treeOf({ "/d/old": "1", "/d/kept": "2", "/e/x": "3" })], { tag: "v1" });
  sh(`${UNPACK} image:v1 work && cd work/rootfs && rm -r d/old e && echo 4 >e && ln e hard && chmod 700 d && cd ../..
    umoci repack --image image:v2 work && echo 5 >extra && umoci insert --rootless --image image:v2 extra /d/extra
    ${UNPACK} image:v2 expected`);
  const view = await viewOf(folder(cwd, "image"), "v2");
  expect(Object.keys(view)).toEqual(["/d", "/d/extra", "/d/kept", "/e", "/hard"]);
  expect(view).toEqual(await unpacked(cwd, "expected"));
});

test.each(["docker-archive:copy.tar:example.test/app:v1", "oci-archive:copy.tar:v1 --dest-compress-format zstd"])(
  "skopeo copies our image to %s, which shows the same tree",
  async (destination) => {
    const { cwd, sh } = workshop();
    mkdirSync(join(cwd, "ours"));
    const streams = randomLayers(3).map((layer) => new Blob([layer]).stream());
    await writeImage(folder(cwd, "ours"), [...streams, treeOf({ "/top": "T" })]);
    sh(`skopeo --insecure-policy copy -q oci:ours:latest ${destination}`);
    const saved = await TarAdapter.open(join(cwd, "copy.tar"));
    expect(await viewOf(saved, "v1")).toEqual(await viewOf(folder(cwd, "ours")));
    await saved.close();
  },
);
