export * from "./args/index.js";
export * from "./csconsole/index.js";
export * from "./layout/index.js";
export * from "./strings/index.js";
export * from "./termcolor/index.js";
