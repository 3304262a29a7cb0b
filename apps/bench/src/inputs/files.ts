// The files that workloads use. Browser pages import this too.

/** A prime, so that neighbours in any directory differ. */
const DISTINCT_CONTENTS = 997;
const WORDS = "const layer = await stack.read(path); if (entry) return { mode, size }; // of the file\n".split(" ");

export interface File {
  path: string;
  bytes: Uint8Array;
}

export interface Tree {
  /** Parents come first. */
  directories: string[];
  files: File[];
}

/** A seeded source of whole numbers below `limit`. */
export function randomNumbers(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** Text that compresses about as well as source code. */
export function content(seed: number, size: number): Uint8Array {
  const random = randomNumbers(seed);
  let text = `${seed}\n`;
  while (text.length < size) text += `${WORDS[random(WORDS.length)]}${random(8) ? " " : random(1e6).toString(36)}`;
  return new TextEncoder().encode(text.slice(0, size));
}

/** Files at depth 4, twenty to a directory, such as `/a0/b1/c2/f240.txt`. */
export function tree(count: number, size = 1024): Tree {
  const contents = Array.from({ length: DISTINCT_CONTENTS }, (_, seed) => content(seed, size));
  const directories = new Set<string>();
  const files = Array.from({ length: count }, (_, index): File => {
    const leaf = Math.floor(index / 20);
    const names = [`a${Math.floor(leaf / 100)}`, `b${Math.floor(leaf / 10) % 10}`, `c${leaf % 10}`];
    if (index % 20 === 0)
      for (let depth = 1; depth <= 3; depth++) directories.add(`/${names.slice(0, depth).join("/")}`);
    // Joined, because a concatenation is flattened by whoever first reads it, at that contender's cost.
    return {
      path: ["", ...names, `f${index}.txt`].join("/"),
      bytes: contents[index % DISTINCT_CONTENTS] as Uint8Array,
    };
  });
  return { directories: [...directories], files };
}

/** What a tree can be written to. */
export interface Writable {
  mkdir(path: string): unknown;
  writeFile(path: string, bytes: Uint8Array): unknown;
}

export async function writeTree(fs: Writable, { directories, files }: Tree): Promise<void> {
  for (const path of directories) await fs.mkdir(path);
  for (const { path, bytes } of files) await fs.writeFile(path, bytes);
}

/** Throws unless the results are the files' bytes, in order. */
export function checkContents(results: Uint8Array[], files: File[]): void {
  if (results.length !== files.length) throw new Error(`${results.length} results for ${files.length} files`);
  for (const [index, { path, bytes }] of files.entries()) {
    const result = results[index] as Uint8Array;
    let same = result.length === bytes.length;
    for (let at = 0; same && at < bytes.length; at++) same = result[at] === bytes[at];
    if (!same) throw new Error(`wrong bytes for ${path}`);
  }
}

/** Reads the files with `width` reads in flight. */
export async function readAll(files: File[], read: (path: string) => Promise<Uint8Array>, width = 1) {
  const results = new Array<Uint8Array>(files.length);
  let next = 0;
  const lane = async () => {
    for (let index = next++; index < files.length; index = next++)
      results[index] = await read((files[index] as File).path);
  };
  await Promise.all(Array.from({ length: width }, lane));
  return results;
}
