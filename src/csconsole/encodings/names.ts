import { quote } from "../../checks/quote.js";
import { TtykitError } from "../../errors.js";

/** Whether some runtime has no decoder for an encoding, so that corrections-table.ts holds all of its characters. */
export function isOnlyInTable(encoding: string): boolean {
  return /^(ibm437|ibm850|iso-8859-16|x-user-defined)$/.test(encoding);
}

/** The WHATWG label for one of Node's, Python's or Windows' names, given in lower case with no punctuation. */
function labelOf(name: string): string {
  const page = /^(?:cp|ms|win|windows|ibm|oem)?(\d+)$/.exec(name)?.[1];
  const labels: readonly (readonly [names: RegExp, label: string])[] = [
    [/^(utf8(sig|bom)?|u8|65001)$/, "utf-8"],
    [/^(utf16(le)?|ucs2(le)?|u16|1200)$/, "utf-16le"],
    [/^(utf16be|ucs2be|1201)$/, "utf-16be"],
    [/^(437|850|866)$/, "ibm$1"],
    [/^(874|125\d)$/, "windows-$1"],
    [/^tis620$/, "windows-874"],
    [/^(932|shiftjis|mskanji|windows31j)$/, "shift_jis"],
    [/^(936|euccn)$/, "gbk"],
    [/^54936$/, "gb18030"],
    [/^(949|51949|uhc|euckr)$/, "euc-kr"],
    [/^(950|big5hkscs)$/, "big5"],
    [/^(20932|51932|eucjp|ujis)$/, "euc-jp"],
    [/^(50220|iso2022jp)$/, "iso-2022-jp"],
    [/^(20866|koi8r)$/, "koi8-r"],
    [/^(21866|koi8u)$/, "koi8-u"],
    [/^(10000|macroman)$/, "macintosh"],
    [/^(10007|x?maccyrillic)$/, "x-mac-cyrillic"],
    [/^(20127|usascii|binary)$/, "windows-1252"],
    [/^(?:iso8859|2859)(\d+)$/, "iso-8859-$1"],
    [/^latin7$/, "iso-8859-13"],
    [/^latin8$/, "iso-8859-14"],
    [/^(28605|latin9)$/, "iso-8859-15"],
    [/^latin10$/, "iso-8859-16"],
    [/^xuserdefined$/, "x-user-defined"],
  ];
  const found = labels.find(([names]) => names.test(page ?? name));
  return found ? (page ?? name).replace(...found) : name;
}

/** The standard name of the encoding that a label stands for. It throws if there is none. */
export function canonicalEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    // It is no WHATWG label, or one that this runtime lacks, so try the other names.
  }
  try {
    const known = labelOf(label.toLowerCase().replace(/[\s_-]/g, ""));
    return isOnlyInTable(known) ? known : new TextDecoder(known).encoding;
  } catch (cause) {
    const advice = 'use a name such as "utf-8", "utf-16le", "windows-1252", "cp437", "shift_jis" or "gbk"';
    throw new TtykitError("UNSUPPORTED_ENCODING", `The encoding ${quote(label)} is not known here; ${advice}`, {
      cause,
    });
  }
}
