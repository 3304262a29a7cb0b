// The program that permissions.test.ts runs: it compares one subject as an ordinary user, and prints the counts.
import { LocalAdapter } from "@stratafs/adapter-local";
import { MemoryAdapter } from "@stratafs/adapter-memory";
import { compareWithLinux, SEQUENCES } from "./compare.js";
import { RESTRICTING_MODES } from "./generate.js";
import { applyAll, everyForm, layerOver } from "./scenarios.js";

const NOBODY = 65534;
if (process.getuid() === 0) {
  process.setgroups([]);
  process.setgid(NOBODY);
  process.setuid(NOBODY);
}

const memory = () => new MemoryAdapter({ identity: { uid: process.getuid(), gid: process.getgid() } });
const local = (trial) => trial.own(new LocalAdapter({ root: trial.folder() }));

async function layered(trial, base) {
  const layer = await layerOver(trial, base);
  await trial.play(layer, "on the layer");
  await trial.play(layer.sync, "on the layer, by sync");
  await applyAll(trial, layer, base);
}

const subjects = {
  "memory with an identity": (trial) => everyForm(trial, memory()),
  local: (trial) => everyForm(trial, local(trial)),
  "a layer over memory with an identity": (trial) => layered(trial, memory()),
  "a layer over local": (trial) => layered(trial, local(trial)),
};

const totals = await compareWithLinux(subjects[process.argv[2]], { sequences: SEQUENCES, modes: RESTRICTING_MODES });
console.log(JSON.stringify({ uid: process.getuid(), ...totals }));
