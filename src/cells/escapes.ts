// The one scanner of escape sequences. It accepts what string-width strips, so the two agree on what is text.

const BEL = 0x07;
export const ESC = 0x1b;

/** The code unit at `index`, or -1 past the end. Reading past the end would make V8 drop its optimised code. */
function at(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : -1;
}

function skipRange(text: string, index: number, low: number, high: number): number {
  let end = index;
  for (let code = at(text, end); code >= low && code <= high; code = at(text, end)) end++;
  return end;
}

/** Where the intermediate bytes and the final byte that start at `index` end, or 0. */
function finalByteEnd(text: string, index: number, lowestFinal: number): number {
  const final = skipRange(text, index, 0x20, 0x2f);
  const code = at(text, final);
  return code >= lowestFinal && code <= 0x7e ? final + 1 : 0;
}

/** The end of a sequence whose `ESC [` comes before `parameters`, or 0. */
export function controlSequenceEnd(text: string, parameters: number): number {
  return finalByteEnd(text, skipRange(text, parameters, 0x30, 0x3f), 0x40);
}

function terminatorEnd(text: string, index: number, takesBell: boolean): number {
  const code = at(text, index);
  if (code === 0x9c || (takesBell && code === BEL)) return index + 1;
  return code === ESC && at(text, index + 1) === 0x5c ? index + 2 : 0;
}

/** A string stops at the next introducer, as in a terminal, so an unterminated one is scanned only once. */
function controlStringEnd(text: string, payload: number, takesBell: boolean): number {
  for (let index = payload; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const stops = code === ESC || code === 0x18 || code === 0x1a || (code >= 0x80 && code <= 0x9f);
    if (stops || (takesBell && code === BEL)) return terminatorEnd(text, index, takesBell);
  }
  return 0;
}

function commandEnd(text: string, payload: number): number {
  // The Linux console's palette commands have a fixed length and need no terminator.
  const palette = /^(?:R|P[\da-fA-F]{7})/.exec(text.slice(payload, payload + 8));
  if (!palette) return controlStringEnd(text, payload, true);
  const end = payload + palette[0].length;
  return terminatorEnd(text, end, true) || end;
}

/** The end of the escape sequence that starts at `index`, or 0 if none does. */
export function escapeEnd(text: string, index: number): number {
  const first = text.charCodeAt(index);
  if (first === ESC) {
    const second = at(text, index + 1);
    if (second === 0x5b) return controlSequenceEnd(text, index + 2);
    if (second === 0x5d) return commandEnd(text, index + 2);
    if (second >= 0x20 && second <= 0x2f) return finalByteEnd(text, index + 1, 0x30);
    const letter = text.charAt(index + 1);
    const stringEnd = /[PX^_k]/.test(letter) ? controlStringEnd(text, index + 2, false) : 0;
    return stringEnd || (/[\dA-PR-TZcf-oq-uy<=>|}~]/.test(letter) ? index + 2 : 0);
  }
  if (first === 0x9b) return controlSequenceEnd(text, index + 1);
  if (first === 0x9d) return controlStringEnd(text, index + 1, true);
  const opensString = first === 0x90 || first === 0x98 || first === 0x9e || first === 0x9f;
  return opensString ? controlStringEnd(text, index + 1, false) : 0;
}

const INTRODUCER = /[\x1b\x90\x98\x9b\x9d-\x9f]/g;

/** Takes the escape sequences out of a text. `visit` gets each one, and its offset in the result. */
export function removeEscapes(text: string, visit?: (sequence: string, offset: number) => void): string {
  // Joined pieces make a flat string, which is quicker to walk than one built by +=.
  const pieces: string[] = [];
  let copied = 0;
  let removed = 0;
  for (let index = 0; ; ) {
    INTRODUCER.lastIndex = index;
    if (!INTRODUCER.test(text)) break;
    const start = INTRODUCER.lastIndex - 1;
    const end = escapeEnd(text, start);
    index = end || start + 1;
    if (end === 0) continue;
    pieces.push(text.slice(copied, start));
    visit?.(text.slice(start, end), start - removed);
    removed += end - start;
    copied = end;
  }
  if (copied === 0) return text;
  pieces.push(text.slice(copied));
  return pieces.join("");
}
