// What docs/binstore.md promises, on plain objects. An entry is a value with the name of the type that it is stored as.

/** Every program that declares a key gives it this type and default. */
export const KEYS = {
  count: { type: "int32", value: 0 },
  id: { type: "int64", value: 0n },
  delay: { type: "float64", value: 0.5 },
  name: { type: "string", value: "none" },
  blob: { type: "bytes", value: new Uint8Array() },
};

const OWN_TYPES = { number: "float64", bigint: "int64", string: "string", object: "bytes" };
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const fits = (key: string, entry) => typeof entry?.value === typeof KEYS[key].value;

/** An entry as YYCCommonplace's layout holds it. `was` is what those bytes mean to a reader that knows. */
function untyped(entry) {
  const { type, value } = entry;
  if (type === "bytes") return entry;
  const typed = {
    int32: () => [Int32Array.of(value)],
    int64: () => [BigInt64Array.of(value)],
    float64: () => [Float64Array.of(value)],
    string: () => [BigInt64Array.of(BigInt(Buffer.byteLength(value))), new TextEncoder().encode(value)],
  }[type]();
  return { type: "bytes", value: Uint8Array.from(typed.flatMap((it) => [...new Uint8Array(it.buffer)])), was: entry };
}

const isSameValue = (a, b) => typeof a.value === typeof b.value && `${a.value}` === `${b.value}`;

/** `disk.file` and `disk.backup` are each contents, "damaged" or undefined. */
export function modelStore({ keys, version, strategy, migrations }, disk) {
  const empty = () => ({ version, entries: {} });

  /** The only migration doubles `delay`. */
  function upgrade(found) {
    if (found.version === version || (found.version > version && strategy === "acceptAll")) return found;
    if (found.version > version || strategy === "onlyCurrent") return undefined;
    const { delay, ...rest } = found.entries;
    const doubled = fits("delay", delay) ? { delay: { type: "float64", value: delay.value * 2 } } : {};
    return { version, entries: migrations ? { ...rest, ...doubled } : found.entries };
  }

  function load() {
    if (!disk.file) return { status: "missing", base: empty() };
    const found = [disk.file, disk.backup].find((copy) => copy !== "damaged");
    if (!found) return { status: "damaged", base: undefined };
    const base = upgrade(found);
    if (!base) return { status: "refused", base: empty(), isNewer: found.version > version };
    return { status: found !== disk.file ? "recovered" : found === base ? "loaded" : "migrated", base };
  }

  let seen = load().base ?? empty();
  let [changes, additions, importedVersion] = [{}, {}, 0];
  const over = (base) => ({
    version: Math.max(base.version, importedVersion),
    entries: Object.fromEntries(Object.entries({ ...additions, ...base.entries, ...changes }).filter(([, it]) => it)),
  });
  const valueIn = ({ entries }, key) => (fits(key, entries[key]) ? entries[key] : KEYS[key]).value;
  const entryOf = (key, value) => ({ type: KEYS[key].type, value });

  function save(key?: string, change?) {
    const { base = seen, isNewer } = load();
    if (isNewer) throw { code: "STORE_REFUSED" };
    if (key) changes[key] = entryOf(key, change(valueIn(over(base), key)));
    seen = disk.file = disk.backup = over(base);
    [changes, additions, importedVersion] = [{}, {}, 0];
  }

  function decode(format: string, exported) {
    if (format === "Yycc" && migrations && exported.version < version) throw { code: "STORE_REFUSED" };
    const entries = mapValues(exported.entries, (entry, key) => {
      const isDeclared = keys.includes(key);
      if (format === "Yycc") return isDeclared && entry.was?.type === KEYS[key].type ? entry.was : entry;
      if (format === "Bytes") return entry;
      const isTyped = isDeclared && exported.version === version && fits(key, entry);
      return { ...entry, type: isTyped ? KEYS[key].type : OWN_TYPES[typeof entry.value] };
    });
    const imported = upgrade({ version: exported.version, entries });
    if (!imported) throw { code: "STORE_REFUSED" };
    if (format === "Json" && keys.some((key) => imported.entries[key] && !fits(key, imported.entries[key])))
      throw { code: "INVALID_SETTING" };
    return imported;
  }

  return {
    status: () => load().status,
    values: () => Object.fromEntries(keys.map((key) => [key, valueIn(over(seen), key)])),
    set(key, value) {
      changes[key] = entryOf(key, value);
    },
    reset(only?: string) {
      for (const key of only ? [only] : keys) changes[key] = undefined;
    },
    save: () => save(),
    update: save,
    reload() {
      seen = load().base ?? seen;
      for (const key of Object.keys(seen.entries)) delete additions[key];
    },
    export(format: string) {
      const now = over(seen);
      if (format === "Bytes") return now;
      const entries = {
        ...now.entries,
        ...Object.fromEntries(keys.map((key) => [key, entryOf(key, valueIn(now, key))])),
      };
      return { ...now, entries: format === "Yycc" ? mapValues(entries, untyped) : entries };
    },
    import(format: string, exported) {
      const imported = decode(format, exported);
      importedVersion = Math.max(importedVersion, imported.version);
      for (const key of keys) changes[key] = imported.entries[key];
      for (const [key, entry] of Object.entries(imported.entries)) {
        const held = additions[key];
        const isCopy = held && (isSameValue(held, entry) || isSameValue(untyped(held), entry));
        if (!keys.includes(key) && !seen.entries[key] && !isCopy) additions[key] = entry;
      }
    },
  };
}
