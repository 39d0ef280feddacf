import type { AskingMessages } from "../../args/define/messages/asking-messages.js";
import { overlay, type Scope } from "../../args/define/scope/scope.js";

const ENGLISH: AskingMessages = {
  whichCommand: "Which command?",
  whichOne: "Which of these?",
  whichOnes: "Which of these? Pick one or more",
  valueOfTuple: (number, count) => `${number} of ${count}`,
  emptyEndsList: "empty to finish",
  emptyAnswer: "Needs a value",
  sameLine: "Next time, run:",
  secretLeftOut: (name, env) => `${name} is secret, so it is left out${env ? `; set ${env} to give it` : ""}`,
};

export function askingMessages({ messages }: Scope): AskingMessages {
  return overlay(ENGLISH, messages.asking);
}
