// bash and zsh share the tables and the walk over the words. All of it must run in bash 3.2.
import type { Offer, OptionStep, Plan, State } from "./plan-types.js";
import { ANSWER_MARK, askingScript } from "./protocol.js";

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function branches<Row>(
  rows: readonly Row[],
  branchOf: (row: Row, index: number) => [readonly string[], string],
): string {
  return rows
    .map(branchOf)
    .map(([keys, body]) => `    ${keys.map(quoted).join("|")}) ${body} ;;\n`)
    .join("");
}

function stateBranch(state: State, index: number): [string[], string] {
  const { tables, fallback, afterOperand, skipsValues, stopsAtOperand, shortEquals } = state;
  const flags = `skips=${+skipsValues} stops=${+stopsAtOperand} equals=${+shortEquals}`;
  return [[`${index}`], `tables=(${tables.join(" ")}) fallback=${fallback} after=${afterOperand} ${flags}`];
}

function optionBranch(option: OptionStep): [readonly string[], string] {
  const { keys, needs, yields, terminator, takesBoolean, value, enters } = option;
  const step = `needs=${needs} yields=${+yields} boolean=${+takesBoolean} terminator=${quoted(terminator)} value=${quoted(value)}`;
  return [keys, enters < 0 ? step : `${step} enters=${enters}`];
}

function offerBranch({ key, words, notes, value }: Offer, hasNotes: boolean): [string[], string] {
  const list = (texts: readonly string[]): string => `(${texts.map(quoted).join(" ")})`;
  const settings = [
    `items+=${list(words)}`,
    hasNotes && `notes+=${list(notes)}`,
    value && `paths=${value.paths} delimiter=${quoted(value.delimiter)} field=${quoted(value.field)}`,
  ];
  return [[key], settings.filter(Boolean).join(" ")];
}

function tables({ identifier: id, states, commands, options, offers }: Plan, hasNotes: boolean): string {
  return `_${id}_enter() {
  state=$1
  case $1 in
${branches(states, stateBranch)}  esac
}

_${id}_command() {
  case "$state $1" in
${branches(commands, ({ keys, state }) => [keys, `_${id}_enter ${state}`])}    *) return 1 ;;
  esac
}

_${id}_option() {
  local table
  for table in "\${tables[@]}"; do case "$table $1" in
${branches(options, optionBranch)}    *) continue ;;
  esac; return 0; done
  return 1
}

_${id}_offer() {
  case $1 in
${branches(offers, (offer) => offerBranch(offer, hasNotes))}    *) return 1 ;;
  esac
}`;
}

/**
 * Only a program with a completer has the code that starts it. That is no substitution: after Ctrl+C in one, bash
 * keeps the line but runs it without its first character.
 */
function asking({ program, request, offers }: Plan): string {
  if (!offers.some(({ value }) => value?.field)) return "";
  return `
  [[ -n $field ]] || return 0
  local file note marked=
  file=$(command mktemp) || return 0
  {
    command rm -f "$file"
    command sh -c ${quoted(askingScript())} sh "$program" ${program} ${request.map(quoted).join(" ")} nul "$field" "\${current:\${#attached}}" "\${typed[@]}"
    while IFS= read -r -d '' word; do
      if [[ -n $marked ]]; then
        IFS= read -r -d '' note && items+=("$word") notes+=("$note")
      elif [[ $word == ${ANSWER_MARK} ]]; then
        marked=1
      fi
    done
  } >>"$file" <"$file"`;
}

/**
 * Defines `_id_plan`, which turns `program`, `typed` and `current` into `items`, `notes`, `paths` and `attached`.
 * In `typed`, `$()` stands for an expansion that gives an unknown number of words.
 */
