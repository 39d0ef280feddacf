// Writes the build in which a part of the library is read when it is first needed. See docs/architecture.md.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readDeclarations } from "./declarations.js";
import { coresOf, EAGER, partOf } from "./parts.js";
import { traceRun } from "./trace-run.js";

const accessorOf = (part) => `${part.replaceAll("-", "_")}$`;
const unique = (items) => [...new Set(items)];

class Linker {
  constructor(statements, core, help) {
    this.statements = statements.map((statement) => ({
      ...statement,
      part: partOf(statement.source, { isInCore: core.has(statement), isInHelp: help.has(statement) }),
    }));
    this.byName = new Map(this.statements.flatMap((statement) => statement.names.map((name) => [name, statement])));
    this.stamp = createHash("sha256")
      .update(this.statements.map(({ part, text }) => part + text).join("\n"))
      .digest("hex")
      .slice(0, 12);
    this.parts = unique(this.statements.map(({ part }) => part));
    const references = this.statements.flatMap(({ references, part }) => references.map((it) => ({ ...it, part })));
    this.crossings = references.filter(({ name, part }) => this.partOfName(name) !== part);
    this.assigned = new Set(references.filter(({ isAssigned }) => isAssigned).map(({ name }) => name));
  }

  partOfName(name) {
    return this.byName.get(name).part;
  }

  /** The given parts, and all that they can come to need. */
  reachableFrom(parts) {
    const found = new Set(parts);
    for (const from of found)
      for (const { name, part } of this.crossings) if (part === from) found.add(this.partOfName(name));
    return [...found];
  }

  /** What a part hands out: what other parts refer to, and its share of `publicNames`. */
  offerOf(part, publicNames) {
    const wanted = unique([...this.crossings.map(({ name }) => name), ...publicNames]);
    const property = (name) =>
      this.assigned.has(name) ? `get ${name}() { return ${name}; }, set ${name}(value$) { ${name} = value$; }` : name;
    return `{ ${wanted
      .filter((name) => this.partOfName(name) === part)
      .map(property)
      .join(", ")} }`;
  }

  distant(name) {
    return `${accessorOf(this.partOfName(name))}().${name}`;
  }

  /** The code of some parts, in which a reference to any other part loads it. `alsoNeeded` get accessors too. */
  codeOf(parts, alsoNeeded = []) {
    const isDistant = ({ name }) => !parts.includes(this.partOfName(name));
    const own = this.statements.filter(({ part }) => parts.includes(part));
    const linked = ({ text, references }) =>
      references.filter(isDistant).reduceRight((changed, { name, offset, isShorthand }) => {
        const before = changed.slice(0, offset);
        const value = before.endsWith("new ") ? `(${this.distant(name)})` : this.distant(name);
        return before + (isShorthand ? `${name}: ${value}` : value) + changed.slice(offset + name.length);
      }, text);
    const needed = own.flatMap(({ references }) =>
      references.filter(isDistant).map(({ name }) => this.partOfName(name)),
    );
    const accessors = unique([...needed, ...alsoNeeded]).map((part) => {
      const name = accessorOf(part);
      return `var ${name}$, ${name} = () => ${name}$ ??= part$("${part}");`;
    });
    return [...accessors, ...own.map(linked)].join("\n");
  }

  /** Stands in for a public name of another part. Only a function can wait for its first call. */
  standIn(name, cores) {
    const { arity, isAsync, part } = this.byName.get(name);
    if (arity === undefined || cores.includes(part)) return `var ${name} = ${this.distant(name)};`;
    const parameters = Array.from({ length: arity }, (_, index) => `_${index}`).join(", ");
    // What never throws must also reject when its part cannot be read.
    return `${isAsync ? "async " : ""}function ${name}(${parameters}) { return ${this.distant(name)}.apply(void 0, arguments); }`;
  }
}

/** In Node an ES module has no `require`, unless the program has made its own a global. */
const WITHOUT_REQUIRE = `  if (typeof require != "function" || require === globalThis.require)
    return globalThis.process.getBuiltinModule("node:module").createRequire(import.meta.url)(\`../parts/\${name}.cjs\`);`;

