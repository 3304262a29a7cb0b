import { paint, type Style, visible } from "./text.js";

const HUNK_STYLES: Record<string, Style> = { "@": "cyan", "+": "green", "-": "red", "\\": "dim" };

/** A patch's lines as a terminal may show them: in colour, with control characters other than tabs spelled out. */
export async function* patchLines(patch: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let rest = "";
  let inHunk = false;
  for await (const chunk of patch) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
    rest = lines.pop() as string;
    for (const line of lines) {
      inHunk = line.startsWith("@@") || (inHunk && !line.startsWith("diff "));
      yield paint(inHunk ? HUNK_STYLES[line.charAt(0)] : "bold", line.split("\t").map(visible).join("\t"));
    }
  }
}
