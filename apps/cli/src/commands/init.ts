import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { Refusal } from "@stratafs/engine";
import { onHost } from "../errors.js";
import { print } from "../terminal/output.js";
import { count } from "../terminal/text.js";
import { CONFIG_VERSION } from "../view/config.js";
import { CONFIG_FILE, type MountSpec, mountsOf } from "../view/project.js";
import { makeStateFolder } from "../view/stage.js";
import { type Context, mountAll } from "../view/view.js";

export async function init(context: Context, operands: string[], { force }: { force?: boolean }): Promise<void> {
  const { flags } = context;
  const given = [...operands.map((text) => ({ text, writable: false })), ...flags.mounts];
  const mounts = mountsOf({ mounts: given.length > 0 ? given : [{ text: ".", writable: true }] });
  await onHost("write", CONFIG_FILE, () => {
    if (!force && existsSync(CONFIG_FILE)) throw new Refusal("EEXIST", "it already exists. Edit it, or pass --force");
  });
  // A source that does not mount is found now, not by the next command.
  await mountAll(context, { directory: resolve(), configured: true, mounts, caseSensitive: !flags.ignoreCase });

  const lines = mounts.map((mount) => `    ${formatMount(mount, flags.encoding)}`);
  const casing = flags.ignoreCase ? '  "caseSensitive": false,\n' : "";
  const text = `{\n  "version": ${CONFIG_VERSION},\n${casing}  "mounts": [\n${lines.join(",\n")}\n  ]\n}\n`;
  const draft = join(await makeStateFolder("."), `${process.pid}.json`);
  await onHost("write", CONFIG_FILE, () => {
    try {
      writeFileSync(draft, text);
      renameSync(draft, CONFIG_FILE);
    } finally {
      rmSync(draft, { force: true });
    }
  });
  await print(`Wrote ${CONFIG_FILE} with ${count(mounts.length, "mount")}.`);
}

function formatMount({ source, at, writable }: MountSpec, encoding: string | undefined): string {
  const text = source.text.replaceAll(sep, "/");
  // Without "at", a source that holds ":/" could be split again.
  const place = at === "/" && !("path" in source && text.includes(":/")) ? undefined : at;
  const fields = { source: text, at: place, writable: writable || undefined, encoding };
  return JSON.stringify(fields, undefined, 1).replace(/\n ?/g, " ");
}
