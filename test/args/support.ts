import { expect } from "vitest";
import { parse } from "../../src/index.js";
import { runForTest } from "../../src/testing/index.js";

const words = (line: string | string[]) => (typeof line === "string" ? line.split(" ").filter(Boolean) : line);

export const running = (root, line: string, options?) => runForTest(root, { argv: words(line), ...options });

export function parsed(root, line: string | string[], options?) {
  const result = parse(root, words(line), options);
  expect(result.kind, JSON.stringify(result.errors)).toBe("ok");
  return result;
}

export const valuesOf = (root, line: string | string[], options?) => parsed(root, line, options).values;

export function errorsOf(root, line: string | string[], options?) {
  const result = parse(root, words(line), options);
  expect(result.kind).toBe("error");
  return result.errors;
}

export const messagesOf = (root, line: string | string[], options?) =>
  errorsOf(root, line, options).map(({ message }) => message);
