import { startForTest } from "../../src/testing/index.js";

/** Runs `work` on a simulated terminal. `value` is what it gives, or the code and message of what it throws. */
export function onTerminal(work: () => unknown, options = {}) {
  let value: unknown;
  const app = startForTest(async () => {
    try {
      value = await work();
    } catch (error) {
      value = `${error.code}: ${error.message}`;
    }
  }, options);
  return {
    ...app,
    value: () => app.result.then(() => value),
    /** Gives the screen after the keys. A name in angle brackets is pressed, and any other text is typed. */
    async after(...keys: string[]) {
      await app.press();
      for (const key of keys) await (/^<.+>$/.test(key) ? app.press(key.slice(1, -1)) : app.type(key));
      return app.screen();
    },
  };
}
