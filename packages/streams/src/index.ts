export { BufferedStream } from "./buffered-stream.js";
export { EndianStream } from "./endian-stream.js";
export { FilterStream } from "./filter-stream.js";
export { SliceStream } from "./slice-stream.js";
export { Stream, type WebStreamOptions } from "./stream.js";
export { type OpenStyle, styles } from "./style.js";
export { detectEncoding } from "./text/bom.js";
export { decodeText, encodeText, type TextOptions } from "./text/text.js";
export { type Line, TextStream } from "./text/text-stream.js";
