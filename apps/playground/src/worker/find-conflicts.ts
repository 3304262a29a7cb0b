// A worker of its own, because comparing large mounts takes long: previews go on meanwhile, and the page can end it.
import { type Conflict, type ConflictReport, MY_CHANGES } from "../protocol.js";
import { APPLIED, Library } from "./library.js";
import { RememberingDatabase } from "./remembering-database.js";

const REPORT_EVERY_MS = 500;

const report = (message: ConflictReport) => postMessage(message);

async function search(): Promise<void> {
  const stack = await (await Library.load()).stack();
  await stack.mount(await RememberingDatabase.open(APPLIED), { name: MY_CHANGES });
  const found: Conflict[] = [];
  let reportedAt = performance.now();
  for await (const conflict of stack.conflicts()) {
    found.push(conflict);
    if (performance.now() - reportedAt < REPORT_EVERY_MS) continue;
    report({ found: found.splice(0), done: false });
    reportedAt = performance.now();
  }
  report({ found, done: true });
}

search().catch((error) => report({ found: [], done: true, error: error.message }));
