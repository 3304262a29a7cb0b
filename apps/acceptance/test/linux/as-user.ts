// The program that permissions.test.ts runs: it compares one subject as an ordinary user, and prints the counts.
import { compareWithLinux } from "./compare.js";
import { USER_SUBJECTS } from "./subjects.js";

const NOBODY = 65534;
if (process.getuid() === 0) {
  process.setgroups([]);
  process.setgid(NOBODY);
  process.setuid(NOBODY);
}

const [modes, subject] = USER_SUBJECTS[process.argv[2]];
const totals = await compareWithLinux(subject, { modes });
console.log(JSON.stringify({ uid: process.getuid(), ...totals }));
