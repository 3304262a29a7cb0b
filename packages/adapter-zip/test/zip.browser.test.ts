import { ZipAdapter } from "@stratafs/adapter-zip";
import { expect, test } from "vitest";

const large = Uint8Array.from({ length: 2_500_000 }, (_, n) => (n * n) % 251);
const isLarge = (bytes: Uint8Array, from = 0) => bytes.every((byte, n) => byte === large[from + n]);

async function sample(): Promise<Uint8Array<ArrayBuffer>> {
  const zip = await ZipAdapter.create();
  await zip.writeFile("/small é", "text ".repeat(50));
  await zip.writeFile("/large", large);
  return new Uint8Array(await zip.toBytes());
}

test("what a browser writes, it reads from a File: whole, by range and as a stream", async () => {
  const bytes = await sample();
  expect(bytes.length).toBeLessThan(100_000);
  const zip = await ZipAdapter.open(new File([bytes], "mod.zip"));
  expect(new TextDecoder().decode(await zip.readFile("/small é"))).toBe("text ".repeat(50));
  const streamed = new Uint8Array(await new Response(zip.createReadStream("/large")).arrayBuffer());
  const handle = await zip.open("/large");
  const reads = [await zip.readFile("/large"), streamed, await handle.read(0, 9)];
  expect(reads.map((read) => [read.length, isLarge(read)])).toEqual([
    [2_500_000, true],
    [2_500_000, true],
    [9, true],
  ]);
  expect(isLarge(await handle.read(2_000_000, 99), 2_000_000)).toBe(true);
});

test("the portable CRC agrees with an archive that Node wrote", async () => {
  const response = await fetch(new URL("fixtures/0.1.0.zip", import.meta.url));
  const zip = await ZipAdapter.open(await response.arrayBuffer());
  expect(new TextDecoder().decode(zip.sync.readFile("/l"))).toBe("e".repeat(40));
});

test("a changed byte, or more data than declared, is damage", async () => {
  const flipped = await sample();
  flipped[3000] ^= 16;
  const understated = await sample();
  const header = understated.findIndex((_, at) => `${understated.subarray(at, at + 4)}` === "80,75,1,2");
  new DataView(understated.buffer).setUint32(header + 24, 2_000_000, true);
  for (const bytes of [flipped, understated]) {
    const zip = await ZipAdapter.open(new Blob([bytes]));
    await expect(zip.readFile("/large")).rejects.toThrow(/^EIO.*is damaged: the entry 'large'/);
    await expect(zip.createReadStream("/large").pipeTo(new WritableStream())).rejects.toThrow(/^EIO.*is damaged/);
  }
});

test("a path says what to pass instead", async () => {
  await expect(ZipAdapter.open("mod.zip")).rejects.toThrow(/^ENOTSUP.*Pass a File/);
  await expect(ZipAdapter.create("mod.zip")).rejects.toThrow(/^ENOTSUP.*toBytes/);
});
