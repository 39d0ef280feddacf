import { spellControls } from "./quote.js";

const TELLING_RUN = 4;

// Only a digit or a letter that has a case lengthens a word, since other scripts are written without spaces. The
// letter that ends an escape, as in `\n` or `[31m`, belongs to no word.
const WORD_BEFORE = /(?<=[\p{LC}\p{N}])(?<!\\[nrt]|\[[\d;]{0,20}m)/uy;
const WORD_AFTER = /[\p{LC}\p{N}]/uy;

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
  const text = fold(message);
  const standsAt = (start: number, end: number): boolean =>
    secrets.has(text.slice(start, end)) && !matchesAt(WORD_BEFORE, text, start) && !matchesAt(WORD_AFTER, text, end);
  let result = "";
  for (let start = 0; start < text.length; ) {
    let length = TELLING_RUN - 1;
    while (length > 0 && !standsAt(start, start + length)) length--;
    result += length > 0 ? "…" : message[start];
    start += length || 1;
  }
  return result;
}

/**
 * Someone else's message without the secrets that it may quote, in any letter case. Each word that shares four
 * characters in a row with a secret becomes `…`. So does a shorter secret, unless it is part of a longer word or number.
 */
export function redact(message: string, secrets: readonly string[]): string {
  // The message may have had its control characters spelled out already.
  const forms = secrets.flatMap((secret) => [secret.trim(), spellControls(secret.trim())]).map(fold);
  const short = new Set(forms.filter((form) => form !== "" && form.length < TELLING_RUN));
  return hideShortSecrets(hideSharingWords(message, forms), short);
}
