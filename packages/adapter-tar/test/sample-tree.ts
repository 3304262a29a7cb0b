import { MemoryAdapter } from "@stratafs/adapter-memory";
import { noise } from "../../archive/test/trees.js";

/** A memory adapter from a sketch: each path's text, "dir" or "-> target". */
export function treeOf(sketch: Record<string, string | Uint8Array>): MemoryAdapter {
  const fs = new MemoryAdapter();
  for (const [path, value] of Object.entries(sketch)) {
    fs.sync.mkdir(value === "dir" ? path : `${path}/..`, { recursive: true });
    if (typeof value === "string" && value.startsWith("-> ")) fs.sync.symlink(value.slice(3), path);
    else if (value !== "dir") fs.sync.writeFile(path, value);
  }
  return fs;
}

/** A tree with all that a ustar header cannot hold. */
export function awkwardTree(): MemoryAdapter {
  const fs = treeOf({
    [`/${"d".repeat(99)}/${"n".repeat(255)}`]: "long name",
    [`/${"c".repeat(100)}`]: "a full field",
    "/d/é 💡\n\\": "odd name",
    "/d.txt": "sorts between /d and its entries",
    "/d/large": noise(1_200_000, 7),
    "/empty": "dir",
    "/link": `-> /${"t".repeat(150)}`,
    "/zero": "",
  });
  // Across these, a PAX record's length gains a digit.
  for (let length = 85; length < 95; length++) fs.sync.writeFile(`/${"é".padEnd(length, "x")}`, "");
  fs.sync.chown("/zero", 3_000_000, 5);
  fs.sync.chmod("/zero", 0o4711);
  fs.sync.utimes("/zero", 0, new Date(-1500));
  fs.sync.utimes("/d", 0, new Date(1_700_000_000_001));
  return fs;
}
