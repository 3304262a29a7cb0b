export { Complex } from "./complex.js";
export { ConversionError } from "./conversion-error.js";
export { mapOf, to } from "./to.js";
export type { Converted, Convertible, MapType, ValueType } from "./types.js";
