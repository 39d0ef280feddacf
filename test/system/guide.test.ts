// Follows docs/guide.md from the packed package, block by block.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cleanEnv, runProgram } from "../support/child.js";
import { root, scratchFolder } from "../support/files.js";
import { pack } from "../support/install.js";
import { startInPty } from "../support/pty.js";

const guide = readFileSync(join(root, "docs/guide.md"), "utf8");
const blocks = [...guide.matchAll(/(.*)\n\n```(\w+)(?: file=(\S+))?\n([\s\S]*?)^```/gm)];

function patched(text: string, diff: string) {
  const side = (dropped: string) => diff.replace(new RegExp(`^\\${dropped}.*\n`, "gm"), "").replace(/^./gm, "");
  const pieces = text.split(side("+"));
  expect(pieces, diff).toHaveLength(2);
  return pieces.join(side("-"));
}

test("the guide leads from an empty folder to an installed command", async () => {
  const HOME = scratchFolder();
  const cwd = join(HOME, "project");
  mkdirSync(cwd);
  const env = {
    HOME,
    TARBALL: pack(HOME),
    PATH: `${HOME}/bin:${cleanEnv.PATH}`,
    npm_config_prefix: HOME,
    npm_config_offline: "true",
  };
  const shell = (script: string) => runProgram("bash", ["-ec", `exec 2>&1\n${script}`], { cwd, env });

  const follow = {
    js: (code: string, file: string) => writeFileSync(join(cwd, file), code),
    diff: (code: string) => follow.js(patched(readFileSync(join(cwd, "heavy.js"), "utf8"), code), "heavy.js"),
    sh(code: string) {
      const { status, stdout } = shell(code);
      expect(status, stdout).toBe(0);
      if (code.includes("--test")) expect(stdout).toMatch(/pass 2$/m);
    },
    console(code: string) {
      for (const [, line, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm))
        expect(shell(line).stdout, line).toBe(output);
    },
    async text(picture: string, _: string, lead: string) {
      const terminal = startInPty("bash", ["-c", /`(.*)`/.exec(lead)[1]], { cwd, env });
      if (picture.includes("Next time")) {
        await terminal.waitFor("How many files");
        terminal.type("5\r");
        await terminal.waitFor(picture.trimEnd());
        return expect(await terminal.exited).toMatchObject({ status: 0 });
      }
      await terminal.waitFor("Compress which?");
      terminal.type(" ");
      await terminal.waitFor(picture.trimEnd());
      terminal.type("\r");
      await terminal.waitFor("1/1 files");
      expect(await terminal.exited).toMatchObject({ status: 0 });
      expect(existsSync(join(cwd, "logs/web.log.gz"))).toBe(true);
    },
  };
  expect(blocks).toHaveLength(guide.match(/^```\w/gm).length);
  for (const [, lead, kind, file, code] of blocks) await follow[kind](code, file, lead);

  const saving = startInPty("bash", ["-c", "heavy -c --into=~/bin logs/db.log"], { cwd, env });
  await saving.waitFor("Compress which?");
  saving.type(" \r");
  await saving.exited;
  expect(existsSync(join(HOME, "bin/db.log.gz"))).toBe(true);

  const bash = startInPty("bash", ["--norc", "-i"], { cwd, env: { ...env, PS1: "ready> " } });
  bash.type(`${/^eval .*/m.exec(guide)[0]}; PS1='com''pleting> '\r`);
  await bash.waitFor("completing>");
  bash.type("heavy --com\tlogs/d\t");
  await bash.waitFor("heavy --compress logs/db.log");
}, 280_000);
