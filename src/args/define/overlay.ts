/** `base` with the settings of `changes`. One that is undefined means the default, and so changes nothing. */
export function overlay<Settings extends object>(
  base: Settings,
  changes: { readonly [Name in keyof Settings]?: Settings[Name] | undefined } | undefined,
): Settings {
  if (!changes) return base;
  const result = { ...base };
  for (const name of Object.keys(changes) as (keyof Settings)[]) result[name] = changes[name] ?? base[name];
  return result;
}
