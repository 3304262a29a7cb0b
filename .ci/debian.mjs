// Debian's packages for someone who is not root. They are unpacked in a folder, and the system stays as it is.
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

export function isDebian() {
  return existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
}

/** Downloads the packages, and whatever they need that the system lacks, and returns their files. */
function download(names, folder) {
  for (const part of ["lists", "archives"]) mkdirSync(join(folder, part, "partial"), { recursive: true });
  const settings = [
    `Dir::State::Lists "${folder}/lists";`,
    `Dir::Cache "${folder}";`,
    // Nothing of the system's is written, so neither its locks nor its hooks apply.
    'Debug::NoLocking "true";',
    "#clear APT::Update::Post-Invoke;",
    "#clear APT::Update::Post-Invoke-Success;",
  ];
  writeFileSync(join(folder, "apt.conf"), `${settings.join("\n")}\n`);
  const apt = (...args) =>
    execFileSync("apt-get", ["-qq", "-c", join(folder, "apt.conf"), ...args], { stdio: ["ignore", 2, 2] });
  apt("update");
  apt("install", "--download-only", "--reinstall", "--no-install-recommends", ...names);
  const archives = join(folder, "archives");
  return readdirSync(archives)
    .filter((name) => name.endsWith(".deb"))
    .map((name) => join(archives, name));
}

/** Makes the folder `home`, with the packages' files as they would lie under `/`. It appears whole or not at all. */
export function unpackPackages(names, home) {
  mkdirSync(dirname(home), { recursive: true });
  const draft = mkdtempSync(`${home}-`);
  const root = join(draft, "root");
  try {
    for (const file of download(names, draft)) execFileSync("dpkg-deb", ["--extract", file, root]);
    renameSync(root, home);
  } catch (error) {
    // A run that started at the same time may have put its own copy there first.
    if (!existsSync(home)) throw error;
  } finally {
    rmSync(draft, { recursive: true });
  }
}
