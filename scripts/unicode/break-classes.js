// The classes of Unicode Standard Annex 14, from LineBreak.txt and EastAsianWidth.txt.
import { readFileSync } from "node:fs";
import { join } from "node:path";

// The same numbers as in src/layout/breaks/classes.ts.
const EAST_ASIAN = 0x40;
const FUTURE_PICTOGRAPH = 0x80;

/** Rule 1 resolves the first four. The rules treat NL as BK, and H2 can be told from H3 by arithmetic. */
const MERGED = { AI: "AL", SG: "AL", XX: "AL", CJ: "NS", NL: "BK", H2: "H3" };

/** A property's value for every code point that its file lists. */
function readProperty(path, version) {
  const text = readFileSync(path, "utf8");
  if (!text.slice(0, 40).includes(`-${version}.`)) throw new Error(`${path} is not of Unicode ${version}`);
  const values = new Array(0x110000);
  for (const [, first, last = first, value] of text.matchAll(/^([\dA-F]+)(?:\.\.([\dA-F]+))? *; *(\w+)/gm))
    values.fill(value, Number.parseInt(first, 16), Number.parseInt(last, 16) + 1);
  return values;
}

function resolve(listed, character) {
  if (listed === "SA" && /[\p{Mn}\p{Mc}]/u.test(character)) return "CM";
  if (listed === "QU") return /\p{Pi}/u.test(character) ? "Pi" : /\p{Pf}/u.test(character) ? "Pf" : "QU";
  return MERGED[listed] ?? listed;
}

/** The names of the classes, and for each code point the place of its class among them, with its flags. */
export function breakClasses(characters, folder, version) {
  const listed = readProperty(join(folder, "LineBreak.txt"), version);
  const widths = readProperty(join(folder, "EastAsianWidth.txt"), version);
  const classes = characters.map((character, point) => resolve(listed[point] ?? "XX", character));
  // The commonest class is 0, so that most of the table is never written.
  const names = [...new Set(["AL", ...[...new Set(classes)].sort()])];
  const bytes = characters.map(
    (character, point) =>
      names.indexOf(classes[point]) |
      (["F", "W", "H"].includes(widths[point]) ? EAST_ASIAN : 0) |
      (/(?=\p{Unassigned})\p{Extended_Pictographic}/u.test(character) ? FUTURE_PICTOGRAPH : 0),
  );
  return { names, bytes };
}
