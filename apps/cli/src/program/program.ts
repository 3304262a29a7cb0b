import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { parseEncoding } from "../sources/encoding.js";
import { Sources } from "../sources/open.js";
import { hold, tell, writeAside } from "../terminal/output.js";
import type { Flags } from "../view/project.js";
import {
  addBuildCommands,
  addConvertCommands,
  addDecideCommands,
  addLookCommands,
  addStageCommands,
  type Define,
} from "./commands.js";

const EPILOGUE = `
A source is a folder; a ZIP, TAR or SQLite file; oci:DIR[:TAG]; s3://BUCKET/PREFIX;
or the URL of a ZIP. Later mounts win. With no -m or -w, the mounts come from the
nearest stratafs.json.

Examples:
  stratafs -m base.zip -m patch.zip -w user tree
  stratafs init -m base.zip -m mod:/mods/night -w user
  echo "music = 40" | stratafs put config/audio.ini
  stratafs diff
  stratafs apply`;

/** The command line. Each command's code is loaded only when it runs, which keeps start-up short. */
export function createProgram(): Command {
  const mounts: Flags["mounts"] = [];
  const limits: string[] = [];
  const program: Command = new Command("stratafs")
    .usage("[-m SOURCE[:/at]]... [-w SOURCE[:/at]] COMMAND")
    .description("Shows folders and archives as one tree, stages changes to it, and applies them.")
    .exitOverride()
    .configureOutput({
      writeOut: hold,
      writeErr: writeAside,
      outputError: (text) =>
        tell(
          text
            .replace(/^error: /, "")
            .trim()
            .replace(/\n(?=\(Did you)/, " "),
        ),
    })
    .option("-m, --mount <source>", "mount SOURCE[:/at] read-only", (text) => mounts.push({ text, writable: false }))
    .option("-w, --writable <source>", "mount SOURCE[:/at] writable", (text) => mounts.push({ text, writable: true }))
    .option("--encoding <name>", "the encoding of names in old archives", parseEncoding)
    .option("--ignore-case", "merge names that differ only in case")
    .option("--limit <name=amount>", "change a limit on archives, as in entries=4M", (text) => limits.push(text))
    .version(manifest.version)
    .addHelpText("after", EPILOGUE);

  const define: Define = (usage, description, examples, load, parent = program) =>
    parent
      .command(usage)
      .description(description)
      .addHelpText("after", `\nExamples:\n${examples.map((example) => `  ${example}`).join("\n")}`)
      .action(async (...args) => {
        const sources = new Sources(
          limits.length > 0 ? (await import("../sources/limits.js")).parseLimits(limits) : {},
        );
        const { encoding, ignoreCase } = program.opts<Omit<Flags, "mounts">>();
        try {
          await Reflect.apply(await load(), undefined, [{ flags: { mounts, encoding, ignoreCase }, sources }, ...args]);
        } finally {
          await sources.close();
        }
      });

  addLookCommands(define, program);
  addStageCommands(define, program);
  addDecideCommands(define, program);
  addConvertCommands(define, program);
  addBuildCommands(define, program);
  return program;
}
