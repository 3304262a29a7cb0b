/** Text as UTF-8. */
export const bytes = (text: string): Uint8Array => new TextEncoder().encode(text);

/** UTF-8 as text. A byte order mark is kept. */
export const decode = (content: Uint8Array): string => new TextDecoder("utf-8", { ignoreBOM: true }).decode(content);

/** Text in which no stretch repeats, so that a misplaced chunk shows. */
export function longText(length: number): string {
  let text = "";
  for (let count = 0; text.length < length; count++) text += `${count},`;
  return text.slice(0, length);
}

/** Everything that a stream gives, as text. */
export async function drain(stream: ReadableStream<Uint8Array>): Promise<string> {
  const reader = stream.getReader();
  const decoder = new TextDecoder();
  let text = "";
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Writes the pieces to a stream and closes it. */
export async function pour(stream: WritableStream<Uint8Array>, ...pieces: string[]): Promise<void> {
  const writer = stream.getWriter();
  for (const piece of pieces) await writer.write(bytes(piece));
  await writer.close();
}

/** Lets time pass: by default, more than a tick of a kernel's file clock. */
export const pause = (milliseconds = 25): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The numbers from 0 up to `count`. */
export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
