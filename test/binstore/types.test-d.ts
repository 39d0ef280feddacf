import { expectTypeOf, test } from "vitest";
import { openStore, setting } from "../../src/binstore/index.js";

test("keys and values are typed", () => {
  const store = openStore({
    version: 2,
    migrations: { 2: (old) => ({ ...old, server: old.host }) },
    settings: {
      runs: setting.int32({ default: 0 }),
      id: setting.uint64({ default: 0n }),
      theme: setting.choice(["light", "dark"], { default: "light" }),
      since: setting.custom({ default: new Date(), serialize: () => new Uint8Array(), deserialize: () => new Date() }),
    },
  });
  expectTypeOf(store.values()).toEqualTypeOf<{ runs: number; id: bigint; theme: "light" | "dark"; since: Date }>();
  expectTypeOf(store.update("runs", (runs) => runs + 1)).toEqualTypeOf<number>();
  // @ts-expect-error no such key
  store.get("rnus");
  // @ts-expect-error not one of the choices
  store.set("theme", "blue");
  // @ts-expect-error 64 bits are a bigint
  store.set("id", 1);
  // @ts-expect-error the default is not one of the choices
  setting.choice(["a"], { default: "b" });
});
