export { IndexedDbAdapter, type IndexedDbAdapterOptions } from "./indexeddb-adapter.js";
