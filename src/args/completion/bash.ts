// macOS has bash 3.2, which lacks compopt and whose printf garbles what is not ASCII when it quotes.

import { planFunctions } from "./bourne.js";
import type { Plan } from "./plan-types.js";

/** COMP_WORDS is cut at = and : and keeps its quotes, so the script reads the line by itself. */
function splitFunction(id: string): string {
  return `# Turns the line into "typed" and "current". Readline keeps the first "kept" characters of the current word.
_${id}_split() {
  local line=\${COMP_LINE:0:COMP_POINT} started= quoted_from=0 index letter start depth
  # Before bash 4.3, COMP_POINT counts bytes.
  case $BASH_VERSION in 3.* | 4.[012].*) line=$(LC_ALL=C; printf %s "\${COMP_LINE:0:COMP_POINT}") ;; esac
  for ((index = 0; index < \${#line}; index++)); do
    letter=\${line:index:1}
    if [[ $letter == '\\' && $quote != "'" ]]; then
      index=$((index + 1))
      [[ \${line:index:1} == $'\\n' ]] || current+=\${line:index:1} started=1
    elif [[ $quote != "'" && ( $letter == '\`' || \${line:index:2} == '$(' || $quote\${line:index:2} == [\\<\\>]'(' ) ]]; then
      start=$index depth=0
      while ((++index < \${#line})); do
        case $letter\${line:index:1} in
          ?'\\') index=$((index + 1)) ;;
          '\`\`') break ;;
          '\`'?) ;;
          ?'(') depth=$((depth + 1)) ;;
          ?')') ((--depth)) || break ;;
        esac
      done
      if [[ -z $started && $letter != [\\<\\>] ]]; then current='$()'; else current+=\${line:start:index-start+1}; fi
      started=1
    elif [[ -n $quote ]]; then
      [[ $letter == "$quote" ]] && quote= || current+=$letter
    elif [[ $letter == [\\"\\'] ]]; then
      quote=$letter started=1 quoted_from=\${#current}
    elif [[ $letter == [[:space:]\\<\\>] || \${line:index:2} == '&>' ]]; then
      # Digits before a redirection name a stream, and the word after it is a file.
      [[ $letter == [\\<\\>] && $current != *[!0-9]* ]] && started=
      if [[ -n $started ]]; then
        [[ -n $redirected ]] || typed+=("$current")
        redirected=
      fi
      [[ $letter == [[:space:]] ]] || redirected=1
      current= started= kept=0
    else
      current+=$letter started=1
      [[ $COMP_WORDBREAKS == *"$letter"* ]] && kept=\${#current} && [[ $letter == [@$] ]] && kept=$((kept - 1))
    fi
  done
  [[ -z $quote ]] || kept=$quoted_from
}`;
}

function replyFunction(id: string): string {
  return `# Adds a word to the answer if it fits, quoted so that it stays text.
_${id}_reply() {
  [[ $attached$1 == "$current"* ]] || return 0
  local text=$attached$1 reply= special=' !"#$&()*;<>?[\\]^\`{|}~'"'" index letter
  text=\${text:kept}
  [[ $text == *[![:alnum:]_./=:,+-]* ]] || reply=$text text=
  for ((index = 0; index < \${#text}; index++)); do
    letter=\${text:index:1}
    case $quote:$letter in
      "':'") letter="'\\\\''" ;;
      '":!') letter='"\\!"' ;;
      '":\\' | '":$' | '":\`' | '":"' | :$'\\t') letter=\\\\$letter ;;
      :$'\\n') letter="\\$'\\\\n'" ;;
      :*) [[ $special == *"$letter"* ]] && letter=\\\\$letter ;;
    esac
    reply+=$letter
  done
  # Readline closes an open quote, unless the text already ends with that character.
  [[ -n $quote && $reply == *"$quote" ]] && reply+=$quote
  COMPREPLY+=("$reply")
}`;
}

export function bashScript(plan: Plan): string {
  const { program, identifier: id } = plan;
  return `# Completion of ${program} for bash 3.2 and later.
${planFunctions(plan, false)}

${splitFunction(id)}

${replyFunction(id)}

_${id}_list_paths() {
  while IFS= read -r item; do
    [[ -d $item ]] && item+=/
    _${id}_reply "$item"
  done < <(compgen -A $paths -- "\${current:\${#attached}}")
}

# Fails only where there is no compopt.
_${id}_set() {
  if type compopt >/dev/null 2>&1; then compopt -o "$1" || :; else return 1; fi
}

_${id}() {
  # Under "set -u", bash before 4.4 takes an empty array for an error.
  if [[ $- == *u* ]]; then set +u; _${id} "$@"; set -u; return 0; fi
  local current= quote= kept=0 redirected= attached= paths=none program item
  local -a typed=() items=() notes=()
  _${id}_split
  program=\${typed[0]}
  typed=("\${typed[@]:1}")
  if [[ -n $redirected ]]; then paths=file; else _${id}_plan; fi
  COMPREPLY=()
  for item in "\${items[@]}"; do _${id}_reply "$item"; done
  # Readline finds paths only in a part that it replaces whole, and only if there is no other answer.
  if [[ $paths == none ]]; then
    :
  elif ((kept < \${#attached})) || [[ -n $current && \${#COMPREPLY[@]} -gt 0 ]]; then
    _${id}_list_paths
  elif [[ $paths == file ]]; then
    _${id}_set default
  else
    # Without compopt, readline would offer files too. But only it expands ~ and variables.
    _${id}_set dirnames || [[ \${current:\${#attached}} == [~$]* ]] || _${id}_list_paths
  fi
  # Without compopt, only a second candidate keeps readline from adding a space, or from offering unwanted files.
  if [[ \${#COMPREPLY[@]} == 1 && \${COMPREPLY[0]} == *[/=] ]]; then
    _${id}_set nospace || COMPREPLY+=("\${COMPREPLY[0]} ")
  elif [[ \${#COMPREPLY[@]} == 0 && $paths == none ]]; then
    _${id}_set nospace || COMPREPLY=("$2" "$2 ")
  fi
  return 0
}

if type compopt >/dev/null 2>&1; then
  complete -F _${id} ${program}
else
  complete -o default -F _${id} ${program}
fi
`;
}
