import { type Command, Option } from "commander";
import type { Context } from "../view/view.js";

/** Adds a command. `load` gives its function, which gets the context, the operands and the options. */
export type Define = (
  usage: string,
  description: string,
  examples: string[],
  load: () => Promise<(context: Context, ...args: never[]) => Promise<void>>,
  parent?: Command,
) => Command;

const JSON_FLAG = ["--json", "print JSON"] as const;
const FORCE_FLAG = ["--force", "replace the output if it exists"] as const;
const CACHE_FLAG = [
  "--cache <source>",
  "a folder, SQLite file or s3:// (default: $STRATAFS_CACHE or ~/.cache/stratafs)",
] as const;

const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

export function addLookCommands(define: Define, program: Command): void {
  const list = () => import("../commands/list.js");
  const mounts = () => import("../commands/mounts.js");
  program.commandsGroup("Look:");
  define("ls [paths...]", "list a directory", ["stratafs -m base.zip -m mod ls -l maps"], async () => (await list()).ls)
    .option("-l, --long", "show mode, size, time and mount")
    .option(...JSON_FLAG);
  define(
    "tree [path]",
    "show the tree, with each file's mount",
    ["stratafs -m base.zip -m mod tree --depth 2"],
    async () => (await list()).tree,
  )
    .option("--depth <levels>", "go no deeper")
    .option(...JSON_FLAG);
  define(
    "cat <paths...>",
    "print files",
    ["stratafs cat data/items.json", "stratafs cat base.zip::data/items.json"],
    async () => (await import("../commands/cat.js")).cat,
  );
  define(
    "stat <path>",
    "show an entry's metadata",
    ["stratafs stat data/items.json"],
    async () => (await list()).stat,
  ).option(...JSON_FLAG);
  define(
    "find [glob]",
    "list the paths that match",
    ["stratafs find '**/*.png'", "stratafs find --type file --json"],
    async () => (await import("../commands/find.js")).find,
  )
    .addOption(new Option("--type <type>", "only entries of this type").choices(["file", "directory", "symlink"]))
    .option(...JSON_FLAG);
  define("du [path]", "add up sizes by directory", ["stratafs du images"], async () => (await list()).du).option(
    ...JSON_FLAG,
  );
  define(
    "which <path>",
    "show which mount provides a path",
    ["stratafs which images/sky.png"],
    async () => (await mounts()).which,
  ).option(...JSON_FLAG);
  define(
    "conflicts",
    "list the paths that several mounts provide",
    ["stratafs -m mod-a -m mod-b conflicts"],
    async () => (await mounts()).conflicts,
  ).option(...JSON_FLAG);
  define("mounts", "list the mounts, highest first", ["stratafs mounts"], async () => (await mounts()).mounts).option(
    ...JSON_FLAG,
  );
}

export function addStageCommands(define: Define, program: Command): void {
  const edit = () => import("../commands/edit.js");
  program.commandsGroup("Stage:");
  define(
    "init [sources...]",
    "write stratafs.json (default: this folder, writable)",
    ["stratafs init", "stratafs init -m base.zip -m mod -w user"],
    async () => (await import("../commands/init.js")).init,
  ).option("--force", "replace an existing stratafs.json");
  define(
    "put <path> [file]",
    "write a file, by default from standard input",
    ["stratafs put images/sky.png ~/sky.png", "date | stratafs put built.txt"],
    async () => (await import("../commands/put.js")).put,
  );
  define("rm <paths...>", "remove entries", ["stratafs rm -r maps/old"], async () => (await edit()).rm)
    .option("-r, --recursive", "remove directories with all that they hold")
    .option("-f, --force", "accept paths that do not exist");
  define(
    "mv <paths...>",
    "rename FROM TO, or move into a directory",
    ["stratafs mv a.txt b.txt", "stratafs mv a.txt b.txt docs"],
    async () => (await edit()).mv,
  );
  define(
    "cp <paths...>",
    "copy FROM TO, or into a directory",
    ["stratafs cp -r maps maps-2", "stratafs cp base.zip::data/items.json data"],
    async () => (await edit()).cp,
  ).option("-r, --recursive", "copy directories, and links as links");
  define(
    "mkdir <paths...>",
    "make directories",
    ["stratafs mkdir -p saves/old"],
    async () => (await edit()).mkdir,
  ).option("-p, --parents", "make missing parents, and accept an existing directory");
  define(
    "ln <target> <path>",
    "make a symbolic link",
    ["stratafs ln slot-1.json saves/latest"],
    async () => (await edit()).ln,
  ).option("-s, --symbolic", "accepted out of habit: every link is symbolic");
  define(
    "chmod <mode> <paths...>",
    "change modes",
    ["stratafs chmod 755 run.sh", "stratafs chmod -R go-w data"],
    async () => (await edit()).chmod,
  ).option("-R, --recursive", "change all that directories hold too");
}

