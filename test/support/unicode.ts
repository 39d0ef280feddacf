import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sharedData } from "./files.js";

export const LANGUAGES = "amh arb ben bod cmn_hans deu_1996 eng fra hin jpn khm kor rus tha vie".split(" ");

/** The paragraphs of the Universal Declaration of Human Rights in one language. */
export function paragraphsOf(language: string) {
  const text = readFileSync(join(sharedData, "udhr", `${language}.txt`), "utf8");
  const lines = text.slice(text.indexOf("-----") + 5).split("\n");
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** The first field of each row in one of Unicode's files. */
export function rowsOf(file: string) {
  const lines = readFileSync(join(sharedData, "unicode-17", file), "utf8").split("\n");
  return lines.map((line) => line.split(/[#;]/)[0].trim()).filter(Boolean);
}

export const fromHex = (points: string) =>
  String.fromCodePoint(...(points.match(/[\dA-F]+/g) ?? []).map((it) => Number.parseInt(it, 16)));
