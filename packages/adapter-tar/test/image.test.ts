import { gzipSync } from "node:zlib";
import { openImage, TarAdapter, writeImage, writeTar } from "@stratafs/adapter-tar";
import { expect, test } from "vitest";
import { collect, sha256, sketch } from "../../archive/test/trees.js";
import { rawTar } from "./raw-tar.js";
import { treeOf } from "./sample-tree.js";

const streamOf = (bytes: Uint8Array) => new Blob([bytes]).stream();
const layersOf = async (fs, options = {}) => Promise.all((await openImage(fs, options)).layers.map(sketch));
const jsonAt = (fs, path: string) => JSON.parse(Buffer.from(fs.sync.readFile(path)).toString());
const blob = (digest: string) => `/blobs/${digest.replace(":", "/")}`;
const plain = rawTar([{ name: "plain", data: "P" }]);

async function imageOf(...layers) {
  const fs = treeOf({});
  const { digest } = await writeImage(fs, layers);
  return { fs, digest, manifest: jsonAt(fs, blob(digest)) };
}

test("adapters and ready streams come back as layers, lowest first, also from inside a TAR", async () => {
  const gzipped = gzipSync(rawTar([{ name: ".wh.a" }]));
  const { fs, manifest } = await imageOf(treeOf({ "/a": "A" }), streamOf(plain), streamOf(gzipped));
  const expected = [{ "/a": "A" }, { "/plain": "P" }, { "/.wh.a": "" }];
  expect(await layersOf(fs)).toEqual(expected);
  expect(await layersOf(await TarAdapter.open(await collect(writeTar(fs))))).toEqual(expected);
  expect(manifest.layers.slice(1)).toEqual([
    { mediaType: "application/vnd.oci.image.layer.v1.tar", digest: `sha256:${sha256(plain)}`, size: 2048 },
    {
      mediaType: "application/vnd.oci.image.layer.v1.tar+gzip",
      digest: `sha256:${sha256(gzipped)}`,
      size: gzipped.length,
    },
  ]);
});

test("closing the image closes its layers", async () => {
  const image = await openImage((await imageOf(streamOf(plain))).fs);
  await image.close();
  await expect(image.layers[0].readFile("/plain")).rejects.toMatchObject({ code: "EBADF" });
});

test("tags choose among images, and a tag that is written again moves", async () => {
  const fs = treeOf({});
  for (const [tag, text] of [
    ["v1", "old"],
    ["v2", "2"],
    ["v1", "1"],
  ])
    await writeImage(fs, [treeOf({ "/v": text })], { tag });
  expect(await layersOf(fs, { tag: "v1" })).toEqual([{ "/v": "1" }]);
  await expect(openImage(fs)).rejects.toThrow(/^ENOENT.*no image has the tag 'latest'. Choose from: v2, v1$/);
});

test("an index for several platforms gives linux/amd64 unless told otherwise", async () => {
  const fs = treeOf({});
  const manifests = [];
  for (const architecture of ["arm64", "amd64"]) {
    const { digest } = await writeImage(fs, [treeOf({ "/cpu": architecture })]);
    manifests.push({ digest, platform: { os: "linux", architecture } });
  }
  const index = JSON.stringify({ manifests });
  await fs.writeFile(blob(`sha256:${sha256(index)}`), index);
  await fs.writeFile("/index.json", JSON.stringify({ manifests: [{ digest: `sha256:${sha256(index)}` }] }));
  expect(await layersOf(fs)).toEqual([{ "/cpu": "amd64" }]);
  expect(await layersOf(fs, { platform: "linux/arm64" })).toEqual([{ "/cpu": "arm64" }]);
  await expect(openImage(fs, { platform: "linux/s390x" })).rejects.toThrow("It has: linux/arm64, linux/amd64");
});