export function addDecideCommands(define: Define, program: Command): void {
  const decide = () => import("../commands/decide.js");
  program.commandsGroup("Decide:");
  define(
    "status [paths...]",
    "list the staged changes",
    ["stratafs status"],
    async () => (await decide()).status,
  ).option(...JSON_FLAG);
  define(
    "diff [paths...]",
    "show them as a git patch",
    ["stratafs diff config", "stratafs diff > changes.patch"],
    async () => (await decide()).diff,
  );
  define(
    "apply [paths...]",
    "write them to the writable mount, all or none",
    ["stratafs apply", "stratafs apply --dry-run config"],
    async () => (await decide()).apply,
  )
    .option("--force", "overwrite what changed in the mounts meanwhile")
    .option("--dry-run", "only list the changes and check for conflicts");
  define(
    "reset [paths...]",
    "discard them",
    ["stratafs reset", "stratafs reset config"],
    async () => (await decide()).reset,
  );
}

export function addConvertCommands(define: Define, program: Command): void {
  const pack = () => import("../commands/pack.js");
  program.commandsGroup("Convert:");
  define(
    "pack <out>",
    "write the tree as a folder, .zip, .tar, .tar.gz, .sqlite or oci:DIR[:TAG]",
    ["stratafs -m base.zip -m mod pack game.zip --exclude '**/*.psd'", "stratafs -m app.tar.gz pack app"],
    async () => (await pack()).pack,
  )
    .option("--include <glob>", "take only what matches (repeatable)", repeated)
    .option("--exclude <glob>", "leave out what matches (repeatable)", repeated)
    .option(...FORCE_FLAG);
  define(
    "delta <old> <new> <out>",
    "write a patch that, mounted over OLD, shows NEW",
    ["stratafs delta game-1.0.zip game-1.1 patch-1.1.zip"],
    async () => (await pack()).delta,
  ).option(...FORCE_FLAG);
}

export function addBuildCommands(define: Define, program: Command): void {
  const cache = () => import("../commands/cache.js");
  program.commandsGroup("Build:");
  define(
    "step <command...>",
    "run a command here, or restore what it made last time",
    ["stratafs step --input package-lock.json --output node_modules -- npm ci"],
    async () => (await import("../commands/step.js")).step,
  )
    .usage("[options] -- COMMAND...")
    .option("--key <key>", "the step's name (default: the command)")
    .option("--input <glob>", "files that the result depends on (repeatable)", repeated)
    .option("--output <glob>", "files that the command makes (repeatable)", repeated)
    .option("--env <name>", "a variable that the result depends on (repeatable)", repeated)
    .option(...CACHE_FLAG);
  const parent = program.command("cache").description("list, prune or export cached steps");
  define("ls", "list the cached steps", ["stratafs cache ls"], async () => (await cache()).cacheLs, parent)
    .option(...CACHE_FLAG)
    .option(...JSON_FLAG);
  define(
    "prune",
    "remove the steps that were used longest ago",
    ["stratafs cache prune --max-size 2G --max-age 30d"],
    async () => (await cache()).cachePrune,
    parent,
  )
    .option("--max-size <size>", "keep at most this much, such as 2G")
    .option("--max-age <time>", "keep what was used within this time, such as 30d")
    .option(...CACHE_FLAG);
  define(
    "export <out> <steps...>",
    "write steps, by key or id, as the layers of an OCI image",
    ["stratafs cache export oci:image:v1 deps build"],
    async () => (await cache()).cacheExport,
    parent,
  )
    .option(...CACHE_FLAG)
    .option(...FORCE_FLAG);
}
