import { join } from "node:path";
import { openStore, setting } from "../../src/binstore/index.js";
import { scratchFolder } from "../support/files.js";

export const EVERY_TYPE = {
  int8: setting.int8({ default: 0 }),
  int16: setting.int16({ default: 0 }),
  int32: setting.int32({ default: 0 }),
  int64: setting.int64({ default: 0n }),
  uint8: setting.uint8({ default: 0 }),
  uint16: setting.uint16({ default: 0 }),
  uint32: setting.uint32({ default: 0 }),
  uint64: setting.uint64({ default: 0n }),
  float32: setting.float32({ default: 0 }),
  float64: setting.float64({ default: 0 }),
  boolean: setting.boolean({ default: false }),
  string: setting.string({ default: "" }),
  choice: setting.choice(["low", "high"], { default: "low" }),
  bytes: setting.bytes({ default: new Uint8Array() }),
  custom: setting.custom({
    default: [0, 0],
    serialize: (pair) => Uint8Array.from(pair),
    deserialize: (bytes) => [...bytes],
  }),
};

/** The values of fixtures/format-1.bin. */
export const EXTREMES = {
  int8: -128,
  int16: -32768,
  int32: -2147483648,
  int64: -(2n ** 63n),
  uint8: 255,
  uint16: 65535,
  uint32: 4294967295,
  uint64: 2n ** 64n - 1n,
  float32: -2.5,
  float64: 0.1,
  boolean: true,
  string: "\ufeffgröße\0\n日本😀",
  choice: "high",
  bytes: Uint8Array.of(0, 255, 10),
  custom: [3, 4],
};

export function filled(options = {}) {
  const store = openStore({ settings: EVERY_TYPE, ...options });
  for (const [key, value] of Object.entries(EXTREMES)) store.set(key, value);
  return store;
}

export const scratchPath = () => join(scratchFolder(), "app.bin");

export const COUNTER = { runs: setting.int32({ default: 0, min: 0 }), name: setting.string({ default: "" }) };

/** Saves `values` at `path`, as a program with these options would. */
export function saveTo(path: string, values: object, options = {}) {
  const store = openStore({ path, settings: COUNTER, ...options });
  for (const [key, value] of Object.entries(values)) store.set(key, value);
  store.save();
  return store;
}
