import { toText } from "../checks/quote.js";
import { STYLE_CODES, type StyleName } from "./codes.js";
import { addAttribute, applyPaint, NO_PAINT, type Paint } from "./paint.js";
import { type Color, hexColor, paletteColor, rgbColor } from "./palette.js";

/** Every style by name, and the makers of further colours. */
export interface Styles extends Readonly<Record<StyleName, Style>> {
  /** A text colour such as `"#ff8800"` or `"#f80"`. */
  readonly hex: (color: string) => Style;
  /** A text colour from channels of 0 to 255. */
  readonly rgb: (red: number, green: number, blue: number) => Style;
  /** A text colour from the palette of 256. */
  readonly ansi256: (index: number) => Style;
  /** A background such as `"#ff8800"` or `"#f80"`. */
  readonly bgHex: (color: string) => Style;
  /** A background from channels of 0 to 255. */
  readonly bgRgb: (red: number, green: number, blue: number) => Style;
  /** A background from the palette of 256. */
  readonly bgAnsi256: (index: number) => Style;
}

/**
 * Styles a text, as a function or a template tag. Its properties add further styles.
 *
 * @example red.bold("failed"); green`done in ${12} ms`;
 */
export interface Style extends Styles {
  (strings: TemplateStringsArray, ...values: unknown[]): string;
  (text: unknown): string;
  /** The sequence that starts the style, or `""` at level 0. */
  readonly open: string;
  /** The sequence that ends the style, or `""` at level 0. */
  readonly close: string;
}

/** What a style is made of. The level is asked for at each use, so that `setColorLevel` reaches existing styles. */
export interface Recipe {
  readonly level: () => number;
  readonly paintAt: (level: number) => Paint;
}

const RECIPE = /* @__PURE__ */ Symbol("recipe");

interface Chainable {
  [RECIPE]: Recipe;
}

export function plainRecipe(level: () => number): Recipe {
  return { level, paintAt: () => NO_PAINT };
}

function textOf(...values: unknown[]): string {
  if (values.length === 0) return "";
  const [first] = values;
  if (!Array.isArray(first) || !("raw" in first)) return toText(first);
  const { raw } = first as unknown as TemplateStringsArray;
  // A part with an invalid escape, such as a Windows path, has only its raw form.
  return raw.map((part, index) => (index > 0 ? toText(values[index]) : "") + (first[index] ?? part)).join("");
}

function createStyle(outer: Recipe, attributeAt: (level: number) => string): Style {
  const { level } = outer;
  const paints: (Paint | undefined)[] = [NO_PAINT, undefined, undefined, undefined];
  const paintAt = (at: number): Paint => (paints[at] ??= addAttribute(outer.paintAt(at), attributeAt(at)));
  const style = (...values: unknown[]): string => {
    const first = values[0];
    const text = typeof first === "string" ? first : textOf(...values);
    const at = level();
    return at === 0 ? text : applyPaint(text, paints[at] ?? paintAt(at));
  };
  return makeChainable(style, { level, paintAt }) as Style;
}

export function namedStyle(outer: Recipe, name: string): Style {
  return createStyle(outer, () => `${STYLE_CODES.get(name)}`);
}

export function colorMaker<Input extends unknown[]>(
  outer: Recipe,
  toColor: (...input: Input) => Color,
  layer: "text" | "background",
): (...input: Input) => Style {
  return (...input) => {
    const color = toColor(...input);
    return createStyle(outer, (level) => color(level, layer === "text" ? 30 : 40));
  };
}

function createChainPrototype(): object {
  const prototype: object = Object.create(Function.prototype);
  const defineGetter = (name: string, get: (this: Chainable) => unknown): void =>
    void Object.defineProperty(prototype, name, { get });
  // A link of a chain is made at first use and then kept as a plain property.
  const defineLink = (name: string, make: (recipe: Recipe) => unknown): void =>
    defineGetter(name, function () {
      const value = make(this[RECIPE]);
      Reflect.defineProperty(this, name, { value });
      return value;
    });
  for (const name of STYLE_CODES.keys()) defineLink(name, (recipe) => namedStyle(recipe, name));
  defineLink("hex", (recipe) => colorMaker(recipe, hexColor, "text"));
  defineLink("rgb", (recipe) => colorMaker(recipe, rgbColor, "text"));
  defineLink("ansi256", (recipe) => colorMaker(recipe, paletteColor, "text"));
  defineLink("bgHex", (recipe) => colorMaker(recipe, hexColor, "background"));
  defineLink("bgRgb", (recipe) => colorMaker(recipe, rgbColor, "background"));
  defineLink("bgAnsi256", (recipe) => colorMaker(recipe, paletteColor, "background"));
  for (const end of ["open", "close"] as const) {
    defineGetter(end, function () {
      return this[RECIPE].paintAt(this[RECIPE].level())[end];
    });
  }
  return prototype;
}

const chainPrototype = /* @__PURE__ */ createChainPrototype();

/** Gives `target` a property for each style, which adds that style to the recipe. */
export function makeChainable<Target extends object>(target: Target, recipe: Recipe): Target & Styles {
  Object.setPrototypeOf(target, chainPrototype);
  (target as Chainable)[RECIPE] = recipe;
  return target as Target & Styles;
}

/** Every style at a level. Unlike `Colors` it has no `link`, whose detection would weigh on a bundle. */
export function stylesAt(level: () => number): Styles {
  return makeChainable({}, plainRecipe(level));
}