/** A part of another build would fit in name only, so each carries its build's stamp. */
const loadingOf = (stamp) => `function load$(name) {
  let file;
  try {
    file = read$(name);
    if (file.stamp !== "${stamp}") throw new Error("the package was replaced while the program ran");
  } catch (cause) {
    const message = \`ttykit cannot load its file parts/\${name}.cjs: \${cause.message.split("\\n")[0]}\`;
    throw Object.assign(new Error(message, { cause }), { code: "READ_FAILED" });
  }
  return file.create(part$);
}`;

/**
 * A function that is never called, for tools that copy only the files which a program mentions, as @vercel/nft does.
 * That one overlooks `require` in an ES module, and on Node 20 the condition "module-sync", but always reads `main`.
 */
const mentionOf = (expressions) => `function forTracers$() { return [${expressions.join(", ")}]; }`;

/** Every path is a literal in a call of `require`, so that a bundler finds the files. */
function loaderOf(linker, parts, inlined, isModule) {
  const onDisk = linker.reachableFrom(parts).filter((part) => !inlined.includes(part));
  return [
    "var parts$ = {};",
    "function part$(name) {",
    ...inlined.map((part) => `  if (name === "${part}") return parts$[name] ??= ${linker.offerOf(part, [])};`),
    "  return parts$[name] ??= load$(name);",
    "}",
    loadingOf(linker.stamp),
    "function read$(name) {",
    ...(isModule ? [WITHOUT_REQUIRE] : []),
    ...onDisk.map((part) => `  if (name === "${part}") return require("${isModule ? ".." : "."}/parts/${part}.cjs");`),
    "}",
    ...(isModule ? [mentionOf(onDisk.map((part) => `import("../parts/${part}.cjs")`))] : []),
  ].join("\n");
}

function entryOf(linker, entry, exported, isModule) {
  const cores = coresOf(entry);
  const inlined = isModule ? cores : [];
  const distant = unique(exported.map(([, name]) => name)).filter((name) => !inlined.includes(linker.partOfName(name)));
  const others = unique(distant.map((name) => linker.partOfName(name)));
  const loadedAtOnce = EAGER.includes(entry) ? linker.reachableFrom(others) : [];
  return [
    loaderOf(linker, [...inlined, ...others], inlined, isModule),
    linker.codeOf(inlined, others),
    ...distant.map((name) => linker.standIn(name, cores)),
    ...loadedAtOnce.map((part) => `part$("${part}");`),
  ].join("\n");
}

/** Writes `<entry>.cjs`, `parts/<part>.cjs` and `node/<entry>.js` into `folder`. */
export async function writeParts(entries, folder) {
  const { statements, exportsOf } = await readDeclarations(entries);
  const [core, help] = ["common-run.js", "help-run.js"].map((run) => traceRun(run, statements, exportsOf.index));
  const linker = new Linker(statements, core, help);
  const write = (path, ...pieces) => writeFileSync(join(folder, path), `${pieces.join("\n")}\n`);
  for (const name of ["parts", "node"]) mkdirSync(join(folder, name), { recursive: true });

  const publicNames = Object.values(exportsOf).flatMap((exported) => exported.map(([, name]) => name));
  for (const part of linker.parts) {
    const body = [linker.codeOf([part]), `return ${linker.offerOf(part, publicNames)};`];
    const head = `"use strict";\nexports.stamp = "${linker.stamp}";\nexports.create = (function (part$) {`;
    write(`parts/${part}.cjs`, head, ...body, "});");
  }
  const modules = Object.keys(exportsOf).map((entry) => `__dirname + "/node/${entry}.js"`);
  for (const [entry, exported] of Object.entries(exportsOf)) {
    write(
      `${entry}.cjs`,
      '"use strict";\nObject.defineProperty(exports, "__esModule", { value: true });',
      entryOf(linker, entry, exported, false),
      ...exported.map(([publicName, name]) => `exports.${publicName} = ${name};`),
      ...(entry === "index" ? [mentionOf(modules)] : []),
    );
    write(
      `node/${entry}.js`,
      // A tool that first tries a file as a script knows this line for a module's, but warns of `import.meta`.
      `export { ${exported.map(([publicName, name]) => (name === publicName ? name : `${name} as ${publicName}`)).join(", ")} };`,
      entryOf(linker, entry, exported, true),
    );
  }
}
