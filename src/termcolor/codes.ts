type Hue = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white";
type ColorName = Hue | `light${Capitalize<Hue>}` | `${Hue}Bright` | "gray" | "grey";
type AttributeName =
  "reset" | "bold" | "dim" | "italic" | "underline" | "blink" | "inverse" | "hidden" | "strikethrough";

/** The name of a colour, a background or an attribute. */
export type StyleName = AttributeName | ColorName | `bg${Capitalize<ColorName>}`;

function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function listCodes(): Map<string, number> {
  const attributes = {
    reset: 0,
    bold: 1,
    dim: 2,
    italic: 3,
    underline: 4,
    blink: 5,
    inverse: 7,
    hidden: 8,
    strikethrough: 9,
  };
  const codes = new Map<string, number>(Object.entries(attributes));
  const addColor = (name: string, code: number): void =>
    void codes.set(name, code).set(`bg${capitalize(name)}`, code + 10);
  ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"].forEach((hue, index) => {
    addColor(hue, 30 + index);
    addColor(`light${capitalize(hue)}`, 90 + index);
    addColor(`${hue}Bright`, 90 + index);
  });
  addColor("gray", 90);
  addColor("grey", 90);
  return codes;
}

/** The SGR code of each style name. */
export const STYLE_CODES: ReadonlyMap<string, number> = /* @__PURE__ */ listCodes();

/**
 * Whether a text from outside, such as a setting, names a style.
 *
 * @example isStyleName(name) ? colors[name](text) : text
 */
export function isStyleName(name: unknown): name is StyleName {
  return typeof name === "string" && STYLE_CODES.has(name);
}
