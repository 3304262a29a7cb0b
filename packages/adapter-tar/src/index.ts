export type { ArchiveLimits, ArchiveOptions, ArchiveSource, ArchiveWarning } from "@stratafs/archive";
export { type Image, type OpenImageOptions, openImage } from "./image/open-image.js";
export { type WriteImageOptions, writeImage } from "./image/write-image.js";
export { TarAdapter } from "./tar-adapter.js";
export { type WriteTarOptions, writeTar } from "./writing/write-tar.js";
