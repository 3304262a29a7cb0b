import { describeBytes, describeStat, describeTime } from "./observe.js";

/** One call, as data. A handle's methods are `handle.read` and so on, and take the number of the handle first. */
export type Call = [method: string, ...args: unknown[]];

/** Content as a sequence holds it: a text, or a text and how often to repeat it. */
const content = (text) => new TextEncoder().encode(Array.isArray(text) ? text[0].repeat(text[1]) : text);

/** The paths that a call resolves. */
export function pathsOf([method, first, second]: Call): string[] {
  if (method.startsWith("handle.")) return [];
  return (method === "rename" ? [first, second] : method === "symlink" ? [second] : [first]) as string[];
}

/** A call as source text. */
export const showCall = ([method, ...args]: Call) => `${method}(${args.map((arg) => JSON.stringify(arg)).join(", ")})`;

function describe(result): string {
  if (result instanceof Uint8Array) return describeBytes(result);
  if (Array.isArray(result)) return result.map(({ name, type }) => `${name}:${type}`).join(" ") || "no entries";
  return result?.mtime ? describeStat(result) : String(result ?? "ok");
}

/** Makes calls on one side of the comparison, and holds that side's open handles. */
export class Caller {
  readonly #handles = new Map();

  get openHandles(): number[] {
    return [...this.#handles.keys()];
  }

  /** The call's result or error code, as text. */
  async call(fs, call: Call): Promise<{ result: string; error?: Error }> {
    try {
      return { result: describe(await this.#perform(fs, call)) };
    } catch (error) {
      return { result: error.code ?? String(error.stack), error };
    }
  }

  async closeHandles(): Promise<void> {
    for (const number of this.openHandles) await this.#close(number);
  }

  async #close(number): Promise<void> {
    const handle = this.#handles.get(number);
    this.#handles.delete(number);
    await handle?.close();
  }

  async #perform(fs, [method, ...args]: Call) {
    const [first, second, third] = args;
    switch (method) {
      case "writeFile":
        return fs.writeFile(first, content(second), third);
      case "utimes":
        await fs.utimes(first, second, third);
        return describeTime((await fs.stat(first)).mtime);
      case "open":
        await this.#close(third);
        this.#handles.set(third, await fs.open(first, second));
        return;
      case "handle.close":
        return this.#close(first);
      case "handle.write":
        return this.#handles.get(first)?.write(second, content(third));
      case "handle.read":
      case "handle.truncate":
      case "handle.stat":
        return this.#handles.get(first)?.[method.slice("handle.".length)](...args.slice(1));
      default:
        return fs[method](...args);
    }
  }
}
