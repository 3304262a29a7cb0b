import { excerpt, Mismatch, show } from "./expect.js";

const IMMEDIATE = new Set(["capabilities", "createReadStream", "createWriteStream", "revision"]);

const showArgument = (value: unknown) =>
  value instanceof Uint8Array && value.length > 16 ? `${value.length} bytes` : excerpt(show(value), 60);

/**
 * The same adapter, noting each call in `calls`, those on its handles, its `sync` and its transactions included. It
 * also holds every promise method to the rule that it rejects and never throws.
 */
export function recorded<T extends object>(target: T, calls: string[], prefix = "", immediate = false): T {
  const call = (name: string, method: (...args: unknown[]) => unknown, args: unknown[]) => {
    if (name !== "capabilities") calls.push(`${prefix}${name}(${args.map(showArgument).join(", ")})`);
    if (immediate || IMMEDIATE.has(name)) return method.apply(target, args);
    if (name === "transaction") {
      const work = args[0] as (fs: object) => unknown;
      args = [(fs: object) => work(recorded(fs, calls, "inner."))];
    }
    let result: unknown;
    try {
      result = method.apply(target, args);
    } catch (error) {
      throw new Mismatch("a promise, which may reject", `it threw ${show(error)}`, { cause: error });
    }
    if (typeof Object(result).then !== "function") throw new Mismatch("a promise", show(result));
    return name === "open" ? (result as Promise<object>).then((file) => recorded(file, calls, "handle.")) : result;
  };
  // The proxy stands on an empty object, because one on a frozen adapter could not replace its methods.
  return new Proxy({} as T, {
    get(_, name) {
      const member = Reflect.get(target, name) as unknown;
      if (typeof member === "function")
        return (...args: unknown[]) => call(String(name), member as () => unknown, args);
      return name === "sync" && member ? recorded(member, calls, `${prefix}sync.`, true) : member;
    },
  });
}
