export type { ArchiveLimits, ArchiveSource, ArchiveWarning } from "@stratafs/archive";
export type { ToBytesOptions } from "./writing/write-zip.js";
export { ZipAdapter, type ZipAdapterOptions } from "./zip-adapter.js";
