import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { root, scratchFolder } from "../support/files.js";
import { startInPty } from "../support/pty.js";

test("ps tells a job in front from one in the background, as it must where there is no /proc", async () => {
  const outfile = join(scratchFolder(), "place.mjs");
  const contents = 'import { placeByPs } from "./src/host/terminal/job-control.ts"; console.log(placeByPs());';
  buildSync({ stdin: { contents, resolveDir: root }, bundle: true, format: "esm", outfile });
  const session = startInPty("bash", ["-mc", '"$@"; "$@" & wait; setsid -w "$@"', "bash", process.execPath, outfile]);
  await session.exited;
  expect(session.screen.text().match(/^\w+$/gm)).toEqual(["foreground", "background", "unknown"]);
});

test("ps tells a job of an interactive shell from a program that leads its session", async () => {
  const outfile = join(scratchFolder(), "leads.mjs");
  const contents =
    'import { leadsSessionByPs } from "./src/host/terminal/job-control.ts"; console.log("" + leadsSessionByPs());';
  buildSync({ stdin: { contents, resolveDir: root }, bundle: true, format: "esm", outfile });
  const session = startInPty("bash", ["-c", '"$@"; set -m; "$@"; read', "bash", process.execPath, outfile]);
  await session.waitFor(/^true\nfalse$/);
});
