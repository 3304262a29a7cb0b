type Directory = Map<string, Directory | { bytes: Uint8Array; mtime: number }>;

/** The floor in memory: a tree of Maps that copies bytes in and out, and checks nothing. */
export class MapTree {
  readonly #root: Directory = new Map();

  async mkdir(path: string): Promise<void> {
    const [directory, name] = this.#locate(path);
    directory.set(name, new Map());
  }

  async writeFile(path: string, bytes: Uint8Array): Promise<void> {
    const [directory, name] = this.#locate(path);
    directory.set(name, { bytes: bytes.slice(), mtime: Date.now() });
  }

  async stat(path: string): Promise<{ size: number; mtime: Date }> {
    const { bytes, mtime } = this.#file(path);
    return { size: bytes.length, mtime: new Date(mtime) };
  }

  async readFile(path: string): Promise<Uint8Array> {
    return this.#file(path).bytes.slice();
  }

  #file(path: string) {
    const [directory, name] = this.#locate(path);
    return directory.get(name) as { bytes: Uint8Array; mtime: number };
  }

  #locate(path: string): [Directory, string] {
    const names = path.split("/");
    let directory = this.#root;
    for (let depth = 1; depth < names.length - 1; depth++)
      directory = directory.get(names[depth] as string) as Directory;
    return [directory, names.at(-1) as string];
  }
}
