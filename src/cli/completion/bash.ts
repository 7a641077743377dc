import { COMPLETED_OPTIONS, flagsTaking } from './options.js';

/** COMP_WORDS is of no use: bash cuts words at : = and @, and leaves their quotes in. */
const SPLIT = `# Sets words to those of the text $1, and quote to the quote that is open at its end.
_rbxdoc_split() {
  local index character word=''
  words=() quote=''
  for ((index = 0; index < \${#1}; index++)); do
    character=\${1:index:1}
    if [[ $character == \\\\ && $quote != \\' && ($quote != \\" || \${1:index+1:1} == [\\\\\\"\\$\\\`]) ]]; then
      index=$((index + 1)) word+=\${1:index:1}
    elif [[ $quote ]]; then
      if [[ $character == "\${quote: -1}" ]]; then quote=''; else word+=$character; fi
    elif [[ \${1:index:2} == \\$\\' ]]; then
      quote=\${1:index++:2}
    elif [[ $character == [\\"\\'] ]]; then
      quote=$character
    elif [[ $character != [[:space:]] && ($character != = || $word != --*) ]]; then
      word+=$character
    elif [[ $word ]]; then
      words+=("$word") word=''
    fi
  done
  words+=("$word")
}`;

/** bash types an offer into the line as it is, so each is escaped for the quote that it lands in. */
const OFFER = `# Offers each line of the input, without its first $1 characters, for a place inside the quote $2.
_rbxdoc_offer() {
  local line text index character
  while IFS= read -r line; do
    line=\${line:$1} text=''
    for ((index = 0; index < \${#line}; index++)); do
      character=\${line:index:1}
      case $2$character in
        [\\"\\'][[:cntrl:]] | [[:cntrl:]]) continue 2 ;;
        \\'\\' | \\"!) text+=$2\\\\$character$2 ;;
        \\"[\\\\\\"\\$\\\`] | \\$\\'[\\\\\\'] | [![:alnum:]_.:/@-]) text+=\\\\$character ;;
        *) text+=$character ;;
      esac
    done
    # A quote at either end would be taken for the opening or the closing one.
    [[ $2 && $text == "\${2: -1}"* ]] && text=\${2: -1}$text
    [[ $2 && $text == *"\${2: -1}" ]] && text+=\${2: -1}
    COMPREPLY+=("$text")
  done
}`;

/** It needs neither the bash-completion package nor a bash newer than macOS's 3.2. */
export function bashScript(): string {
  const choices = COMPLETED_OPTIONS.flatMap(({ flags, choices: words }) =>
    words ? [`    ${flags.join('|')}) COMPREPLY=($(compgen -W '${words.join(' ')}' -- "$word")) ;;`] : [],
  );
  return `# rbxdoc's completion for bash. In ~/.bashrc: eval "$(rbxdoc --completion bash)"
${SPLIT}

${OFFER}

_rbxdoc() {
  local words quote from=() index line typed=\${COMP_LINE:0:COMP_POINT}
  # bash replaces only $2, the end of the word.
  _rbxdoc_split "\${typed%"$2"}"
  local kept=\${words[\${#words[@]} - 1]} around=$quote
  _rbxdoc_split "$typed"
  local word=\${words[\${#words[@]} - 1]} previous=\${words[\${#words[@]} - 2]}
  for ((index = 1; index < \${#words[@]} - 2; index++)); do
    [[ \${words[index]} == --from ]] && from=(--from "\${words[index + 1]/#\\~/$HOME}")
  done

  COMPREPLY=()
  case $previous in
${choices.join('\n')}
    ${flagsTaking('path').join('|')})
      # bash escapes the names of files itself, but before version 4 it cannot be told that these are such.
      if compopt -o filenames 2>/dev/null; then
        while IFS= read -r line; do COMPREPLY+=("\${line:\${#kept}}"); done < <(compgen -f -- "$word")
      else
        _rbxdoc_offer \${#kept} "$around" < <(compgen -f -- "\${word/#\\~/$HOME}")
      fi ;;
    ${flagsTaking('sets').join('|')})
      _rbxdoc_offer \${#kept} "$around" \\
        < <("$1" --completion bash topics "@$word" 2>/dev/null | sed 's|^@||; s|/$||') ;;
    ${flagsTaking('text').join('|')}) ;;
    *)
      if [[ $word == -* ]]; then
        COMPREPLY=($(compgen -W '${COMPLETED_OPTIONS.flatMap(({ flags }) => flags).join(' ')}' -- "$word"))
        return 0
      fi
      compopt -o nospace 2>/dev/null
      _rbxdoc_offer \${#kept} "$around" < <("$1" --completion bash "\${from[@]}" topics "$word" 2>/dev/null) ;;
  esac
  return 0
}
complete -F _rbxdoc rbxdoc
`;
}
