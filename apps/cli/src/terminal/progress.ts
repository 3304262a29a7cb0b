import type { Progress } from "@stratafs/convert";
import { visible } from "./text.js";

const BAR_WIDTH = 20;
const REDRAW_MS = 80;

/** Runs work with a progress bar on standard error, if that is a terminal. */
export async function withProgress<T>(label: string, work: (onProgress: (progress: Progress) => void) => Promise<T>) {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return work(() => {});
  let drawn = 0;
  try {
    return await work(({ done, total, path }) => {
      if (Date.now() - drawn < REDRAW_MS) return;
      drawn = Date.now();
      const bar = "█".repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "░");
      // With wrapping off, the terminal cuts a long path, however wide its characters are.
      stderr.write(`\r\x1b[K\x1b[?7l${label} ${bar} ${done}/${total} ${visible(path)}\x1b[?7h`);
    });
  } finally {
    if (drawn > 0) stderr.write("\r\x1b[K");
  }
}
