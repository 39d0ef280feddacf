// Seeded inputs. There are thousands of each kind, so that no cache of results can answer them.
let state = 1;

export function random(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

export const pick = (items) => items[random(items.length)];
export const many = (count, make) => Array.from({ length: count }, make);
export const word = () => many(2 + random(8), () => String.fromCharCode(0x61 + random(26))).join("");
export const sentence = () => many(3 + random(8), word).join(" ");
export const cjk = (length) =>
  many(length, () => String.fromCharCode(random(3) ? 0x4e00 + random(20000) : 0x3042 + random(80))).join("");

const TONES = ["🏻", "🏼", "🏽", "🏾", "🏿"];
export const emoji = () =>
  pick([
    () => pick(["👍", "👋", "🙏", "💪", "👏"]) + pick(TONES),
    () => `${pick(["👨", "👩", "🧑"])}${pick(TONES)}\u200d${pick(["💻", "🔬", "🚀", "🍳", "🎨"])}`,
    () => pick(["🇯🇵", "🇩🇪", "🇧🇷", "🇫🇷", "🇮🇳", "🇰🇪", "🇨🇦"]),
    () => pick(["👨‍👩‍👧", "👩‍👩‍👧‍👦", "🏳️‍🌈", "❤️‍🔥", "⚠️", "✔️"]),
    () => String.fromCodePoint(0x1f600 + random(80)),
  ])();

export function paragraph() {
  const piece = () => pick([word, word, word, word, () => cjk(2 + random(3)), () => "größe", emoji])();
  return many(80, () => (random(5) ? piece() : `\x1b[${31 + random(6)}m${piece()} ${piece()}\x1b[39m`)).join(" ");
}
