import type { Correction } from "../part.js";
import type { ByteStream } from "./part.js";
import { isValid, score, trueText } from "./truth.js";

/** Only input with no mark, no `encoding` and no `separator` is guessed at. */
const isGuessed = ({ bytes: [first, second], options }: ByteStream) =>
  !options.encoding && !options.separator && !["239,187", "255,254", "254,255"].includes(`${first},${second}`);

/** Whether the first line, taken as UTF-8, is ASCII in which fewer than every other byte is NUL. */
function startsLikeAscii({ bytes }: ByteStream) {
  const [line] = Buffer.from(bytes)
    .toString("latin1")
    .split(/[\r\n]/);
  return /^[^\x04-\x06\x0e-\x19\x80-\xff]*$/.test(line) && /[^\0]{2}/.test(line);
}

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
    matches: ({ input, after }) =>
      isGuessed(input) &&
      input.bytes.length <= 32 &&
      after.error?.includes("INVALID_ENCODING") &&
      ["utf-8", "utf-16le", "utf-16be"].filter((encoding) => isValid(input.bytes, encoding)).length > 1,
  },
  {
    name: "UTF-16 with no mark that passes for UTF-8",
    differsFrom: ["0.1", "0.2"],
    matches: ({ input }) =>
      isGuessed(input) &&
      input.encoding.startsWith("utf-16") &&
      (input.bytes.length === 2 || trueText(input).includes("\0") || startsLikeAscii(input)),
  },
  {
    name: "Legacy encodings of East Asia on Node",
    differsFrom: ["0.1"],
    matches: ({ input, asIn }) =>
      ["shift_jis", "gbk", "euc-kr", "big5"].includes(input.options.encoding as string) && asIn.includes("0.2"),
  },
];
