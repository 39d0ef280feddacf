import { invalidArgument } from "../checks/arguments.js";
import { textArgument } from "../checks/text-argument.js";

const ASCII_SPACE = " \t\n\v\f\r";
/** The White_Space property. JavaScript's own trim differs in U+0085 and U+FEFF. */
const UNICODE_SPACE =
  " \t\n\v\f\r\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000";

let unicodeSpace: Set<string> | undefined;

/**
 * The characters to remove, which may also come as a list or a set. A number is refused, since `lines.map(strip)`
 * passes the index.
 */
function charactersOf(name: string, characters: Iterable<string>): string {
  if (typeof characters === "string") return characters;
  const items = characters ?? [];
  if (typeof items[Symbol.iterator] === "function")
    return [...items].filter((item) => typeof item === "string").join("");
  throw invalidArgument(`The second argument of ${name}`, "the characters to remove", characters);
}

function setOf(name: string, characters: string): Set<string> {
  if (characters !== UNICODE_SPACE) return new Set(charactersOf(name, characters));
  unicodeSpace ??= new Set(characters);
  return unicodeSpace;
}

function stripStart(text: string, unwanted: Set<string>): string {
  let start = 0;
  for (const character of text) {
    if (!unwanted.has(character)) break;
    start += character.length;
  }
  return text.slice(start);
}

function stripEnd(text: string, unwanted: Set<string>): string {
  let end = text.length;
  while (end > 0) {
    const start = (text.codePointAt(end - 2) ?? 0) > 0xffff ? end - 2 : end - 1;
    if (!unwanted.has(text.slice(start, end))) break;
    end = start;
  }
  return text.slice(0, end);
}

function stripBoth(text: string, unwanted: Set<string>): string {
  return stripEnd(stripStart(text, unwanted), unwanted);
}

function asciiSetOf(name: string, characters: string): Set<string> {
  const unwanted = charactersOf(name, characters);
  if (/^[\0-\x7f]*$/.test(unwanted)) return new Set(unwanted);
  throw invalidArgument(name, `ASCII characters (${name.replace("trim", "strip")} takes any)`, unwanted);
}

/**
 * Removes the given code points from both ends, by default Unicode white space.
 *
 * @example strip("«quote»", "«»") // "quote"
 */
export function strip(text: string, characters: string = UNICODE_SPACE): string {
  return stripBoth(textArgument("strip", text), setOf("strip", characters));
}

/** {@link strip}, at the start only. */
export function lstrip(text: string, characters: string = UNICODE_SPACE): string {
  return stripStart(textArgument("lstrip", text), setOf("lstrip", characters));
}

/** {@link strip}, at the end only. */
export function rstrip(text: string, characters: string = UNICODE_SPACE): string {
  return stripEnd(textArgument("rstrip", text), setOf("rstrip", characters));
}

/**
 * Removes the given ASCII characters from both ends, by default ASCII white space.
 *
 * @example trim("--name--", "-") // "name"
 */
export function trim(text: string, characters: string = ASCII_SPACE): string {
  return stripBoth(textArgument("trim", text), asciiSetOf("trim", characters));
}

/** {@link trim}, at the start only. */
export function ltrim(text: string, characters: string = ASCII_SPACE): string {
  return stripStart(textArgument("ltrim", text), asciiSetOf("ltrim", characters));
}

/** {@link trim}, at the end only. */
export function rtrim(text: string, characters: string = ASCII_SPACE): string {
  return stripEnd(textArgument("rtrim", text), asciiSetOf("rtrim", characters));
}
