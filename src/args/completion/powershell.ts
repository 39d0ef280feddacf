import type { Plan } from "./plan.js";

/** Windows PowerShell reads a file with no byte-order mark in the local code page, so the script is all ASCII. */
function quoted(text: string): string {
  const literal = `'${text.replaceAll("'", "''")}'`;
  const spelled = literal.replace(/[^ -~]/g, (unit) => `' + [char]${unit.charCodeAt(0)} + '`);
  return spelled === literal ? literal : `(${spelled})`;
}

function list(texts: readonly string[]): string {
  return `@(${texts.map(quoted).join(", ")})`;
}

function rows(table: string, keys: readonly string[], value: string): string {
  return `    foreach ($key in ${list(keys)}) { $${table}[$key] = @{ ${value} } }`;
}

export function powershellScript({ program, prefixes, steps, offers }: Plan): string {
  return `# Completion of ${program} for PowerShell.
Register-ArgumentCompleter -Native -CommandName ${quoted(program)} -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $steps = [System.Collections.Hashtable]::new([System.StringComparer]::Ordinal)
    $offers = [System.Collections.Hashtable]::new([System.StringComparer]::Ordinal)
${steps.map(({ keys, state, needs }) => rows("steps", keys, `State = ${state}; Needs = ${needs}`)).join("\n")}
${offers.map(({ keys, words, notes }) => rows("offers", keys, `Words = ${list(words)}; Notes = ${list(notes)}`)).join("\n")}

    $state = 0; $needs = 0; $operand = 0; $option = ''; $ended = $false; $attached = ''
    $isOption = { param($text) -not $ended -and $text -cmatch '^.($|[^0-9.])' -and ${quoted(prefixes)}.Contains($text.Substring(0, 1)) }
    foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
        if ($element.Extent.EndOffset -ge $cursorPosition) { break }
        $word = $element.Extent.Text
        if ($element -is [System.Management.Automation.Language.StringConstantExpressionAst]) { $word = $element.Value }
        $step = $steps["$state $word"]
        if ($needs -gt 0) { $needs-- }
        elseif (-not $ended -and $word -ceq '--') { $ended = $true; $needs = 0 }
        elseif ($word.Length -gt 1 -and (& $isOption $word)) { $option = $word; $needs = if ($step) { $step.Needs } else { 0 } }
        elseif ($needs -lt 0) { continue }
        elseif ($step -and -not $ended -and $operand -eq 0) { $state = $step.State }
        else { $operand++ }
    }

    $current = $wordToComplete.Trim([char]39, [char]34)
    if ($needs -le 0 -and (& $isOption $current)) {
        $equals = $current.IndexOf('=')
        $attached = $current.Substring(0, $equals + 1)
        $offer = if ($equals -ge 0) { $offers["$state value $($current.Substring(0, $equals))"] } else { $offers["$state options"] }
    }
    elseif ($needs -ne 0) { $offer = $offers["$state value $option"] }
    elseif ($offers.ContainsKey("$state operand $operand")) { $offer = $offers["$state operand $operand"] }
    else { $offer = $offers["$state operands"] }

    # With no result, PowerShell offers paths.
    for ($index = 0; $offer -and $index -lt $offer.Words.Count; $index++) {
        $text = $attached + $offer.Words[$index]
        if ($text.Length -eq 0 -or -not $text.StartsWith($current, [System.StringComparison]::Ordinal)) { continue }
        $note = if ($offer.Notes[$index]) { $offer.Notes[$index] } else { $text }
        $typed = $text
        if ($text -cnotmatch '^[\\w=+-]+\\z') {
            $typed = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
        }
        [System.Management.Automation.CompletionResult]::new($typed, $text, 'ParameterValue', $note)
    }
}
`;
}
