import { UsageError } from "../errors.js";

/** Checks the name of an encoding for the names in archives. */
export function parseEncoding(label: string): string {
  try {
    if (!/^(cp|ibm)-?437$/i.test(label)) new TextDecoder(label);
    return label;
  } catch {
    throw new UsageError(`'${label}' is not an encoding. Try shift_jis, gbk, ibm866, cp437 or windows-1252`);
  }
}
