import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";
import { baseName, type LookupResult, normalizePath, parentPath } from "@stratafs/contract";

/** After this many names were asked for in one directory, its listing answers for those that it lacks. */
const LIST_AFTER = 16;

/**
 * IndexedDB whose lookups are remembered until its next change. A stack and a stage look up the same few entries for
 * every call, and each would cost a transaction. News of another tab's change comes late, so this suits only a
 * database that one tab writes.
 */
export class RememberingDatabase extends IndexedDbAdapter {
  readonly #answers = new Map<string, Promise<LookupResult | undefined>>();
  readonly #directories = new Map<string, { asked: number; names?: Promise<Set<string>> }>();

  private constructor(name: string) {
    super({ name });
  }

  static async open(name: string): Promise<RememberingDatabase> {
    const database = new RememberingDatabase(name);
    await database.watch("/", () => database.#forget(), { recursive: true });
    return database;
  }

  override lookup = (given: string): Promise<LookupResult | undefined> => {
    const path = normalizePath(given);
    let answer = this.#answers.get(path);
    if (!answer) {
      answer = this.#find(path);
      this.#answers.set(path, answer);
      answer.catch(() => this.#forget());
    }
    return answer;
  };

  async #find(path: string): Promise<LookupResult | undefined> {
    const parent = parentPath(path);
    const directory = this.#directories.get(parent) ?? { asked: 0 };
    this.#directories.set(parent, directory);
    if (path !== "/" && ++directory.asked > LIST_AFTER) {
      directory.names ??= this.#namesIn(parent);
      if (!(await directory.names).has(baseName(path))) return undefined;
    }
    return IndexedDbAdapter.prototype.lookup.call(this, path);
  }

  async #namesIn(directory: string): Promise<Set<string>> {
    const entries = (await this.lookup(directory))?.type === "directory" ? await this.readdir(directory) : [];
    return new Set(entries.map(({ name }) => name));
  }

  #forget(): void {
    this.#answers.clear();
    this.#directories.clear();
  }
}
