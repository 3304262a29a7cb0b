import { normalizePath } from "@stratafs/contract";
import { type ListingOptions, printResult } from "../terminal/output.js";
import { paint, table, visible } from "../terminal/text.js";
import { describe, mountLabel } from "../view/describe.js";
import { type Context, openView, type View } from "../view/view.js";

export async function mounts(context: Context, options: ListingOptions) {
  const view = await openView(context);
  const listed = view.stack.mounts().map(({ name, at, access }) => {
    return { name, at, writable: access.write, source: view.specs.get(name)?.source.text ?? "" };
  });
  await printResult(listed, options, () =>
    table(
      listed.map(({ name, at, writable, source }) => [
        mountLabel(view, name),
        visible(at),
        writable ? "writable" : "read-only",
        visible(source),
      ]),
    ),
  );
}

export async function which(context: Context, path: string, options: ListingOptions) {
  const view = await openView(context);
  const { mount, staged } = await describe(view, path);
  const shadowed = (await (view.layer ?? view.stack).which?.(path))?.shadowed ?? [];
  await printResult({ path: normalizePath(path), mount, shadowed, staged }, options, () => {
    const providers = mount === null ? [] : [mount, ...shadowed];
    const labels = [...(staged ? [paint("bold", "(staged)")] : []), ...providers.map((name) => mountLabel(view, name))];
    return [labels.join(" over ") || "(a directory that only leads to mounts)"];
  });
}

export async function conflicts(context: Context, options: ListingOptions) {
  const view = await openView(context);
  const found = [];
  for await (const conflict of view.stack.conflicts()) found.push(conflict);
  await printResult(found, options, (all) =>
    table(
      all.map(({ path, winner, shadowed, differs }) => [
        visible(path),
        differs ? "differs" : paint("dim", "same"),
        order(view, [winner, ...shadowed]),
      ]),
    ),
  );
}

function order(view: View, names: string[]): string {
  return names.map((name) => mountLabel(view, name)).join(" over ");
}
