import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { startSession } from "@stratafs/cache";
import { onTestFinished } from "vitest";

/** A folder that goes when the test ends. */
export function scratch(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "stratafs-step-")));
  onTestFinished(() => {
    for (const [path, text] of Object.entries(snapshot(folder, false))) {
      if (text.startsWith("directory")) fs.chmodSync(join(folder, path), 0o700);
    }
    fs.rmSync(folder, { recursive: true });
  });
  return folder;
}

/** Every entry's type, mode and content, by path. */
export function snapshot(root: string, withContent = true, under = "", tree: Record<string, string> = {}) {
  for (const name of fs.readdirSync(join(root, under)).sort()) {
    const path = under + name;
    const stats = fs.lstatSync(join(root, path));
    const mode = (stats.mode & 0o7777).toString(8);
    if (stats.isSymbolicLink()) tree[path] = `link ${fs.readlinkSync(join(root, path))}`;
    else if (stats.isFile())
      tree[path] = `file ${mode} ${withContent ? fs.readFileSync(join(root, path), "latin1") : ""}`;
    else {
      tree[path] = `directory ${mode}`;
      snapshot(root, withContent, `${path}/`, tree);
    }
  }
  return tree;
}

/** A working directory with a cache, which other projects may share. */
export class Project {
  readonly folder = scratch();
  readonly warnings: string[] = [];

  constructor(
    files: Record<string, string> = {},
    readonly options: Record<string, unknown> = { cacheDirectory: scratch() },
  ) {
    this.write(files);
  }

  /** Another folder on the same cache. */
  sibling(files: Record<string, string> = {}, options = {}): Project {
    return new Project(files, { ...this.options, ...options });
  }

  at(path: string): string {
    return join(this.folder, path);
  }

  write(files: Record<string, string>): void {
    for (const [path, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.at(path)), { recursive: true });
      fs.writeFileSync(this.at(path), text);
    }
  }

  /** The text of each file, by path. */
  files(): Record<string, string> {
    const files = Object.entries(this.tree()).filter(([, text]) => text.startsWith("file"));
    return Object.fromEntries(files.map(([path, text]) => [path, text.replace(/^file \d+ /, "")]));
  }

  tree(): Record<string, string> {
    return snapshot(this.folder);
  }

  async session() {
    const onWarning = (message) => this.warnings.push(message);
    const session = await startSession({ workingDirectory: this.folder, onWarning, ...this.options });
    onTestFinished(() => session.close());
    return session;
  }

  /** Runs one step in a session of its own. `work` is a function, or the files to write. */
  async step(options, work: object = {}) {
    const session = await this.session();
    const run = typeof work === "function" ? () => work(this) : () => this.write({ ...work });
    return session.step({ key: "build", ...options }, run).finally(() => session.close());
  }

  /** The host paths of the files in one directory of the cache. */
  cacheFiles(directory: string): string[] {
    const host = join(this.options.cacheDirectory as string, directory);
    return fs.readdirSync(host).map((name) => join(host, name));
  }
}

/** The work of a step that must be a hit. */
export function mustNotRun(): never {
  throw new Error("The step ran, but should have been a hit");
}
