import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { writeLine } from "../../../src/index.js";
import { ask, confirm, progress, suspend } from "../../../src/prompts/index.js";
import { onTerminal } from "../../support/app.js";
import { deferred } from "./deferred.js";

beforeEach(() => void vi.spyOn(performance, "now").mockReturnValue(0));
afterEach(() => void vi.restoreAllMocks());

test("it gives the result at once or as a promise, and passes errors on, also off a terminal", async () => {
  // biome-ignore lint/suspicious/noThenProperty: a promise of another library's
  const thenable = { then: (resolve) => resolve(3) };
  expect([suspend(() => 1), await suspend(async () => 2), await suspend(() => thenable)]).toEqual([1, 2, 3]);
  expect(() => suspend(() => JSON.parse("{"))).toThrow(SyntaxError);
  await expect(suspend(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect(() => suspend("ls")).toThrow('suspend needs a function, but got "ls"');
});

test("the bars and the question leave, output is not held back, and all returns after the last of two", async () => {
  const [begun, first, second] = [deferred(), deferred(), deferred()];
  const app = onTerminal(() => {
    progress({ label: "bar" });
    void begun.promise.then(() => {
      void suspend(() => {
        writeLine("seen");
        return first.promise;
      });
      void suspend(() => second.promise).catch(() => {});
    });
    return ask("Q?");
  });
  expect(await app.after("a")).toBe("⠋ bar  0s\n◆ Q? a");
  begun.resolve(undefined);
  expect(await app.after()).toBe("seen");
  first.resolve(undefined);
  expect(await app.after()).toBe("seen");
  second.reject(new Error("no"));
  expect(await app.after("b")).toBe("seen\n⠋ bar  0s\n◆ Q? ab");
  await app.press("enter");
  expect(await app.value()).toBe("ab");
});

test("other questions and new bars wait for its end", async () => {
  const gate = deferred();
  const app = onTerminal(() => {
    const outer = ask("Outer?");
    void suspend(() => gate.promise);
    progress({ label: "bar" });
    return outer;
  });
  expect(await app.after()).toBe("");
  gate.resolve(undefined);
  expect(await app.after()).toBe("⠋ bar  0s\n◆ Outer?");
});

test("its own question opens, but not while the function of another suspend has the keyboard", async () => {
  const gate = deferred();
  const app = onTerminal(() =>
    Promise.all([
      suspend(() => suspend(() => confirm("One?"))),
      suspend(() => gate.promise.then(() => confirm("Two?"))),
    ]),
  );
  expect(await app.after()).toBe("");
  gate.resolve(undefined);
  expect(await app.after("y", "<enter>", "n", "<enter>")).toBe("✔ One? Yes\n✔ Two? No");
  expect(await app.value()).toEqual([true, false]);
});

test("a question inside it is refused while another is open, since each would wait for the other", async () => {
  const begun = deferred();
  const app = onTerminal(() => Promise.all([ask("Outer?"), begun.promise.then(() => suspend(() => ask("Inner?")))]));
  await app.waitFor("Outer?");
  begun.resolve(undefined);
  expect(await app.value()).toMatch(/^UNSUPPORTED: Cannot ask inside suspend while another question is open/);
});
