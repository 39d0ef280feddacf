/**
 * One value for the whole program, however many entry points, module formats or copies of ttykit it loads.
 * Copies of different versions meet here, so a value whose shape changes needs a new name.
 */
export function shared<Value>(name: string, create: () => Value): Value {
  const key = Symbol.for(`ttykit.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create() });
  return (globalThis as Record<symbol, unknown>)[key] as Value;
}
