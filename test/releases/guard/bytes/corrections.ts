import type { Correction } from "../part.js";
import type { ByteStream } from "./part.js";
import { isValid, score, trueText } from "./truth.js";

/** Only input with no mark, no `encoding` and no `separator` is guessed at. */
const isGuessed = ({ bytes: [first, second], options }: ByteStream) =>
  !options.encoding && !options.separator && !["239,187", "255,254", "254,255"].includes(`${first},${second}`);

/** What git and find write: UTF-8 that ends with LF, or with NUL after a name. No correction excuses misreading it. */
const isFinishedUtf8 = (input: ByteStream) =>
  input.encoding === "utf-8" && !input.isDamaged && /\n$|[^\0]{2}\0$/.test(trueText(input));

/**
 * Whether the first line is beyond Latin, and all its bytes still pass for ASCII. A whole text must be right even so,
 * if a CRLF or a later line of ASCII shows what it is.
 */
function startsLikeAscii(input: ByteStream) {
  const text = trueText(input);
  const [line] = text.split(/[\r\n]/);
  if (input.isWhole && !input.isDamaged && /\r\n|[\r\n][ -~]{2,}$/m.test(text)) return false;
  return /[\u0900-\u9fff]/.test(line) && input.bytes.subarray(0, line.length * 2).every((byte) => byte < 0x80);
}

const RARE_CONTROLS = /[\0-\x08\x0e-\x1a\x1c-\x1f\x7f]/;

export const CORRECTIONS: Correction<ByteStream>[] = [
  {
    name: "Input with no mark that was misread or refused",
    differsFrom: ["0.1", "0.2"],
    matches({ input, before, after }) {
      const [was, now] = [score(input, before), score(input, after)];
      return isGuessed(input) && !was.isPerfect && (was.isGarbled || (!now.isGarbled && now.right >= was.right));
    },
  },
  {
    name: "A few bytes that can be read two ways",
    differsFrom: ["0.1", "0.2"],
    matches: ({ input }) =>
      isGuessed(input) &&
      input.bytes.length <= 32 &&
      !isFinishedUtf8(input) &&
      !(input.encoding.startsWith("utf-16") && /[\r\n]$/.test(trueText(input))) &&
      ["utf-8", "utf-16le", "utf-16be"].filter((encoding) => isValid(input.bytes, encoding)).length > 1,
  },
  {
    name: "UTF-16 or UTF-32 with no mark that passes for UTF-8",
    differsFrom: ["0.1", "0.2"],
    matches: ({ input }) =>
      isGuessed(input) &&
      /^utf-(16|32)/.test(input.encoding) &&
      (RARE_CONTROLS.test(trueText(input)) ||
        (input.encoding === "utf-32le" ? input.isDamaged : startsLikeAscii(input))),
  },
  {
    name: "Legacy encodings of East Asia on Node",
    differsFrom: ["0.1"],
    matches: ({ input, asIn }) =>
      ["shift_jis", "gbk", "euc-kr", "big5"].includes(input.options.encoding as string) && asIn.includes("0.2"),
  },
];
