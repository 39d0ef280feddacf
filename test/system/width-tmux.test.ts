import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { configureWidth, width } from "../../src/index.js";
import { hasSharedData, scratchFolder } from "../support/files.js";
import { LANGUAGES, paragraphsOf } from "../support/unicode.js";

/** Writes each word at the start of a line, and asks the terminal where the cursor is. */
const PROBE = String.raw`
  const { readFileSync, renameSync, writeFileSync } = require("node:fs");
  const words = JSON.parse(readFileSync("words.json", "utf8"));
  const advances = [];
  let replies = "";
  const ask = () => {
    for (const word of words.slice(advances.length, advances.length + 100)) process.stdout.write("\r\x1b[2K" + word + "\x1b[6n");
  };
  process.stdin.setRawMode(true).on("data", (bytes) => {
    replies = (replies + bytes).replace(/\x1b\[\d+;(\d+)R/g, (_, column) => (advances.push(column - 1), ""));
    if (advances.length === words.length) {
      writeFileSync("partial.json", JSON.stringify(advances));
      renameSync("partial.json", "advances.json");
    } else if (advances.length % 100 === 0 && replies === "") ask();
  });
  ask();`;

async function advancesInTmux(words: string[]) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "words.json"), JSON.stringify(words));
  writeFileSync(join(folder, "probe.cjs"), PROBE);
  const tmux = (...args: string[]) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(folder, "socket"), ...args], {
      cwd: folder,
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    });
  tmux("new-session", "-d", "-x", "1000", "-y", "5", process.execPath, "probe.cjs");
  onTestFinished(() => void tmux("kill-server"));
  await vi.waitUntil(() => existsSync(join(folder, "advances.json")), { timeout: 50_000 });
  const advances: number[] = JSON.parse(readFileSync(join(folder, "advances.json"), "utf8"));
  return new Map(words.map((word, index) => [word, advances[index]]));
}

test("tmux draws a conjunct wider than its cluster", async () => {
  expect([...(await advancesInTmux(["नमस्ते", "日本", "a"])).values()]).toEqual([4, 4, 1]);
});

test.skipIf(!hasSharedData)("by code points, width is the cursor's advance in tmux in 15 languages", async () => {
  const wordsOf = (language: string) => paragraphsOf(language).flatMap((text) => text.split(/\s+/));
  const advances = await advancesInTmux([...new Set(LANGUAGES.flatMap(wordsOf))]);
  const agreement = (language: string) => {
    const words = [...new Set(wordsOf(language))];
    return words.filter((word) => width(word) === advances.get(word)).length / words.length;
  };
  expect(agreement("hin")).toBeLessThan(0.7);
  onTestFinished(() => configureWidth({ method: "clusters" }));
  configureWidth({ method: "codePoints" });
  expect(LANGUAGES.filter((language) => agreement(language) < 0.99)).toEqual([]);
});
