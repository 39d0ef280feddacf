import { textArgument } from "../checks/text-argument.js";

/** Lower case by Unicode's rules, the same in every locale. */
export function lower(text: string): string {
  return textArgument("lower", text).toLowerCase();
}

/**
 * Upper case by Unicode's rules, the same in every locale.
 *
 * @example upper("größe") // "GRÖSSE"
 */
export function upper(text: string): string {
  return textArgument("upper", text).toUpperCase();
}
