import { planFunctions } from "./bourne.js";
import type { Plan } from "./plan-types.js";

export function zshScript(plan: Plan): string {
  const { program, identifier: id } = plan;
  return `#compdef ${program}
${planFunctions(plan, true)}

_${id}_complete() {
  local program=\${(Q)words[1]} current=\${(Q)PREFIX} attached= paths=none found=1 longest=0 word note row index
  local -a typed items notes closed open closed_rows open_rows
  for ((index = 2; index < CURRENT; index++)); do
    word=$words[index]
    [[ $word == ('$('*')'|'\`'*'\`') ]] && typed+=('$()') || typed+=("\${(Q)word}")
  done
  _${id}_plan
  # PREFIX keeps the backslashes that were typed.
  for ((index = \${#attached}; index < \${#PREFIX}; index++)); do
    [[ \${(Q)PREFIX[1,index]} == "$attached" ]] && break
  done
  [[ -n $attached ]] && compset -p $index
  # A word that ends with / or = is only the start of a value, so no space follows it.
  closed=("\${(@)items:#*[/=]}") open=("\${(@M)items:#*[/=]}")
  if [[ -n \${(j::)notes} ]]; then
    for word in $items; do ((\${#word} > longest)) && longest=\${#word}; done
    for word note in "\${(@)items:^notes}"; do
      row="\${(V)\${(r:longest:)word}}\${note:+  -- $note}"
      [[ $word == *[/=] ]] && open_rows+=("$row") || closed_rows+=("$row")
    done
    compadd -V ${id} -l -d closed_rows -a closed && found=0
    compadd -V ${id} -l -d open_rows -S '' -a open && found=0
  else
    compadd -a closed && found=0
    compadd -S '' -a open && found=0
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
