export type { ArchiveLimits, ArchiveSource, ArchiveWarning } from "@stratafs/archive";
export { ZipAdapter, type ZipAdapterOptions } from "./zip-adapter.js";
