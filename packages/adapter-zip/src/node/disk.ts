export { fileTarget } from "./file-target.js";
export { createScratch } from "./scratch.js";
