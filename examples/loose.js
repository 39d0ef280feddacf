// No definition at all. Try: node examples/loose.js --quiet --size 2.5 -lp a b --mixed 1 2.5 x
import { parseLoose, sanitize, table, writeLine } from "ttykit";

const args = parseLoose(process.argv.slice(2), { abbreviations: { lp: "library-path" } });

function attempt(read) {
  try {
    return sanitize(JSON.stringify(read()));
  } catch (error) {
    if (error.code !== "WRONG_TYPE") throw error;
    return "-";
  }
}

const getters = [args.getInt, args.getFloat, args.getString, args.getList];
const rows = args
  .keys()
  .map((key) => [sanitize(key), args.typeOf(key), ...getters.map((get) => attempt(() => get(key)))]);
writeLine(table(rows, { header: ["key", "type", "as int", "as float", "as string", "as list"] }));