test("a docker save tree opens by its manifest, and its layers are verified", async () => {
  const config = JSON.stringify({ rootfs: { diff_ids: [`sha256:${sha256(plain)}`] } });
  const manifest = [{ Config: `${sha256(config)}.json`, RepoTags: ["example.test/app:v1"], Layers: ["1/layer.tar"] }];
  const fs = treeOf({
    "/manifest.json": JSON.stringify(manifest),
    [manifest[0].Config]: config,
    "/1/layer.tar": plain,
  });
  for (const tag of [undefined, "v1", "app:v1"]) expect(await layersOf(fs, { tag })).toEqual([{ "/plain": "P" }]);
  await fs.writeFile("/1/layer.tar", rawTar([{ name: "plain", data: "Q" }]));
  await expect(openImage(fs)).rejects.toThrow(/^EIO: cannot open '\/1\/layer.tar'.*has the digest/);
});

test.each(["manifest", "config", "layer"])("a %s that was changed or is missing is refused by name", async (kind) => {
  const { fs, digest, manifest } = await imageOf(treeOf({ "/a": "A" }));
  const path = blob({ manifest: digest, config: manifest.config.digest, layer: manifest.layers[0].digest }[kind]);
  await fs.writeFile(path, kind === "layer" ? gzipSync(plain) : "{}");
  await expect(openImage(fs)).rejects.toMatchObject({ code: "EIO", path, reason: expect.stringContaining("digest") });
  await fs.rm(path);
  await expect(openImage(fs)).rejects.toMatchObject({ code: "EIO", path, reason: expect.stringContaining("missing") });
});

test.each(["null", "{", '{"manifests":[null]}', '{"manifests":[{"digest":"sha256:../../x"}]}'])(
  "an index of %s is damage",
  async (index) => {
    const { fs } = await imageOf();
    await fs.writeFile("/index.json", index);
    await expect(openImage(fs)).rejects.toMatchObject({ code: "EIO", path: "/index.json" });
  },
);

test("a tree that holds no image is EFTYPE, even with a manifest.json of its own", async () => {
  for (const files of [{}, { "/manifest.json": '{"name":"app"}' }, { "/manifest.json": "// no JSON" }]) {
    await expect(openImage(treeOf(files))).rejects.toMatchObject({ code: "EFTYPE" });
  }
});

test("a newer layout and somebody else's index.json are refused untouched", async () => {
  const newer = { "/oci-layout": '{"imageLayoutVersion":"2.0.0"}' };
  await expect(openImage(treeOf(newer))).rejects.toThrow(/^ENOTSUP.*version 2.0.0/);
  for (const [files, code] of [
    [newer, "ENOTSUP"],
    [{ "/index.json": "mine" }, "EEXIST"],
  ] as const) {
    const fs = treeOf(files);
    await expect(writeImage(fs, [])).rejects.toMatchObject({ code });
    expect(await sketch(fs)).toEqual(files);
  }
});

test("a write that fails leaves the image that was there", async () => {
  const { fs } = await imageOf(streamOf(plain));
  const before = await sketch(fs);
  await expect(writeImage(fs, [streamOf(Buffer.from("no tar"))])).rejects.toMatchObject({ code: "EFTYPE" });
  await expect(writeImage(fs, [], { tag: "a b" })).rejects.toMatchObject({ code: "EINVAL" });
  expect(await sketch(fs)).toEqual(before);
});

test("a layer takes from those below it the directories that it implies and the files that it links", async () => {
  const lower = rawTar([
    { name: "tmp", flag: "5", mode: 0o1777 },
    { name: "new", flag: "5", mode: 0o700 },
    { name: "f", data: "F" },
  ]);
  const upper = rawTar([{ name: "tmp/link", flag: "1", link: "f" }, { name: ".wh.new" }, { name: "new/x" }]);
  const [, top] = (await openImage((await imageOf(streamOf(lower), streamOf(upper))).fs)).layers;
  expect([top.sync.stat("/tmp").mode, top.sync.stat("/new").mode]).toEqual([0o1777, 0o755]);
  expect(top.sync.readFile("/tmp/link")).toEqual(new Uint8Array([70]));
});
