# Completion for bash, and for zsh after bashcompinit. To use it: source this file.
# Commands and options are read from --help, so they are always those of the installed version.
_marcferry() {
  local word=${COMP_WORDS[COMP_CWORD]} choices=
  local containers='iso2709 marcxml marcxchange json mrk line comarc-xml comarc-text'
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    --from) choices=$containers ;;
    --to) choices="$containers html dc ris csv" ;;
    --from-dialect | --to-dialect) choices='comarc unimarc marc21' ;;
    --from-charset | --to-charset) choices='utf-8 marc-8 iso5426 iso6937 windows-1250 windows-1251 iso-8859-1 iso-8859-2' ;;
    --links) choices='embedded standard' ;;
    --unmapped) choices='keep drop' ;;
    --view) choices='catalogue bibliography' ;;
    --lang) choices='en sq sl' ;;
    --normalize) choices='nfc nfd' ;;
    --by) choices='id position' ;;
    --reader) choices=marc4j ;;
    *)
      if [ "$COMP_CWORD" -eq 1 ]; then
        choices=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
      elif [[ $word == -* ]]; then
        choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed -n 's/^  .\{4\}\(--[a-z-]*\).*/\1/p')
      fi
      ;;
  esac
  # shellcheck disable=SC2207 # No choice has a blank in it.
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _marcferry marcferry
