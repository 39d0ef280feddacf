import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { decodeFile } from "../../src/binstore/file-format.js";
import { openStore, setting } from "../../src/binstore/index.js";
import { decodeRecord, TYPES } from "../../src/binstore/records.js";
import { scratchPath } from "../binstore/support.js";
import { type Random, seeded } from "../support/random.js";
import { KEYS, modelStore } from "./binstore-model.js";

const migrations = { 2: (old) => ({ ...old, delay: old.delay * 2 }) };
const PROGRAMS = [
  { version: 1, strategy: "acceptAll", keys: ["count", "name"] },
  { version: 1, strategy: "acceptAll", keys: ["id", "delay"] },
  { version: 1, strategy: "migrateOld", keys: ["count", "id", "delay", "blob"] },
  { version: 2, strategy: "migrateOld", keys: ["delay", "name"], migrations },
  { version: 2, strategy: "onlyCurrent", keys: ["id", "blob"] },
];
const FORMATS = ["Bytes", "Json", "Yycc"];
const ACTIONS = [
  ...["set", "set", "set", "reset", "update", "update", "save", "save", "save", "reload", "reload", "open"],
  ...["export", "export", "import", "import", "import", "damage"],
];

const randomValue = (random: Random, key: string) =>
  ({
    count: random.int(-99, 99),
    id: BigInt(random.int(-99, 99)) << 50n,
    delay: random.int(1, 99) / 4,
    name: random.pick(["", "größe", "日本\n"]),
    blob: Uint8Array.from(random.list(0, 3, () => random.int(0, 255))),
  })[key];

function outcomeOf(action: () => unknown) {
  try {
    action();
    return "done";
  } catch (error) {
    if (!error.code) throw error;
    return error.code;
  }
}

const plain = (entries, describe) => Object.fromEntries([...entries].map(([key, entry]) => [key, describe(entry)]));

function expectToHold(bytes: Uint8Array, contents, context: string) {
  const { version, records } = decodeFile(new Uint8Array(bytes));
  expect([version, plain(records, (record) => [record.tag, decodeRecord(record)])], context).toEqual([
    contents.version,
    plain(Object.entries(contents.entries), ({ type, value }) => [TYPES[type].tag, value]),
  ]);
}

/** Checked on the bytes alone, so that it holds even if the model is wrong. */
function expectOthersKept(path: string, before: Buffer, { keys, version, strategy }, context: string) {
  const old = decodeFile(before);
  if (strategy === "onlyCurrent" && old.version < version) {
    const files = readdirSync(dirname(path)).map((name) => readFileSync(join(dirname(path), name)));
    return expect(files, context).toContainEqual(before);
  }
  const { records } = decodeFile(readFileSync(path));
  for (const [key, record] of old.records) if (!keys.includes(key)) expect(records.get(key), context).toEqual(record);
}

function play(seed: number, seen: Set<string>) {
  const random = seeded(seed);
  const path = scratchPath();
  const paths = { file: path, backup: `${path}.last-good` };
  const disk = { file: undefined, backup: undefined };
  const open = (program) => {
    const declare = (key) => [key, setting[KEYS[key].type]({ default: KEYS[key].value })];
    const store = openStore({ ...program, path, settings: Object.fromEntries(program.keys.map(declare)) });
    const model = modelStore(program, disk);
    expect(store.report.status).toBe(model.status());
    return { program, store, model };
  };
  // In a third of the games no program is of version 2, which would soon shut out one of version 1.
  const players = PROGRAMS.slice(0, seed % 3 === 0 ? 3 : undefined).map(open);
  const exports = [];

  function damage() {
    for (const copy of random.pick([["file"], ["file"], ["backup"], ["file", "backup"]])) {
      if (!existsSync(paths[copy]) || disk[copy] === "damaged") continue;
      const bytes = readFileSync(paths[copy]);
      const at = random.int(0, bytes.length - 1);
      disk[copy] = random.chance(0.25) ? undefined : "damaged";
      if (!disk[copy]) rmSync(paths[copy]);
      else writeFileSync(paths[copy], random.chance(0.5) ? bytes.subarray(0, at) : bytes.with(at, bytes[at] ^ 4));
    }
  }

  for (let step = 0; step < 80; step++) {
    const index = random.int(0, players.length - 1);
    const { program, store, model } = players[index];
    const [action, key, format] = [random.pick(ACTIONS), random.pick(program.keys), random.pick(FORMATS)];
    const context = `seed ${seed}, step ${step}: program ${index} does ${action}`;
    const both = (name: string, real: () => unknown, modelled: () => unknown) => {
      const outcome = outcomeOf(modelled);
      expect(outcomeOf(real), context).toBe(outcome);
      seen.add(`${name} ${outcome}`);
    };
    const readable = ["file", "backup"].find((copy) => disk[copy] !== "damaged");
    const before = disk[readable] && readFileSync(paths[readable]);
    const fileBefore = disk.file;
    const value = randomValue(random, key);

    if (action === "open") players[index] = open(program);
    else if (action === "damage") damage();
    else if (action === "export") exports.push([format, store[`export${format}`](), model.export(format)]);
    else if (action === "import") {
      const own = [format, store[`export${format}`](), model.export(format)];
      const [kind, data, contents] = random.pick([own, own, ...exports.slice(-4)]);
      both(
        `import${kind}`,
        () => store[`import${kind}`](data, { allowMissing: true }),
        () => model.import(kind, contents),
      );
    } else {
      const change = (old) => (typeof old === "object" ? value : old + value);
      const given = { set: [key, value], reset: random.pick([[key], [key], []]), update: [key, change] }[action] ?? [];
      both(
        action,
        () => store[action](...given),
        () => model[action](...given),
      );
    }

    if (action === "reload") {
      expect(store.report.status, context).toBe(model.status());
      seen.add(model.status());
    }
    for (const player of players) {
      expect(player.store.values(), context).toEqual(player.model.values());
      const held = decodeFile(player.store.exportBytes()).records;
      expect([...held.keys()].sort(), context).toEqual(Object.keys(player.model.export("Bytes").entries).sort());
    }
    if (typeof disk.file !== "object") continue;
    expectToHold(readFileSync(path), disk.file, context);
    if (before && disk.file !== fileBefore) expectOthersKept(path, before, program, context);
  }
}

test("programs that share a file agree with the model after every step, and leave each other's keys alone", () => {
  const seen = new Set<string>();
  for (let seed = 1; seed <= Number(process.env.MODEL_SEEDS ?? 60); seed++) play(seed, seen);
  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...["missing", "loaded", "migrated", "recovered", "damaged", "refused"],
      ...["save", "update", ...FORMATS.map((format) => `import${format}`)].flatMap((action) => [
        `${action} done`,
        `${action} STORE_REFUSED`,
      ]),
    ]),
  );
}, 300_000);
