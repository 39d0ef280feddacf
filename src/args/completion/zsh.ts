import { planFunctions } from "./bourne.js";
import type { Plan } from "./plan-types.js";

export function zshScript(plan: Plan): string {
  const { program, identifier: id } = plan;
  return `#compdef ${program}
${planFunctions(plan, true)}

_${id}_complete() {
  local program=\${(Q)words[1]} current=\${(Q)PREFIX} attached= paths=none found=1 longest=0 word index
  local -a typed items notes rows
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
  if [[ -n \${(j::)notes} ]]; then
    for word in $items; do ((\${#word} > longest)) && longest=\${#word}; done
    for ((index = 1; index <= \${#items}; index++)); do
      word=\${(r:longest:)items[index]}
      rows+=("\${(V)word}\${notes[index]:+  -- $notes[index]}")
    done
    compadd -V ${id} -l -d rows -a items && found=0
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
