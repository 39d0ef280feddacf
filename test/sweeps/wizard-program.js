// A wizard of every kind of question, which runs on a real terminal and on a simulated one.
import { integer, isMain, writeLine } from "ttykit";
import * as p from "ttykit/prompts";

const CHOICES = [
  { heading: "Fruit" },
  "apple",
  { label: "banana\nsplit", value: "banana", description: "long\nand yellow" },
  { label: "りんご", value: "ringo", description: "an apple, with a description that is too long for most rows" },
  { heading: "Numbers" },
  { label: "zero", value: 0, disabled: "sold out" },
  ...Array.from({ length: 30 }, (_, n) => `number ${n}`),
];

export async function wizard(isThemed) {
  if (isThemed) p.configurePrompts({ theme: { marks: { question: "❓", pointer: "=>", checked: "✅", done: "OK" } } });
  p.log.heading("A wizard");
  const answers = [
    await p.ask("Name?", { complete: () => ["apple", "apricot", "banana"], validate: (it) => it !== "" || "Say one" }),
    await p.select("One?", CHOICES),
    await p.multiselect("Some?", CHOICES, { max: 3 }),
    await p.ask("Count?", { type: integer(), default: 3 }),
    await p.password("Secret?", { mask: "*" }),
    await p.confirm("Sure?", { default: true }),
  ];
  p.log.note(answers.join("\n"), { title: "Answers" });
  writeLine("over");
}

if (isMain(import.meta)) await wizard(process.argv[2] === "true");
