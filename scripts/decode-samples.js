// Decodes every short byte sequence of the legacy encodings. Run as a program, it prints what TextDecoder gives.

const numbered = (prefix, numbers) => numbers.map((number) => `${prefix}${number}`);

export const SINGLE_BYTE = [
  ...numbered("iso-8859-", [2, 3, 4, 5, 6, 7, 8, "8-i", 10, 13, 14, 15, 16]),
  ...numbered("windows-", [874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258]),
  ...["ibm866", "koi8-r", "koi8-u", "macintosh", "x-mac-cyrillic", "x-user-defined"],
];
export const MULTI_BYTE = ["big5", "euc-jp", "euc-kr", "shift_jis"];

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The byte sequences that could be one character outside ASCII, each as a big-endian number. */
export function codesOf(encoding) {
  const pairs = (leads, trails) => leads.flatMap((lead) => trails.map((trail) => (lead << 8) | trail));
  return [
    ...range(0x80, 0xff),
    ...(MULTI_BYTE.includes(encoding) ? pairs(range(0x81, 0xfe), range(0x40, 0xff)) : []),
    ...(encoding === "euc-jp" ? pairs(range(0x8fa1, 0x8ffe), range(0xa1, 0xfe)) : []),
  ];
}

/** What the runtime gives for each code: "" if the bytes are invalid, or the encoding is unknown. */
function decodeAll(encoding) {
  try {
    const decoder = new TextDecoder(encoding);
    const bytesOf = (code) => Uint8Array.from([code >> 16, (code >> 8) & 0xff, code & 0xff].filter(Boolean));
    return codesOf(encoding).map((code) => decoder.decode(bytesOf(code)).replace(/.*\ufffd.*/s, ""));
  } catch {
    return codesOf(encoding).map(() => "");
  }
}

if (process.argv.includes("--print")) {
  const all = [...SINGLE_BYTE, ...MULTI_BYTE].map((encoding) => [encoding, decodeAll(encoding)]);
  console.log(JSON.stringify(Object.fromEntries(all)));
}
