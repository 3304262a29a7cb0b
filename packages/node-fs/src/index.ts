export { createNodeFs, type NodeFs, type NodeFsOptions } from "./create-node-fs.js";
export { type FromNodeFsOptions, fromNodeFs, type NodeFsLike } from "./from-node-fs.js";
