export type { Entry } from "./entry.js";
export { File } from "./file.js";
export { FilePath } from "./file-path.js";
export { Folder, type ListOptions, openFolder, type WalkOptions } from "./folder.js";
export type { GlobOptions, Pattern } from "./glob/glob.js";
export type { Listing } from "./listing.js";
export type { FileSet, FolderSet, SetStats } from "./selectors.js";
export { VirtualFolder } from "./virtual-folder.js";
