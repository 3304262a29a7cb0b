import type { Upload } from "./protocol.js";

const FOLDER = "../../cli/example/";
const SOURCES = ["base.zip", "patch-1.1.zip", "night-mod", "user"];

const addresses = import.meta.glob<string>(["../../cli/example/*.zip", "../../cli/example/*/**"], {
  query: "?url",
  import: "default",
  eager: true,
});

async function download(address: string): Promise<Blob> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${address}.`);
  return response.blob();
}

/** The command's example game, lowest mount first. */
export function loadExample(): Promise<Upload[]> {
  return Promise.all(
    SOURCES.map(async (name) => {
      const archive = addresses[FOLDER + name];
      if (archive) return { name, archive: await download(archive) };
      const entries = Object.entries(addresses)
        .filter(([path]) => path.startsWith(`${FOLDER}${name}/`))
        .map(async ([path, address]) => ({ path: path.slice((FOLDER + name).length), file: await download(address) }));
      return { name, entries: await Promise.all(entries) };
    }),
  );
}
