import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { GROWTH, load, SPEED } from "./catalog.js";
import { describeMachine } from "./machine.js";
import { Results } from "./results.js";
import { judge, TABLE_HEAD } from "./table.js";

const USAGE = `Usage: npm run bench -- [--rounds N] [--smoke] [NAME...]
A name is "speed", "growth", a workload, or the part of its name before a hyphen:
  ${[...SPEED, ...GROWTH].join("\n  ")}`;

function refuse(why: string): never {
  console.error(`${why}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    const options = { rounds: { type: "string" }, smoke: { type: "boolean" } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) refuse("--rounds takes a number from 1 up.");
    const names = positionals.length > 0 ? positionals : ["speed", "growth"];
    return { names, smoke: values.smoke, rounds: Number(values.rounds ?? (values.smoke ? 1 : 0)) };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function expand(name: string): string[] {
  if (name === "speed" || name === "growth") return name === "speed" ? SPEED : GROWTH;
  const found = [...SPEED, ...GROWTH].filter((known) => known === name || known.startsWith(`${name}-`));
  return found.length > 0 ? found : refuse(`There is no workload '${name}'.`);
}

const { names, smoke, rounds } = readArguments();
const chosen = new Set(names.flatMap(expand));
const folder = mkdtempSync(join(tmpdir(), "stratafs-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
process.on("SIGINT", () => process.exit(130));

const verdicts: boolean[] = [];
const failed: string[] = [];

async function report(name: string): Promise<void> {
  const start = performance.now();
  const workload = await load(name);
  const results = await Results.of(name, workload, { rounds, scale: smoke ? 0.1 : 1, folder });
  for (const comparison of workload.comparisons) {
    const { line, met } = judge(comparison, results);
    console.log(line);
    if (met !== undefined) verdicts.push(met);
  }
  if (!process.stdout.isTTY) console.error(`${name}: ${Math.round((performance.now() - start) / 1000)} s`);
}

if (smoke) console.log("**A smoke run, at a tenth of the sizes that the rows name. Its figures mean nothing.**\n");
for (const [title, section] of Object.entries({ Speed: SPEED, Growth: GROWTH })) {
  const workloads = section.filter((name) => chosen.has(name));
  if (workloads.length === 0) continue;
  console.log([`## ${title}`, "", ...TABLE_HEAD].join("\n"));
  for (const name of workloads) {
    await report(name).catch((error) => {
      console.error(error);
      failed.push(name);
    });
  }
  console.log();
}

const usedChromium = [...chosen].some((name) => name.includes("indexeddb"));
console.log(`${verdicts.filter(Boolean).length} of ${verdicts.length} targets met.\n`);
console.log((await describeMachine(folder, usedChromium)).join("\n"));
if (failed.length > 0) {
  console.log(`\n**Failed, and so not in the tables: ${failed.join(", ")}.**`);
  process.exitCode = 1;
}
