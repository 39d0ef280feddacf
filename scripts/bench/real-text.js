// Text that people wrote, and output that programs coloured.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");
const declarations = join(root, "../shared/data/udhr");

/** The paragraphs of the Universal Declaration of Human Rights in some languages, or undefined where it is absent. */
export function paragraphsIn(...languages) {
  if (!existsSync(declarations)) return undefined;
  const textOf = (language) => readFileSync(join(declarations, `${language}.txt`), "utf8").split(/^-----$/m)[1];
  const lines = languages.flatMap((language) => textOf(language).split(/\r?\n/));
  return lines.map((line) => line.trim()).filter((line) => line.length > 30);
}

/** The same, cut into lines of up to `length` characters. */
export const linesIn = (length, ...languages) =>
  paragraphsIn(...languages)?.flatMap((paragraph) => paragraph.match(new RegExp(`\\S.{0,${length - 1}}`, "gu")));

const RELEASE = "4230f34";

/** Lines of ASCII that git colours, from the history up to the first release, so that they never change. */
export function colouredLines() {
  const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 28 }).split("\n");
  const lines = [
    ...git("log", "--color=always", "--stat=120", RELEASE),
    ...git("show", "--color=always", RELEASE),
    ...git("grep", "--color=always", "-n", "return", RELEASE, "--", "src"),
  ];
  return lines.filter((line) => line.includes("\x1b[") && !/[\t\x7f-\uffff]/.test(line));
}