export function planFunctions(plan: Plan, hasNotes: boolean): string {
  const { identifier: id, prefixes, numberStarts } = plan;
  return `${tables(plan, hasNotes)}

_${id}_is_option() {
  [[ -z $ended && -n $1 && ${quoted(prefixes)} == *"\${1:0:1}"* && ( \${#1} == 1 || ${quoted(numberStarts.join(""))} != *"\${1:1:1}"* ) ]]
}

# Finds the last option of a word. If the word also holds its value, "attached" is what comes before that.
_${id}_read() {
  local name=\${1%%=*} index
  attached= enters=
  _${id}_option "$1" && return 0
  if [[ $1 == *=* ]] && ((\${#name} > 2)) && _${id}_option "$name"; then
    attached=$name=
    return 0
  fi
  if [[ $name == *.?* ]] && _${id}_option "\${name%%.*}."; then
    [[ $1 == *=* ]] && attached=$name=
    return 0
  fi
  for ((index = 1; index < \${#1}; index++)); do
    _${id}_option "\${1:0:1}\${1:$index:1}" || return 1
    [[ -n $value ]] && ((index + 1 < \${#1})) || continue
    attached=\${1:0:$((index + 1))}
    ((equals)) && [[ $1 == "$attached="* ]] && attached=$attached=
    return 0
  done
  return 0
}

_${id}_follow() {
  local follows_unknown=$unknown follows_flag=$boolean
  unknown=0 boolean=0
  if ((follows_flag)) && [[ $1 == true || $1 == false ]]; then
    :
  elif ((needs < 0)) && [[ -n $terminator && $1 == "$terminator" ]]; then
    needs=0
  elif ((needs != 0)) && ! { ((yields && \${#1} > 1)) && _${id}_is_option "$1"; }; then
    ((needs < 0)) || needs=$((needs - 1))
  elif [[ -z $ended && $1 == -- ]]; then
    ended=dashes needs=0
    while ((fallback >= 0)); do _${id}_enter $fallback; done
  elif ((\${#1} > 1)) && _${id}_is_option "$1"; then
    _${id}_read "$1" || needs=0 enters= unknown=1
    [[ $unknown == 1 || $1 == *=* ]] && boolean=0
    [[ $1 == *=* || $1 == ?[[:alpha:]][^[:alpha:]]* ]] && unknown=0
    [[ -n $attached ]] && ((needs > 0)) && needs=$((needs - 1))
    [[ -z $enters ]] || _${id}_enter $enters
  elif [[ $1 != '$()' ]]; then
    while [[ -z $ended ]] && ((operand == 0)); do
      _${id}_command "$1" && return
      ((fallback >= 0)) || break
      _${id}_enter $fallback
    done
    ((after < 0)) || _${id}_enter $after
    ((follows_unknown && skips)) && return
    operand=$((operand + 1))
    ((stops)) && [[ -z $ended ]] && ended=operand
  fi
}

_${id}_plan() {
  local state fallback after skips stops equals unknown=0 boolean=0 needs=0 yields=0 operand=0 terminator= value= enters= ended= delimiter= field= word
  local -a tables
  _${id}_enter 0
  for word in "\${typed[@]}"; do _${id}_follow "$word"; done
  attached=
  if ((needs == 0 || yields)) && _${id}_is_option "$current"; then
    for word in "\${tables[@]}"; do _${id}_offer "options $word"; done
    for word in "\${items[@]}"; do [[ $word == "$current"* ]] && return 0; done
    _${id}_read "$current" && [[ -n $attached ]] || return 0
    items=() notes=()
    _${id}_offer "$value"
  elif ((needs != 0)); then
    _${id}_offer "$value"
  else
    [[ -z $ended ]] && ((operand == 0)) && _${id}_offer "$state commands"
    [[ $ended == dashes ]] && _${id}_offer "$state dashes" || _${id}_offer "$state $operand" || _${id}_offer "$state rest"
  fi
  word=\${current:\${#attached}}
  [[ -n $delimiter && $word == *"$delimiter"* ]] && attached=$attached\${word%"$delimiter"*}$delimiter${asking(plan)}
  return 0
}`;
}
