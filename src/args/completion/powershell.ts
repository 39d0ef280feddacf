// The plan as data, and the walk of bourne.ts. All of it must run in Windows PowerShell 5.1.
import type { Plan } from "./plan-types.js";
import { ANSWER_MARK, PATIENCE_SECONDS } from "./protocol.js";

/** Windows PowerShell reads a file with no byte-order mark in the local code page, so the script is all ASCII. */
function literal(value: unknown): string {
  if (typeof value === "number") return `${value}`;
  if (typeof value === "boolean") return `$${value}`;
  if (Array.isArray(value)) return `@(${value.map(literal).join(", ")})`;
  if (typeof value !== "string") {
    const members = Object.entries(value as object).map(([name, member]) => `${name} = ${literal(member)}`);
    return `@{ ${members.join("; ")} }`;
  }
  const text = `'${value.replaceAll("'", "''")}'`;
  const spelled = text.replace(/[^ -~]/g, (unit) => `' + [char]${unit.charCodeAt(0)} + '`);
  return spelled === text ? text : `(${spelled})`;
}

function tables({ states, commands, options, offers }: Plan): string {
  // As in the program's answer, each word is followed by its note.
  const offerRows = offers.map(({ key, words, notes, value }) => ({
    keys: [key],
    items: words.flatMap((word, index) => [word, notes[index]]),
    ...value,
  }));
  return Object.entries({ states, commands, options, offers: offerRows })
    .map(([name, rows]) => `    $${name} = @(\n${rows.map((row) => `        ${literal(row)}\n`).join("")}    )`)
    .join("\n");
}

/** Follows the words before the cursor, and leaves the one at the cursor in `$word`. */
function walk({ prefixes, numberStarts }: Plan): string {
  return `    $rowOf = { param($rows, $keys) foreach ($key in $keys) { foreach ($row in $rows) { if ($row.keys -ccontains $key) { return $row } } } }
    $optionOf = { & $rowOf $options @(foreach ($name in $args) { foreach ($table in $states[$state].tables) { "$table $name" } }) }
    $isOption = { -not $ended -and $word -and $word[0] -cin ${literal([...prefixes])} -and $word[1] -cnotin ${literal(numberStarts)} }
    # Finds the last option of the word. If the word also holds its value, "attached" is what comes before that.
    $read = {
        $name = $word.Split('=')[0]; $attached = [regex]::Match($word, '^[^=]*=').Value
        $option = if ($name.Length -gt 2) { & $optionOf $name ($name -replace '(?<=[.]).+') }
        $enters = $option.enters
        if ($option) { return }
        for ($end = 1; $end -lt $word.Length -and -not $option.value; $end++) {
            if (-not ($option = & $optionOf ($word[0] + $word[$end]))) { return }
            if ($option.enters -ge 0) { $enters = $option.enters }
        }
        if ($end -eq $word.Length) { $attached = '' }
        elseif (-not $states[$state].shortEquals -or $word[$end] -ne '=') { $attached = $word.Substring(0, $end) }
    }
    $state = $needs = $operand = $kept = 0; $word = $ended = ''; $option = $unknown = $boolean = $inArray = $null; $typed = @()
    foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
        if ($element.Extent.StartOffset -ge $cursorPosition) { break }
        $word = if ($element.Value -is [string]) { $element.Value } else { $element.Extent.Text }
        if ($element.Extent.EndOffset -ge $cursorPosition) {
            if ($element.NestedExpressions) { $word = $wordToComplete.Trim('"') }
            # Bare commas make an array, of which Tab replaces only one item.
            $inArray = $element.Value -isnot [string] -and $word.Contains(',')
            if ($inArray) { $word = $word.Substring(0, $cursorPosition - $element.Extent.StartOffset); $kept = $word.LastIndexOf([char]',') + 1 }
            break
        }
        $typed += $word
        $followsUnknown, $followsFlag, $unknown, $boolean = $unknown, $boolean, $false, $false
        $named = $word.Length -gt 1 -and (& $isOption)
        if ($followsFlag -and $word -cin 'true', 'false') { }
        elseif ($needs -lt 0 -and $option.terminator -and $word -ceq $option.terminator) { $needs = 0 }
        elseif ($needs -and -not ($option.yields -and $named)) { if ($needs -gt 0) { $needs-- } }
        elseif (-not $ended -and $word -ceq '--') {
            $ended = 'dashes'; $needs = 0
            while ($states[$state].fallback -ge 0) { $state = $states[$state].fallback }
        }
        elseif ($named) {
            . $read
            $unknown = -not $option -and $word -cnotmatch '=|^.\\p{L}\\P{L}'
            $boolean = $option.takesBoolean -and -not $word.Contains('=')
            $needs = [int]$option.needs
            if ($attached -and $needs -gt 0) { $needs-- }
            if ($option -and $enters -ge 0) { $state = $enters }
        }
        elseif ($element.Extent.Text -cnotmatch '^[$@]?[(]') {
            $command = $null
            while (-not $ended -and -not $operand -and -not ($command = & $rowOf $commands "$state $word") -and $states[$state].fallback -ge 0) { $state = $states[$state].fallback }
            if ($command) { $state = $command.state }
            else {
                if ($states[$state].afterOperand -ge 0) { $state = $states[$state].afterOperand }
                if (-not ($followsUnknown -and $states[$state].skipsValues)) {
                    $operand++
                    if ($states[$state].stopsAtOperand -and -not $ended) { $ended = 'operand' }
                }
            }
        }
        $word = ''
    }`;
}

