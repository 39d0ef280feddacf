import { expect, test } from "vitest";
import { redact } from "../../src/checks/redact.js";

test.each([
  ['cannot use "hunter2" here', "hunter2", "cannot use … here"],
  ["HUNTER2 has expired", "hunter2", "… has expired"],
  ["it starts with hunt...", "hunter2", "it starts with …"],
  ["hun is too little to tell", "hunter2", "hun is too little to tell"],
  ["got a b c!", "a b c", "got … … …"],
  ["got a\\nb", "a\nb", "got …"],
  ["İİİİİİİİ hunter2 stays out", "hunter2", "İİİİİİİİ … stays out"],
  ["app.json:12 has 21 faults", "1", "app.json:12 has 21 faults"],
  ['pin=1, or "1"', "1", 'pin=…, or "…"'],
  ["ABC is no abcess", " abc ", "… is no abcess"],
  ["got:\\nabc and \x1b[31mabc\x1b[39m", "abc", "got:\\n… and \x1b[31m…\x1b[39m"],
  ["不能使用密码了", "密码", "不能使用…了"],
  ["got p@!", "p@!", "got …"],
  ["it is empty", "", "it is empty"],
])("%j with the secret %j is %j", (message, secret, expected) => {
  expect(redact(message, [secret])).toBe(expected);
});

test("a short secret does not break up a longer one before that is found", () => {
  expect(redact("got ab-cd-ef", ["cd", "ab-cd-ef"])).toBe("got …");
});
