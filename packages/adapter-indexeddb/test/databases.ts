import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";

export const freshName = () => `test-${crypto.randomUUID()}`;

export const freshAdapter = (options = {}) => new IndexedDbAdapter({ name: freshName(), ...options });

export const text = async (fs, path) => new TextDecoder().decode(await fs.readFile(path));

export const names = async (fs, path) => (await fs.readdir(path)).map((entry) => entry.name);

export function done(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Every `[key, value]` of a database, read without the adapter. */
export async function records(name) {
  const database = await done(indexedDB.open(name));
  const objects = database.transaction("stratafs").objectStore("stratafs");
  const [keys, values] = await Promise.all([done(objects.getAllKeys()), done(objects.getAll())]);
  database.close();
  return keys.map((key, index) => [key, values[index]]);
}

/** Makes a database without the adapter. */
export async function makeDatabase(name, version, objectStore, rows) {
  const request = indexedDB.open(name, version);
  request.onupgradeneeded = () => {
    const objects = request.result.createObjectStore(objectStore);
    for (const [key, value] of rows) objects.put(value, key);
  };
  (await done(request)).close();
}
