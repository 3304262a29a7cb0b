import { spawn } from "node:child_process";
import { once } from "node:events";
import { realpathSync } from "node:fs";
import { constants } from "node:os";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { startSession } from "@stratafs/cache";
import { errorCode } from "@stratafs/contract";
import { guarded, interruption, unguarded } from "../interrupts.js";
import { tell } from "../terminal/output.js";
import { formatDuration } from "../terminal/text.js";
import type { Context } from "../view/view.js";
import { type CacheFlag, cacheOptions, cacheSource } from "./cache.js";

interface StepFlags extends CacheFlag {
  key?: string;
  input?: string[];
  output?: string[];
  env?: string[];
}

/** A restore or capture that has begun is finished, even after a signal. */
export function step(context: Context, command: string[], flags: StepFlags): Promise<void> {
  return guarded(() => restoreOrRun(context, command, flags));
}

async function restoreOrRun(context: Context, command: string[], flags: StepFlags): Promise<void> {
  const { key = command.join(" "), input: inputs, output: outputs, env = [] } = flags;
  const variables = Object.fromEntries(env.map((name) => [`$${name}`, process.env[name]]));
  const values = { "the command": JSON.stringify(command), ...variables };
  const cache = await cacheOptions(context, flags);
  const ignore = cache.cacheDirectory === undefined ? cacheFileGlobs(flags) : [];
  await using session = await unguarded(() => startSession({ workingDirectory: resolve(), ignore, ...cache }));
  await using layer = await session.beginLayer(key, { inputs, outputs, values });
  interruption.throwIfAborted();
  if (layer.isFromCache) {
    return tell(`hit: restored '${key}', which saved ${formatDuration((await layer.commit()).timeSaved)}`);
  }
  tell(`miss: ${layer.missReason}`);
  process.exitCode = await run(command);
  // A command that winds up neatly after Ctrl-C may exit with 0 and still not have done its work.
  if (interruption.aborted) process.exitCode ||= 128 + constants.signals[interruption.reason as NodeJS.Signals];
  if (process.exitCode !== 0) return tell(`'${key}' ended with status ${process.exitCode}, so nothing was cached`);
  const { duration } = await layer.commit().catch((cause) => {
    throw new Error(`'${key}' succeeded, but could not be cached: ${cause.message}`, { cause });
  });
  tell(`cached '${key}', which took ${formatDuration(duration)}`);
}

/** Globs for a cache that is a file in this folder, and for SQLite's files beside it. No step may capture or replace them. */
function cacheFileGlobs(flag: CacheFlag): string[] {
  const source = cacheSource(flag);
  if (source.kind !== "path") return [];
  const path = relative(".", realpathSync.native(source.path));
  if (isAbsolute(path) || path.split(sep)[0] === "..") return [];
  const literal = path.replaceAll(sep, "/").replace(/[*?[\](){}!+@|"]/g, "\\$&");
  return ["", "-wal", "-shm", "-journal"].map((suffix) => literal + suffix);
}

/** Runs a command with our input and output, and gives the status that a shell would. */
async function run([program, ...args]: string[]): Promise<number> {
  const child = spawn(program as string, args, { stdio: "inherit" });
  // A terminal sends Ctrl-C to the command as well, and many take a second one to mean "don't tidy up".
  const relay = () => (interruption.reason === "SIGINT" && process.stdin.isTTY) || child.kill(interruption.reason);
  interruption.addEventListener("abort", relay);
  try {
    const [code, signal] = (await once(child, "close")) as [number | null, NodeJS.Signals];
    return code ?? 128 + constants.signals[signal];
  } catch (error) {
    const missing = errorCode(error) === "ENOENT";
    throw new Error(
      `cannot run '${program}': ${missing ? "no such command" : `it is not executable (${errorCode(error)})`}`,
    );
  } finally {
    interruption.removeEventListener("abort", relay);
  }
}
