import type { Case } from "../case.js";
import { CONCURRENCY } from "./concurrency.js";
import { HANDLES } from "./handles.js";
import { LINKS } from "./links.js";
import { METADATA } from "./metadata.js";
import { PATHS } from "./paths.js";
import { READING } from "./reading.js";
import { REFUSALS } from "./refusals.js";
import { SHORTCUTS } from "./shortcuts.js";
import { STREAMS } from "./streams.js";
import { SYNC } from "./sync.js";
import { TRANSACTIONS } from "./transactions.js";
import { WATCHING } from "./watching.js";
import { WRITING } from "./writing.js";

/** Every case, the basic ones first. */
export const CASES: Case[] = [
  ...READING,
  ...PATHS,
  ...WRITING,
  ...LINKS,
  ...METADATA,
  ...REFUSALS,
  ...STREAMS,
  ...HANDLES,
  ...SHORTCUTS,
  ...CONCURRENCY,
  ...TRANSACTIONS,
  ...WATCHING,
  ...SYNC,
];
