import { IndexedDbAdapter } from "@stratafs/adapter-indexeddb";
import { copyTree } from "@stratafs/convert";
import { describeFolders } from "./suite.js";

describeFolders("IndexedDB", async (seed) => {
  const adapter = new IndexedDbAdapter({ name: `vfs-${crypto.randomUUID()}` });
  await copyTree(seed, adapter);
  return adapter;
});
