import { CommanderError } from "commander";
import { messageOf, UsageError } from "./errors.js";
import { interruption, listenForSignals, statusAfterSignal } from "./interrupts.js";
import { createProgram } from "./program/program.js";
import { ClosedPipe, flush, tell } from "./terminal/output.js";

/** Says in one line why the command failed, and gives the exit status. */
function report(error: unknown): number {
  if (error instanceof ClosedPipe) return 0;
  // Commander has already printed its help or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (interruption.aborted) return statusAfterSignal();
  tell(messageOf(error));
  if (process.env.STRATAFS_DEBUG) console.error(error);
  return error instanceof UsageError ? 2 : 1;
}

listenForSignals();
process.on("uncaughtException", (error) => process.exit(report(error)));
createProgram()
  .parseAsync()
  .finally(flush)
  .catch((error) => {
    process.exitCode = report(error);
  });
