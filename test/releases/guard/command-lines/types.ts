import type { Stage } from "../../releases.js";
import { code } from "../source.js";

/** A value type, with texts that it takes and refuses, and a value of it. */
export interface ValueType {
  source: string;
  since?: Stage;
  good: string[];
  bad: string[];
  value: unknown;
}

const text = { good: ["a", "b c", "x,y", "5", "true", "größe", "~/a"], bad: ["", "-x"], value: "preset" };
const whole = { good: ["1", "5", "80", "0x10"], bad: ["1.5", "-3", "x", "9007199254740993"], value: 5 };
const address = { good: ["https://example.com"], bad: ["http://example.com", "example"], value: "https://example.org" };

export const TYPES: ValueType[] = [
  { source: "t.string()", ...text },
  { source: "t.string({ pattern: /^[a-z]+$/ })", ...text, good: ["a", "word"], bad: ["A1", ""] },
  {
    source: 't.string({ validate: (it) => it.length < 9 || advise("keep " + it + " shorter") })',
    ...text,
    bad: ["lengthy-text"],
  },
  { source: 't.string({ validate: (it) => /^https:/.test(it) || advise("start with https:// instead") })', ...address },
  { source: '(it) => (/^https:/.test(it) ? it.slice(8) : refuse("only secure addresses work"))', ...address },
  { source: "t.integer()", ...whole },
  { source: "t.integer({ min: 1, max: 100 })", ...whole },
  { source: "t.integer({ oneOf: [1, 5] })", ...whole, good: ["1", "5"] },
  { source: "t.bigint()", ...whole, value: 5n },
  { source: "t.float({ max: 100 })", good: ["1.5", "-2", "1e1", ".5"], bad: ["NaN", "1e3", "1,5"], value: 0.5 },
  { source: "t.boolean()", good: ["yes", "0", "TRUE", "off"], bad: ["maybe"], value: true },
  { source: 't.choice(["low", "high"])', good: ["low", "HIGH"], bad: ["hig", "red"], value: "low" },
  { source: 't.choice(["red", "high"])', good: ["red", "high"], bad: ["low"], value: "red" },
  { source: "t.keyValue()", good: ["a=1", "b=x=y", "a="], bad: ["a", "=1"], value: { a: "0" } },
  { source: "t.keyValue(t.integer())", good: ["a=1", "b=2"], bad: ["a=x"], value: { a: 0 } },
  {
    source:
      '{ "~standard": { version: 1, vendor: "sample", validate: (it) => it.length < 9 ? { value: it } : { issues: [{ message: advise("too many letters") }] } } }',
    ...text,
    bad: ["lengthy-text"],
  },
  { since: "0.2", source: "t.integer({ radix: 16 })", good: ["ff", "0x10"], bad: ["g"], value: 255 },
  { since: "0.2", source: "t.duration()", good: ["5s", "1h30m", "0"], bad: ["5", "1m1h"], value: 5000 },
  { since: "0.2", source: "t.byteSize()", good: ["512", "2KiB", "1.5MB"], bad: ["2K"], value: 1024 },
  { since: "0.2", source: "t.filePath()", ...text },
  { since: "0.2", source: 't.filePath({ mustExist: "file" })', good: ["notes.txt"], bad: [".", "none"], value: "a" },
  {
    since: "0.2",
    source: 't.url({ protocols: ["https"] })',
    ...address,
    value: code('new URL("https://example.org")'),
  },
  {
    since: "next",
    source:
      't.choice(["low", { value: "high", aliases: ["up"], description: "Most" }, { value: "red", hidden: true }])',
    good: ["low", "UP", "red"],
    bad: ["hig"],
    value: "red",
  },
];
