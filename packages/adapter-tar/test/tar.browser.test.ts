import { MemoryAdapter } from "@stratafs/adapter-memory";
import { openImage, TarAdapter, writeImage, writeTar } from "@stratafs/adapter-tar";
import { expect, test } from "vitest";

async function treeWith(content: string | Uint8Array) {
  const tree = new MemoryAdapter();
  await tree.writeFile("/é", content);
  return tree;
}

test("a browser packs a large tree with gzip and unpacks it to a Blob", async () => {
  const blob = await new Response(writeTar(await treeWith(new Uint8Array(40 << 20).fill(7)), { gzip: true })).blob();
  const tar = await TarAdapter.open(blob);
  expect(tar.sync).toBeUndefined();
  expect(await (await tar.open("/é")).read((40 << 20) - 2, 9)).toEqual(new Uint8Array([7, 7]));
  await expect(TarAdapter.open(blob.slice(0, 2000))).rejects.toThrow(/^EIO.*is damaged/);
});

test("a browser reads zstd from a URL", async () => {
  const tar = await TarAdapter.open(new URL("fixtures/lines.tar.zst", import.meta.url));
  expect(new TextDecoder().decode(await tar.readFile("/lines.txt")).split("\n")).toHaveLength(30_001);
});

test("a browser writes an image under true digests, and opens it", async () => {
  const layout = new MemoryAdapter();
  const { digest } = await writeImage(layout, [await treeWith("text")]);
  const manifest = new Uint8Array(await layout.readFile(`/blobs/${digest.replace(":", "/")}`));
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", manifest));
  expect(digest).toBe(`sha256:${Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("")}`);
  const { layers } = await openImage(layout);
  expect(new TextDecoder().decode(await layers[0].readFile("/é"))).toBe("text");
});
