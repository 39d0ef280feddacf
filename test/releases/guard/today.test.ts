// Today's build does what each release did, on generated input, apart from the corrections.
import { expect, test } from "vitest";
import { root } from "../../support/files.js";
import { VERSIONS } from "../releases.js";
import { compare, shortest } from "./compare.js";
import { PARTS } from "./parts.js";

const runs = PARTS.flatMap((part) => VERSIONS.map((version) => [part.name, version, part] as const));

test.each(runs)("%s give what they gave in %s", async (_, version, part) => {
  const { outcomes, breaks, met } = await compare(part, version, root);
  // Inputs that nearly all fail would agree on any build.
  expect(outcomes.filter(({ error }) => !error).length).toBeGreaterThan(part.count / 3);
  expect.soft(breaks.length, `${shortest(breaks).join("\n\n")}\n`).toBe(0);
  const stale = part.corrections.filter((it) => it.differsFrom.includes(version) && !it.isRare && !met.has(it));
  expect(
    stale.map(({ name }) => name),
    "corrections that no input met",
  ).toEqual([]);
});
