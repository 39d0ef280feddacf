#!/usr/bin/env node
// Settings that outlive a run, as a source for the parser. Try: node examples/settings.js --server 10.0.0.7 --remember
import { choice, command, flag, formatLine, isMain, option, run, string } from "ttykit";
import { openStore, setting } from "ttykit/binstore";

const THEMES = ["light", "dark"];

function toOctets(address) {
  const octets = /^\d{1,3}(\.\d{1,3}){3}$/.test(address) ? address.split(".").map(Number) : [];
  if (octets.length === 0 || octets.some((octet) => octet > 255)) throw new Error("it is not an IPv4 address");
  return Uint8Array.from(octets);
}

export const openSettings = () =>
  openStore({
    app: "ttykit-example",
    settings: {
      runs: setting.uint32({ default: 0 }),
      theme: setting.choice(THEMES, { default: "light" }),
      server: setting.custom({ default: "127.0.0.1", serialize: toOctets, deserialize: (bytes) => bytes.join(".") }),
    },
  });

export const connect = (store) =>
  command({
    name: "connect",
    options: {
      theme: option(choice(THEMES), { description: "How it looks" }),
      server: option(string({ validate: (text) => toOctets(text).length === 4 }), { description: "An IPv4 address" }),
      remember: flag({ description: "Keep these values for later runs" }),
    },
    run({ theme, server, remember }, { sources }) {
      if (remember) {
        store.set("theme", theme);
        store.set("server", server);
      }
      const runs = store.update("runs", (count) => count + 1);
      formatLine("Run %d: %s (from %s), %s theme (from %s)", runs, server, sources.server, theme, sources.theme);
    },
  });

if (isMain(import.meta)) {
  const store = openSettings();
  await run(connect(store), { config: store.values() });
}
