import { COMPLETED_OPTIONS, flagsTaking } from './options.js';

/** It keeps to what Windows PowerShell 5.1 has. */
export function powershellScript(): string {
  const helps = COMPLETED_OPTIONS.flatMap(({ flags, help }) =>
    flags.map((flag) => `        ${quoted(flag)} = ${quoted(help)}`),
  );
  const choices = COMPLETED_OPTIONS.flatMap(({ flags, choices: words }) =>
    words ? flags.map((flag) => `        ${quoted(flag)} = ${list(words)}`) : [],
  );
  return `# rbxdoc's completion for PowerShell. In $PROFILE: rbxdoc --completion powershell | Out-String | Invoke-Expression
Register-ArgumentCompleter -Native -CommandName rbxdoc, rbxdoc.cmd, rbxdoc.ps1 -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $options = [ordered]@{
${helps.join('\n')}
    }
    $choices = @{
${choices.join('\n')}
    }
    $quotes = [char[]]@(34, 39)
    $word = "$wordToComplete".Trim($quotes)
    $words = @($commandAst.CommandElements |
        Where-Object { $_.Extent.EndOffset -lt $cursorPosition } |
        ForEach-Object { $_.Extent.Text.Trim($quotes) })
    if ($words.Count -eq 0) { return }
    $previous = $words[-1]
    $ask = @('--completion', 'powershell')

    if ($choices.ContainsKey($previous)) {
        $found = $choices[$previous] | Where-Object { $_.StartsWith($word) }
    } elseif (${list([...flagsTaking('path'), ...flagsTaking('text')])} -contains $previous) {
        # With no results PowerShell offers paths.
        return
    } elseif (${list(flagsTaking('sets'))} -contains $previous) {
        $found = & $words[0] @ask topics "@$word" 2>$null | ForEach-Object { $_.Trim([char[]]'@/') }
    } elseif ($word.StartsWith('-')) {
        $found = $options.Keys | Where-Object { $_.StartsWith($word) }
    } else {
        $at = [array]::IndexOf($words, '--from')
        if ($at -ge 0) { $ask += '--from', $words[$at + 1] }
        $found = & $words[0] @ask topics $word 2>$null
    }
    # No quoting gets these past cmd.exe, which runs rbxdoc.cmd, or a double quote past PowerShell 5.1.
    $isBatch = "$((Get-Command $words[0] -ErrorAction Ignore).Source)" -match '\\.(cmd|bat)$'
    $unsafe = if ($isBatch) { '["&|<>^%!]' } else { '"' }
    foreach ($text in $found) {
        if ($text -match $unsafe) { continue }
        $tip = if ($options.Contains($text)) { $options[$text] } else { $text }
        $typed = $text
        if ($text -notmatch '^[\\w./:-]+$') {
            $typed = "'" + [System.Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
        }
        [System.Management.Automation.CompletionResult]::new($typed, $text, 'ParameterValue', $tip)
    }
}
`;
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function list(words: readonly string[]): string {
  return `@(${words.map(quoted).join(', ')})`;
}
