import { spellControls, toText } from "./quote.js";
import { isRecord } from "./shapes.js";

/** Fewer characters in a row are too often shared by chance. */
const TELLING_RUN = 4;

/** Lower case of the same length: `İ` alone would become two characters. */
function fold(text: string): string {
  return text.replaceAll("İ", "i").toLowerCase();
}

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

function hideSharingWords(message: string, secrets: readonly string[]): string {
  const runs = new Set<string>();
  for (const secret of secrets)
    for (let end = TELLING_RUN; end <= secret.length; end++) runs.add(secret.slice(end - TELLING_RUN, end));
  const text = fold(message);
  const shared = new Uint8Array(text.length);
  for (let end = TELLING_RUN; end <= text.length; end++)
    if (runs.has(text.slice(end - TELLING_RUN, end))) shared.fill(1, end - TELLING_RUN, end);
  return message.replace(/\S+/g, (word, start: number) =>
    shared.subarray(start, start + word.length).includes(1) ? "…" : word,
  );
}

function hideShortSecrets(message: string, secrets: ReadonlySet<string>): string {
  // Only a digit or a letter that has a case lengthens a word, since other scripts are written without spaces. The
  // letter that ends an escape, as in `\n` or `[31m`, belongs to no word.
  const wordBefore = /(?<=[\p{LC}\p{N}])(?<!\\[nrt]|\[[\d;]{0,20}m)/uy;
  const wordAfter = /[\p{LC}\p{N}]/uy;
  const text = fold(message);
  const standsAt = (start: number, end: number): boolean =>
    secrets.has(text.slice(start, end)) && !matchesAt(wordBefore, text, start) && !matchesAt(wordAfter, text, end);
  let result = "";
  for (let start = 0; start < text.length; ) {
    let length = TELLING_RUN - 1;
    while (length > 0 && !standsAt(start, start + length)) length--;
    result += length > 0 ? "…" : message[start];
    start += length || 1;
  }
  return result;
}

/** A program's own conversion may give an object with a cycle. */
const DEEPEST_VALUE = 5;

function textsIn(value: unknown, depth = DEEPEST_VALUE): string[] {
  if (value === undefined || value === null || typeof value === "boolean") return [];
  if (!Array.isArray(value) && !isRecord(value)) return [toText(value).trim()];
  return depth > 0 ? Object.values(value).flatMap((item) => textsIn(item, depth - 1)) : [];
}

/**
 * Someone else's message without the secrets that it may quote, in any letter case. Each word that shares four
 * characters in a row with a secret becomes `…`. So does a shorter secret, unless it is part of a longer word or
 * number. A secret can be a text, a number, or an array or object that holds them.
 */
export function redact(message: string, secrets: readonly unknown[]): string {
  // The message may have had its control characters spelled out already.
  const forms = textsIn(secrets)
    .flatMap((secret) => [secret, spellControls(secret)])
    .map(fold);
  const short = new Set(forms.filter((form) => form !== "" && form.length < TELLING_RUN));
  return hideShortSecrets(hideSharingWords(message, forms), short);
}
