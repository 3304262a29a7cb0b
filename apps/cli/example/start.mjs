// What `npm start` runs: with arguments, the stratafs command; with none, a tour of it on the example in this folder.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const command = new URL("../bin/stratafs.js", import.meta.url);
const paint = (code, text) => (process.stdout.isTTY && !process.env.NO_COLOR ? `\x1b[${code}m${text}\x1b[0m` : text);

function tour(folder) {
  const say = (text) => console.log(`\n${paint(1, `# ${text}`)}`);
  const run = (line, { input = "", shown = `stratafs ${line}` } = {}) => {
    console.log(paint(2, `$ ${shown}`));
    const options = { cwd: folder, input, stdio: ["pipe", "inherit", "inherit"] };
    const { status } = spawnSync(process.execPath, [fileURLToPath(command), ...line.split(" ")], options);
    if (status !== 0) throw new Error(`'stratafs ${line}' failed`);
  };

  say("A game, its patch, a mod and the player's folder, as one tree. Each file shows its mount.");
  run("tree");
  say("Who overrides whom?");
  run("conflicts");
  say("Stage an edit, a rename and a deletion. No source is touched yet.");
  const input = "KEEPER: Dark already. I will light the lamp.\nFISHER: Then the whole fleet will steer by it.\n";
  run("put data/dialogue.txt", { input, shown: "stratafs put data/dialogue.txt < new-dialogue.txt" });
  run("mv maps/cove.txt maps/home.txt");
  run("rm CHANGES.txt");
  say("Review them.");
  run("status");
  run("diff");
  say("Apply them, all or none. Only the player's folder changes, and the archives stay as they were.");
  run("apply");
  run("tree");
  say("That was a temporary copy of apps/cli/example. For your own files: npm start -- --help");
}

if (process.argv.length > 2) {
  // npm runs scripts in the package's folder, and tells where it was called.
  process.chdir(process.env.INIT_CWD ?? ".");
  await import(command.href);
} else {
  const folder = mkdtempSync(join(tmpdir(), "stratafs-example-"));
  try {
    cpSync(fileURLToPath(new URL(".", import.meta.url)), folder, { recursive: true });
    tour(folder);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
