// The settings that no release has yet, in combination with those that the releases have.
import { expect, test } from "vitest";
import { root } from "../../support/files.js";
import { seeded } from "../../support/random.js";
import { commandLines } from "./command-lines/part.js";
import { COMMAND_SETTINGS, FIELD_SETTINGS } from "./command-lines/settings.js";
import { SEED } from "./compare.js";

test("each gives a result or a usage error, and never a crash", async () => {
  const draw = { ...seeded(SEED * 1000 + 999), version: "next" as const };
  const inputs = Array.from({ length: commandLines.count }, (_, index) => commandLines.generate(draw, index));
  const outcomes = await commandLines.observe(root, inputs);
  expect(
    inputs
      .filter((_, index) => outcomes[index].error?.includes("CRASH"))
      .map(({ source }) => source)
      .slice(0, 3),
  ).toEqual([]);
  const taken = inputs.filter((_, index) => !outcomes[index].error);
  expect(taken.length).toBeGreaterThan(inputs.length / 3);
  for (const { name } of [...FIELD_SETTINGS, ...COMMAND_SETTINGS].filter(({ since }) => since === "next"))
    expect(taken.filter(({ source }) => source.includes(`${name}:`)).length, name).toBeGreaterThan(50);
});
