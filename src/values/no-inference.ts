/** Keeps the compiler from inferring a type parameter from this place. `NoInfer` does so only from TypeScript 5.4. */
export type NoInference<Type> = [Type][Type extends unknown ? 0 : never];
