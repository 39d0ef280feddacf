import { checkOptions } from "../../checks/arguments.js";
import { configuredWords, ENGLISH, words } from "../../screen/messages.js";
import { configuredTheme } from "../../screen/theme.js";
import { changedTheme, changedWords } from "./changes.js";
import {
  checkDisplay,
  checkQuestionSettings,
  configuredDisplay,
  configuredForQuestions,
  type PromptSettings,
} from "./settings.js";

/**
 * Changes the given settings for all later questions, bars, tasks and `log`. One that is `undefined` goes back to its
 * default.
 *
 * @example configurePrompts({ onCancel: "throw", display: "lines", messages: { yes: "Ja", no: "Nein" } })
 */
export function configurePrompts(settings: PromptSettings): void {
  checkOptions("configurePrompts", settings);
  const { display, theme, messages, ...forQuestions } = settings;
  const changed = { ...configuredForQuestions.get(), ...forQuestions };
  checkQuestionSettings(changed);
  checkDisplay(display);
  const newTheme = theme === undefined ? {} : changedTheme(configuredTheme.get() ?? {}, theme);
  const newWords = messages === undefined ? ENGLISH : changedWords(words(), messages);
  // Nothing is set until all is checked, so a call that throws changes nothing.
  configuredForQuestions.set(changed);
  if ("display" in settings) configuredDisplay.set(display ?? "auto");
  if ("theme" in settings) configuredTheme.set(newTheme);
  if ("messages" in settings) configuredWords.set(newWords);
}
