import { Refusal } from "@stratafs/engine";

/** Gives a name's text, or `undefined` if the bytes are not valid in its encoding. */
export type NameDecoder = (bytes: Uint8Array) => string | undefined;

const CP437_UPPER_HALF =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** Reads any bytes as the code page of the IBM PC, which `TextDecoder` lacks. */
export function decodeCp437(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => CP437_UPPER_HALF[byte - 128] ?? String.fromCharCode(byte)).join("");
}

/** A strict decoder for an encoding's label. */
export function nameDecoder(encoding: string): NameDecoder {
  if (/^(cp|ibm)-?437$/i.test(encoding)) return decodeCp437;
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch (error) {
    throw new Refusal("EINVAL", `'${encoding}' is not a known encoding. Try shift_jis, gbk, ibm866 or cp437`, error);
  }
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch {
      return undefined;
    }
  };
}

/** Reads UTF-8 strictly. */
export const decodeUtf8: NameDecoder = /* @__PURE__ */ nameDecoder("utf-8");
