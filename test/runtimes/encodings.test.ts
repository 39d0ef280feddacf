// The decoders of Bun and Deno follow the WHATWG Encoding Standard, so they say what every runtime must give.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { MULTI_BYTE, SINGLE_BYTE } from "../../scripts/decode-samples.js";
import { packedProject } from "../support/install.js";
import { seeded } from "../support/random.js";
import { driver, RUNTIMES } from "./runtimes.js";

const folder = packedProject();
const ENCODINGS = [...SINGLE_BYTE, ...MULTI_BYTE, "gbk", "gb18030", "iso-2022-jp", "utf-8", "utf-16le", "utf-16be"];
const bytes = Array.from({ length: 256 }, (_, byte) => byte);
const random = seeded(11);

/** Every sequence of one and two bytes, and random longer ones. */
function samplesOf(encoding: string) {
  // The bytes of these stand alone, so one sample holds every pair.
  if (SINGLE_BYTE.includes(encoding))
    return [...bytes.map((byte) => [byte]), bytes.flatMap((first) => bytes.flatMap((second) => [first, second]))];
  const escapes = ["(B", "(J", "(I", "$B", "$B", "$", "("].map((name) => [0x1b, ...Buffer.from(name)]);
  const piece = () =>
    encoding === "iso-2022-jp"
      ? random.pick([random.pick(escapes), [random.int(0x20, 0x80)], [random.int(0x21, 0x7e), random.int(0x21, 0x7e)]])
      : [random.pick([0x8f, random.int(0x30, 0x39), random.int(0, 0xff), random.int(0x80, 0xff)])];
  return [
    ...bytes.flatMap((first) => [[first], ...bytes.map((second) => [first, second])]),
    ...random.list(10_000, 10_000, () => random.list(3, 7, piece).flat()),
  ].filter((sample) => !/^(fffe|feff|efbbbf)/.test(Buffer.from(sample).toString("hex")));
}

/** A program that saves what `decode(bytes, encoding)` gives for each sample. */
const saving = (file: string, decode: string) => `import fs from "node:fs";
  const decode = ${decode};
  const attempt = (bytes, encoding) => { try { return decode(Uint8Array.from(bytes), encoding); } catch (error) { return { refusal: error.message }; } };
  const all = Object.entries(JSON.parse(fs.readFileSync("samples.json", "utf8")));
  fs.writeFileSync("${file}", JSON.stringify(all.flatMap(([encoding, samples]) => samples.map((bytes) => attempt(bytes, encoding)))));`;

function resultsOn(command: string[], decode: string) {
  expect(driver(folder, command).shell("app", saving("results.json", decode))).toMatchObject({ stderr: "", status: 0 });
  return JSON.parse(readFileSync(join(folder, "results.json"), "utf8"));
}

const samples = Object.fromEntries(ENCODINGS.map((encoding) => [encoding, samplesOf(encoding)]));
const labels = ENCODINGS.flatMap((encoding) => samples[encoding].map((sample) => ({ encoding, sample })));
let standard: string[];

beforeAll(() => {
  writeFileSync(join(folder, "samples.json"), JSON.stringify(samples));
  const native = "(bytes, encoding) => new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)";
  standard = resultsOn(RUNTIMES.find(({ name }) => name === "Deno").command, native);
});

describe.each(RUNTIMES)("$name", ({ name, command }) => {
  test("gives the standard's text for every short sequence", { timeout: 280_000 }, () => {
    const found = resultsOn(command, `(bytes, encoding) => t.readText(bytes, { encoding, invalid: "replace" })`);
    const differing = labels.flatMap((label, index) =>
      found[index] === standard[index] ? [] : { ...label, found: found[index], expected: standard[index] },
    );
    const refused = differing.filter(({ found }) => /Hong Kong's additions to Big5/.test(found.refusal));
    expect(differing.filter(({ found }) => !/Hong Kong/.test(found.refusal)).slice(0, 9)).toEqual([]);
    const pairs = refused.filter(({ sample }) => sample.length === 2);
    const isHongKong = ({ encoding, sample: [lead], expected }) =>
      encoding === "big5" && (lead < 0xa1 || lead > 0xf9) && !expected.includes("\ufffd");
    expect(pairs.filter((pair) => !isHongKong(pair))).toEqual([]);
    expect(refused.length > 0).toBe(name.startsWith("Node"));
  });

  test.each(["437", "850"])("code page %s equals iconv", (page) => {
    const input = Uint8Array.from(bytes);
    const { stdout } = driver(folder, command).shell("app", `t.write(t.readText(0, { encoding: "cp${page}" }))`, {
      input,
    });
    expect(stdout).toBe(execFileSync("iconv", ["-f", `cp${page}`, "-t", "utf-8"], { input }).toString());
  });
});
