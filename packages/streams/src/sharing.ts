import { errorCode, type FileHandle, type FsAdapter, FsError, normalizePath } from "@stratafs/contract";
import type { FullStyle } from "./style.js";
import { Turns } from "./turns.js";

interface Claim {
  file: string | undefined;
  style: FullStyle;
}

/** The streams that are open on one adapter. Opening takes turns, so that none slips in between a check and a claim. */
interface Register {
  claims: Set<Claim>;
  turns: Turns;
}

const registers = new WeakMap<FsAdapter, Register>();

function tolerates({ share }: FullStyle, { access }: FullStyle): boolean {
  return share === "both" || (share === "read" && access === "read");
}

/** A name for a file that is the same by any path to it, or `undefined` if it is not there. */
async function identify(adapter: FsAdapter, path: string): Promise<string | undefined> {
  try {
    const { id } = await adapter.stat(path);
    return id === undefined ? ((await adapter.realpath?.(path)) ?? normalizePath(path)) : `#${id}`;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Calls `open` unless the file's other streams and this one cannot share it. `release` ends this stream's claim. */
export function openShared(
  adapter: FsAdapter,
  path: string,
  style: FullStyle,
  open: () => Promise<FileHandle>,
): Promise<{ handle: FileHandle; release(): void }> {
  const { claims, turns } = registers.get(adapter) ?? { claims: new Set<Claim>(), turns: new Turns() };
  registers.set(adapter, { claims, turns });
  return turns.take(async () => {
    const rivals = [...claims].filter((other) => !tolerates(other.style, style) || !tolerates(style, other.style));
    // The check comes first, because opening may empty the file.
    const file = rivals.length > 0 ? await identify(adapter, path) : undefined;
    const rival = file && rivals.find((other) => other.file === file)?.style;
    if (rival) {
      const reason = `another stream has it open with access '${rival.access}' and share '${rival.share}'`;
      throw new FsError("EBUSY", { path, syscall: "open", reason });
    }
    const handle = await open();
    try {
      const claim = { file: await identify(adapter, path), style };
      claims.add(claim);
      return { handle, release: () => claims.delete(claim) };
    } catch (error) {
      await handle.close();
      throw error;
    }
  });
}
