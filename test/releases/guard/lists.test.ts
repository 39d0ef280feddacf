import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../support/files.js";
import { checkoutOf } from "../project.js";
import { COMMITS, VERSIONS } from "../releases.js";
import { calls } from "./calls/part.js";
import { inputsFor } from "./compare.js";
import { entriesOf } from "./evaluate.js";
import { PARTS } from "./parts.js";

test("docs/upgrading.md marks exactly the guard's corrections", () => {
  const page = readFileSync(join(root, "docs/upgrading.md"), "utf8");
  const rows = [...page.matchAll(/^\| (.+?) <!-- guard --> *\| (.+?) *\|.*\w.*\|.*\w.*\|$/gm)];
  const corrections = new Set(PARTS.flatMap(({ corrections }) => corrections));
  expect(rows.map(([, name, releases]) => `${name}: ${releases}`).sort()).toEqual(
    [...corrections].map(({ name, differsFrom }) => `${name}: ${differsFrom.join(", ")}`).sort(),
  );
});

test.each(VERSIONS)("every function that %s exports is called", (version) => {
  const checkout = checkoutOf(COMMITS[version]);
  const exported = Object.assign({}, ...entriesOf(checkout).map(createRequire(join(checkout, "package.json"))));
  const settings = Object.keys(exported.setting).map((name) => `setting.${name}`);
  const functions = [...Object.keys(exported).filter((name) => typeof exported[name] === "function"), ...settings];
  const called = new Set(inputsFor(calls, version).map(({ name }) => name));
  expect(functions.length).toBeGreaterThan(150);
  expect(functions.filter((name) => !called.has(name))).toEqual([]);
});
