import { afterEach, expect, test } from "vitest";
import { box, configureWidth, pad, printf, slice, table, truncate, width, wrap } from "../../src/index.js";
import { runShell } from "../support/child.js";
import { thrownBy } from "../support/errors.js";

afterEach(() => configureWidth({ ambiguous: 1, method: "clusters" }));

test.each([
  ["नमस्ते", 3, 4],
  ["👨‍👩‍👧", 2, 6],
  ["⚠️", 2, 1],
  ["🇯🇵", 2, 2],
  ["한".normalize("NFD"), 2, 2],
  ["e\u0301", 1, 1],
  ["a\u00adb", 2, 3],
  ["\u06001", 1, 2],
])("%j takes %d columns by clusters and %d by code points", (text, clusters, codePoints) => {
  expect(width(text)).toBe(clusters);
  configureWidth({ method: "codePoints" });
  expect(width(text)).toBe(codePoints);
});

test("the settings reach everything that counts columns, and those left out stay", () => {
  configureWidth({ ambiguous: 2 });
  configureWidth({ method: "codePoints" });
  expect([
    width("яन्न"),
    pad("я", 3),
    printf("%3s", "я"),
    slice("яя", 2),
    wrap("яя я", 4),
    truncate("abcde", 4),
  ]).toEqual([4, "я ", " я", "я", "яя\nя", "ab…"]);
  expect([table([["я"]], { border: true }), box("я")]).toEqual(Array(2).fill("+----+\n| я |\n+----+"));
});

test("a cut is marked where a wide ellipsis has no room", () => {
  configureWidth({ ambiguous: 2 });
  expect([0, 1, 2].map((columns) => truncate("123", columns))).toEqual(["", ".", "…"]);
  expect(table([[123], [4]], { columns: [{ maxWidth: 1, overflow: "truncate" }] })).toBe(".\n4");
});

test("entry points and module formats share the settings, also after each has measured", () => {
  const source = `
    import { createRequire } from "node:module";
    import { configureWidth } from "ttykit/layout";
    import { printf } from "ttykit/strings";
    const { width } = createRequire(process.cwd() + "/")("ttykit");
    const show = () => console.log(printf("%3s", "я"), width("я"));
    show();
    configureWidth({ ambiguous: 2 });
    show();`;
  expect(runShell("app", source).stdout).toBe("  я 1\n я 2\n");
});

test.each([[undefined], ["codePoints"], [{ ambiguous: "2" }], [{ ambiguous: 2, method: "wcwidth" }]])(
  "refuses %j, and changes nothing",
  (options) => {
    expect(thrownBy(() => configureWidth(options)).code).toBe("INVALID_ARGUMENT");
    expect(width("я")).toBe(1);
  },
);
