import type { EntryType } from "@stratafs/contract";
import { type ListingOptions, print, printResult } from "../terminal/output.js";
import { visible } from "../terminal/text.js";
import { describe } from "../view/describe.js";
import { globBase, matcher } from "../view/globs.js";
import { type Context, openView } from "../view/view.js";

export async function find(context: Context, glob = "**", options: ListingOptions & { type?: EntryType }) {
  const view = await openView(context);
  const matches = matcher([glob]);
  const base = globBase(glob);
  const candidates = (await view.fs.lookup(base))?.type === "directory" ? await view.fs.walk(base) : [];
  const found = candidates.filter(({ path, type }) => type === (options.type ?? type) && matches(path));
  const entries = [];
  for (const { path, type } of found) {
    if (options.json) {
      const { size, mount } = await describe(view, path);
      entries.push({ path, type, size, mount });
    } else await print(visible(path));
  }
  await printResult(entries, options, () => []);
}
