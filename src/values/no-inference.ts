/**
 * Keeps the compiler from inferring a type parameter from this place. `NoInfer` does so only from TypeScript 5.4.
 * It works by waiting for `Parameter`, so name one of the type parameters if `Type` is an object type around them.
 */
export type NoInference<Type, Parameter = Type> = [Type][Parameter extends unknown ? 0 : never];