/** Finds the `$names` of options or commands, and for a value its `$offer`, its `$items` and the `$part` that is typed. */
const CHOOSING = `    $names = $offer = $null; $attached = ''
    if ((-not $needs -or $option.yields) -and (& $isOption)) {
        $names = foreach ($table in $states[$state].tables) { (& $rowOf $offers "options $table").items }
        . $read
        if ($attached) { $offer = & $rowOf $offers $option.value }
    }
    elseif ($needs) { $offer = & $rowOf $offers $option.value }
    else {
        if (-not $ended -and -not $operand) { $names = (& $rowOf $offers "$state commands").items }
        $offer = & $rowOf $offers "$state $ended", "$state $operand", "$state rest"
    }
    if ($offer.delimiter) { $attached += [regex]::Match($word.Substring($attached.Length), "(?s)^.*$([regex]::Escape($offer.delimiter))").Value }
    $part = $word.Substring($attached.Length); $items = $offer.items`;

/** The program runs in a runspace of its own, which can be given up. A shim of npm's would change any word but hex. */
function asking({ request, offers }: Plan): string {
  if (!offers.some(({ value }) => value?.field)) return "";
  return `
    if ($offer.field) {
        $request = ${literal([...request, "hex"])} + @(@($offer.field, $part) + $typed | ForEach-Object { 'x' + [BitConverter]::ToString([Text.Encoding]::BigEndianUnicode.GetBytes($_)).Replace('-', '') })
        $shell = [powershell]::Create().AddScript('param($folder, $program, $words) Set-Location -LiteralPath $folder; $null | & $program @words')
        $running = $shell.AddArgument($PWD.ProviderPath).AddArgument($commandAst.GetCommandName()).AddArgument($request).BeginInvoke()
        if ($running.AsyncWaitHandle.WaitOne(${PATIENCE_SECONDS * 1000})) {
            $answer = try { $shell.EndInvoke($running) -join ' ' } catch { } finally { $shell.Dispose() }
            $items = @([regex]::Match("$answer", '${ANSWER_MARK}(?: x([0-9a-f]*))*').Groups[1].Captures | ForEach-Object { [regex]::Unescape(($_.Value -replace '....', '\\u$&')) })
        }
        else { $null = $shell.BeginStop($null, $null) }
    }`;
}

/** PowerShell's own paths are escaped as wildcards, and cannot follow an `=`, so they are listed here. */
const REPLYING = `    if ($offer.paths -in 'file', 'directory') {
        if ($part -match '^~[\\\\/]') { $part = $HOME + $part.Substring(1); $word = $attached + $part }
        $folder = [regex]::Match($part, '(?s)^.*[\\\\/]').Value
        $items += @(Get-ChildItem -LiteralPath "$folder." -Force -Directory:($offer.paths -eq 'directory') -ErrorAction Ignore |
            ForEach-Object { $folder + $_.Name + $(if ($_.PSIsContainer) { [IO.Path]::DirectorySeparatorChar }); '' })
    }
    $reply = {
        param($before, $pairs)
        for ($index = 0; $index -lt $pairs.Count; $index += 2) {
            $text, $note = $pairs[$index, ($index + 1)]
            if (-not $text -or -not "$before$text".StartsWith($word, [StringComparison]::OrdinalIgnoreCase)) { continue }
            $new = "$before$text".Substring($kept)
            # PowerShell cuts -a.b and -a:b in two, and keeps a bare -- from a script.
            if ($new -cnotmatch '^(?!-[^-].*[.:]|--\\z)[\\w+=:./\\\\-]+\\z') {
                # In an array, the quotes would reach the program.
                if ($inArray) { continue }
                $new = "'$([Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($new))'"
            }
            $kind = if ($text[-1] -eq [IO.Path]::DirectorySeparatorChar) { 'ProviderContainer' } else { 'ParameterValue' }
            [Management.Automation.CompletionResult]::new($new, $text, $kind, $(if ($note) { $note } else { $text }))
        }
    }
    $results = @(& $reply '' $names; & $reply $attached $items)
    # With no result, PowerShell looks for files by itself, also by wildcards. An empty text keeps it from that.
    if ($results -or $offer.paths -eq 'file') { $results } else { '' }`;

export function powershellScript(plan: Plan): string {
  return `# Completion of ${plan.program} for PowerShell.
Register-ArgumentCompleter -Native -CommandName ${literal(plan.program)} -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    Set-StrictMode -Off
${tables(plan)}

${walk(plan)}

${CHOOSING}${asking(plan)}

${REPLYING}
}
`;
}
