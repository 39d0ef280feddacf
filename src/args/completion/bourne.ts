// bash and zsh share the tables and the walk over the words.
import type { Offer, Plan } from "./plan.js";

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function branch(keys: readonly string[], body: string): string {
  return `    ${keys.map(quoted).join("|")}) ${body} ;;`;
}

/** Defines `_id_plan`, which turns `typed` and `current` into `items`, `notes`, `paths` and `attached`. */
function planFunctions(
  { identifier: id, prefixes, steps, offers }: Plan,
  notesOf: (offer: Offer) => readonly string[],
): string {
  const list = (texts: readonly string[]): string => `(${texts.map(quoted).join(" ")})`;
  return `_${id}_step() {
  case "$state $1" in
${steps.map(({ keys, state, needs }) => branch(keys, `state=${state} needs=${needs}`)).join("\n")}
    *) return 1 ;;
  esac
  option=$1
}

_${id}_offer() {
  case "$state $1" in
${offers.map((offer) => branch(offer.keys, `items=${list(offer.words)} notes=${list(notesOf(offer))} paths=${offer.paths}`)).join("\n")}
    *) return 1 ;;
  esac
}

_${id}_is_option() {
  [[ -z $ended && -n $1 && ${quoted(prefixes)} == *"\${1:0:1}"* && \${1:1:1} != [0-9.] ]]
}

_${id}_plan() {
  local state=0 needs=0 operand=0 option= ended= word index
  for word in "\${typed[@]}"; do
    if ((needs > 0)); then
      needs=$((needs - 1))
    elif [[ -z $ended && $word == -- ]]; then
      ended=1 needs=0
    elif ((\${#word} > 1)) && _${id}_is_option "$word"; then
      needs=0
      _${id}_step "$word" && continue
      # In a bundle, only the last letter can leave its value to the next word.
      for ((index = 1; index < \${#word} && needs == 0; index++)); do
        _${id}_step "\${word:0:1}\${word:$index:1}" || break
      done
      ((index == \${#word})) || needs=0
    elif ((needs == 0)) && ! { [[ -z $ended ]] && ((operand == 0)) && _${id}_step "$word"; }; then
      operand=$((operand + 1))
    fi
  done
  if ((needs <= 0)) && _${id}_is_option "$current"; then
    if [[ $current == *=* ]]; then
      attached=\${current%%=*}=
      _${id}_offer "value \${current%%=*}"
    else
      _${id}_offer options
    fi
  elif ((needs != 0)); then
    _${id}_offer "value $option"
  else
    _${id}_offer "operand $operand" || _${id}_offer operands
  fi
}`;
}

export function bashScript(plan: Plan): string {
  const { program, identifier: id } = plan;
  return `# Completion of ${program} for bash 4 and later.
${planFunctions(plan, () => [])}

_${id}() {
  # COMP_WORDS is cut at = and : and keeps its quotes, so the line is read here.
  local line=\${COMP_LINE:0:COMP_POINT} current= started= quote= kept=0 attached= paths=none quoted_from index letter item
  local -a typed=() items=() notes=()
  for ((index = 0; index < \${#line}; index++)); do
    letter=\${line:index:1}
    if [[ $letter == '\\' && $quote != "'" ]]; then
      index=$((index + 1))
      current+=\${line:index:1} started=1
    elif [[ -n $quote ]]; then
      [[ $letter == "$quote" ]] && quote= || current+=$letter
    elif [[ $letter == [\\"\\'] ]]; then
      quote=$letter started=1 quoted_from=\${#current}
    elif [[ $letter == [[:space:]] ]]; then
      [[ -n $started ]] && typed+=("$current")
      current= started= kept=0
    else
      current+=$letter started=1
      [[ $COMP_WORDBREAKS == *"$letter"* ]] && kept=\${#current} && [[ $letter == [@$] ]] && kept=$((kept - 1))
    fi
  done
  # Readline replaces only what follows an open quote or the last word break.
  [[ -n $quote ]] && kept=$quoted_from
  typed=("\${typed[@]:1}")
  _${id}_plan
  COMPREPLY=()
  for item in "\${items[@]}"; do
    item=$attached$item
    [[ $item == "$current"* ]] || continue
    item=\${item:kept}
    case $quote in
      "'") item=\${item//"'"/"'\\\\''"} ;;
      '"') for letter in '\\' '$' '\`' '"'; do item=\${item//"$letter"/"\\\\$letter"}; done; item=\${item//'!'/'"\\!"'} ;;
      *) printf -v item %q "$item" ;;
    esac
    # Readline closes an open quote, unless the text already ends with that character.
    [[ -n $quote && $item == *"$quote" ]] && item+=$quote
    COMPREPLY+=("$item")
  done
  case $paths in
    file) compopt -o default ;;
    directory) compopt -o dirnames ;;
  esac
  return 0
}

complete -F _${id} ${program}
`;
}

function zshRows({ words, notes }: Offer): string[] {
  const longest = words.reduce((length, word) => Math.max(length, word.length), 0);
  return notes.some(Boolean)
    ? words.map((word, index) => (notes[index] ? `${word.padEnd(longest)}  -- ${notes[index]}` : word))
    : [];
}

export function zshScript(plan: Plan): string {
  const { program, identifier: id } = plan;
  return `#compdef ${program}
${planFunctions(plan, zshRows)}

_${id}_complete() {
  local current=\${(Q)PREFIX} attached= paths=none found=1
  local -a typed items notes
  ((CURRENT > 2)) && typed=("\${(@Q)words[2,CURRENT-1]}")
  _${id}_plan
  [[ -n $attached ]] && compset -P 1 '*='
  if ((\${#notes})); then
    compadd -V ${id} -l -d notes -a items && found=0
  else
    compadd -a items && found=0
  fi
  case $paths in
    file) _files && found=0 ;;
    directory) _files -/ && found=0 ;;
  esac
  return found
}

compdef _${id}_complete ${program}
# From a folder in fpath, this file runs as the first completion.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _${id}_complete "$@"; fi
`;
}
