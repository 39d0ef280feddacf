import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { runProgram } from "../support/child.js";
import { packedProject } from "../support/install.js";

const folder = packedProject();
const FLAGS = [
  ...["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking"],
  ...["disable-component-update", "disable-sync", "dump-dom", "virtual-time-budget=5000"],
  `user-data-dir=${join(folder, "profile")}`,
  // Chromium refuses to start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ["no-sandbox"] : []),
].map((flag) => `--${flag}`);

/** Bundles `body` with no polyfill, runs it in a page, and gives what it returns and what reached the console. */
function inBrowser(body: string) {
  const contents = `import * as t from "ttykit"; import * as p from "ttykit/prompts";
    const logged = [];
    for (const method of ["log", "error"]) console[method] = (...args) => logged.push([method, ...args]);
    const attempt = async (work) => { try { return await work(); } catch (error) { return error.code + ": " + error.message; } };
    attempt(async () => { ${body} }).then((value) => (document.body.textContent = encodeURIComponent(JSON.stringify({ value, logged }))));`;
  const { warnings } = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    platform: "browser",
    outfile: join(folder, "page.js"),
  });
  expect(warnings).toEqual([]);
  writeFileSync(join(folder, "page.html"), '<meta charset="utf-8"><body><script src="page.js"></script></body>');
  const { stdout } = runProgram(process.env.CHROMIUM ?? "chromium", [...FLAGS, `file://${folder}/page.html`]);
  return JSON.parse(decodeURIComponent(/<body>([^<]*)/.exec(stdout)[1]));
}

test("termcolor, strings, layout and parse run", () => {
  const { value } = inBrowser(`
    const serve = t.command({ name: "serve", options: { port: t.option(t.integer(), { short: "p" }) } });
    return [
      t.red("plain"), t.createColors({ level: 3 }).hex("#f80")("x"), t.enableVirtualTerminal(),
      t.printf("%-4s|%.2f", "日", 2.5), t.width("👨‍👩‍👧日本"), t.wrap("one two", 4),
      t.parse(serve, ["-p80"]).values, t.parse(serve, ["-h"]).text.split("\\n")[0],
      [...t.createLineReader(t.encodeUtf8("ä\\r\\nb")).lines()],
      await t.createLineReader(new ReadableStream({ pull: (queue) => queue.enqueue("web\\n") })).readLineAsync(),
    ];`);
  expect(value).toEqual([
    ...["plain", "\x1b[38;2;255;136;0mx\x1b[39m", { stdout: false, stderr: false }],
    ...["日  |2.50", 6, "one\ntwo", { port: 80 }, "Usage: serve [options]", ["ä", "b"], "web"],
  ]);
});

test("the writers go to the console, a line at a time", () => {
  const { logged } = inBrowser(`t.write("100%d "); t.formatLine("%d", 5); t.ewrite("no line end"); await null;`);
  expect(logged).toEqual([
    ["log", "%s", "100%d 5"],
    ["error", "%s", "no line end"],
  ]);
});

test("bars, tasks and log write their lines there too", () => {
  const { logged } = inBrowser(
    `p.progress().succeed("bar"); await p.tasks([{ title: "task", run() {} }]); p.log.info("log");`,
  );
  expect(logged).toEqual(["✔ bar", "✔ task", "• log"].map((line) => ["error", "%s", line]));
});

test("reading stdin or a file gives a clear error", () => {
  const { value } = inBrowser(
    `return [await attempt(t.readLine), await attempt(t.readLineAsync), await attempt(() => t.createLineReader("a"))];`,
  );
  expect(value).toEqual(Array(3).fill(expect.stringMatching(/^UNSUPPORTED: Cannot read .* as in a browser/)));
});
