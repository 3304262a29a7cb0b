import { join, resolve } from "node:path";
import { writeDelta } from "@stratafs/convert";
import { interruption, unguarded } from "../interrupts.js";
import { withDraft } from "../outputs/draft.js";
import { parseOutput } from "../outputs/output.js";
import { writeTree } from "../outputs/write-tree.js";
import { print } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { count, visible } from "../terminal/text.js";
import { type Selection, select } from "../view/globs.js";
import { findProject, mountsOf } from "../view/project.js";
import { type Context, mountAll, openView } from "../view/view.js";

export async function pack(context: Context, out: string, options: Selection & { force?: boolean }): Promise<void> {
  const output = parseOutput(out, options.force);
  const inputs = (await findProject(context.flags)).mounts.map(({ source }) => source);
  const entries = await withDraft(output, inputs, async ({ path, without }) => {
    const tree = await unguarded(async () => select((await openView(context, { without })).fs, options));
    return writeTree(tree, output, path);
  });
  await print(`Wrote ${visible(out)} with ${count(entries, "entry", "entries")}.`);
}

export async function delta(context: Context, older: string, newer: string, out: string, { force = false }) {
  const output = parseOutput(out, force);
  const mounts = mountsOf({ mounts: [older, newer].map((text) => ({ text, writable: false })) });
  const inputs = mounts.map(({ source }) => source);
  const changes = await withDraft(output, inputs, async ({ path, scratch, without }) => {
    // Each side is compared as it would look when mounted.
    const open = async (side: number) => {
      const project = {
        directory: resolve(),
        configured: false,
        mounts: mounts.slice(side, side + 1),
        caseSensitive: true,
      };
      return (await unguarded(() => mountAll(context, project, without))).stack;
    };
    const [before, after] = [await open(0), await open(1)];
    const { SqliteAdapter } = await import("@stratafs/adapter-sqlite");
    await using difference = new SqliteAdapter({ database: join(scratch, "delta.sqlite") });
    const found = await withProgress("Comparing", (onProgress) =>
      difference.transaction((fs) => writeDelta(before, after, fs, { onProgress, signal: interruption })),
    );
    await writeTree(difference, output, path);
    return found;
  });
  await print(`Wrote ${visible(out)} with ${count(changes.length, "change")}.`);
}
