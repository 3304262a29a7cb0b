/** Stands for "one or more characters still to come". No path holds it. */
const MORE = "\0";

const TOKEN =
  /\((?:\?[:=!])?|[)|^$*+?]|\{\d+(?:,\d*)?\}|\[(?:\\.|[^\]\\])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)|./gs;
const STRUCTURE = /^(?:[|^*+?]|\{\d.*)$/;
/** Looking behind, back-references and word boundaries, which a glob's parentheses can smuggle in. */
const BEYOND_US = /\(\?<|\\[\dbBck]/;

/**
 * A test of whether any longer text that starts with a prefix could match `regex`. It may say yes in vain, but never no
 * wrongly. It is derived from the regex, not the glob, so it shares every quirk of the glob's syntax.
 */
export function prefixTest(regex: RegExp): (prefix: string) => boolean {
  if (BEYOND_US.test(regex.source)) return () => true;
  // Outside a negative lookahead, the unknown rest is taken to be whatever helps. Inside one, nothing may depend on it.
  const hopeful = [true];
  const source = regex.source.replace(TOKEN, (token) => {
    const hope = hopeful.at(-1) as boolean;
    if (token[0] === "(") hopeful.push(token === "(?!" ? !hope : hope);
    else if (token === ")") hopeful.pop();
    else if (token === "$") return hope ? "$" : "(?!)";
    else if (!STRUCTURE.test(token)) return hope ? `(?:${token}|\\0?$)` : `(?:(?!\\0)${token})`;
    return token;
  });
  const partial = new RegExp(source, regex.flags);
  return (prefix) => partial.test(prefix + MORE);
}
