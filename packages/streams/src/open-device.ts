import { type FsAdapter, FsError, type OpenFlags } from "@stratafs/contract";
import { type Device, handleDevice } from "./device.js";
import { openShared } from "./sharing.js";
import { cached, flagsOf, fullStyle, type OpenStyle, traitsOf } from "./style.js";

/** Opens a file of an adapter as a buffered device, which holds its share of the file until it is closed. */
export async function openDevice(adapter: FsAdapter, path: string, given: OpenFlags | OpenStyle): Promise<Device> {
  const style = fullStyle(given, path);
  const open = adapter.open?.bind(adapter);
  if (!open) {
    const reason = "the adapter has no `open`: pass `complete(adapter)` from @stratafs/engine, or use @stratafs/vfs";
    throw new FsError("ENOTSUP", { path, syscall: "open", reason });
  }
  const { handle, release } = await openShared(adapter, path, style, async () => {
    // No flag creates a file without also emptying it or pinning writes to its end.
    if (style.open === "ensure" && !(await adapter.exists(path))) await (await open(path, "a")).close();
    return open(path, typeof given === "string" ? given : flagsOf(style));
  });
  return cached(
    { ...handleDevice(handle, traitsOf(style, path)), close: () => handle.close().finally(release) },
    style,
  );
}
