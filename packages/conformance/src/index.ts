export {
  type ConformanceOptions,
  type ConformanceReport,
  checkAdapter,
  registerConformance,
  type TestFunction,
} from "./suite.js";
export type { TreeEntry } from "./tree.js";
