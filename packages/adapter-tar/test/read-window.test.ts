import { mkdtempSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { TarAdapter, writeTar } from "@stratafs/adapter-tar";
import { expect, onTestFinished, test } from "vitest";

test("members of a file read the same in any order, and never share their bytes", async () => {
  const folder = mkdtempSync(join(tmpdir(), "stratafs-tar-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = Array.from({ length: 600 }, (_, n) => [`/${1000 + n}`, `${n},`.repeat(n % 97 ? n : 20 * n)]);
  const tree = new MemoryAdapter();
  for (const [path, text] of files) await tree.writeFile(path, text);
  await writeFile(join(folder, "a.tar"), writeTar(tree));
  await using tar = await TarAdapter.open(join(folder, "a.tar"));

  for (const [path, text] of [...files, ...files.toReversed(), ...files.flatMap((file) => [file, file])]) {
    const bytes = tar.sync.readFile(path);
    expect([new TextDecoder().decode(bytes), bytes.buffer.byteLength]).toEqual([text, text.length]);
    bytes.fill(0);
  }
});
