export type { ArchiveLimits, ArchiveSource, ArchiveWarning } from "@stratafs/archive";
export { ZipAdapter, type ZipOptions } from "./zip-adapter.js";
