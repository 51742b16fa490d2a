# Completion for smap. It asks the program, so it knows every installed plugin.
# shellcheck shell=bash

_smap_names() {
  "${COMP_WORDS[0]}" list "$@" 2>/dev/null | awk '$1 != "workflow" || all { print $2 }' all="$#"
}

_smap_offers() {
  local command=${COMP_WORDS[1]} word=$1 before=$2
  local stages='loader transform preprocessor similarity reduction clustering overlap layout overlay metric exporter'
  if ((COMP_CWORD == 1)); then
    "${COMP_WORDS[0]}" --help | awk '$1 == "smap" { print $2 }'
  elif [[ $word == -* ]]; then
    "${COMP_WORDS[0]}" "$command" --help 2>/dev/null | grep -Eo '^ +(-., )?--[a-z-]+' | grep -Eo -- '--.*'
    [[ $command != check ]] || echo --plugin
  elif [[ $before == --export ]]; then
    _smap_names exporter
  elif [[ $before == --plugin || $before == --add || $command == describe ]] ||
    [[ $before == = && ${COMP_WORDS[COMP_CWORD - 3]} == --use ]]; then
    _smap_names
  elif ((COMP_CWORD == 2)); then
    case $command in
      run | check | open) _smap_names workflows ;;
      compare) _smap_names studies ;;
      list) echo "$stages workflows studies" ;;
      new-plugin) echo "$stages" ;;
    esac
  fi
}

_smap() {
  local word=${COMP_WORDS[COMP_CWORD]}
  mapfile -t COMPREPLY < <(compgen -W "$(_smap_offers "$word" "${COMP_WORDS[COMP_CWORD - 1]}")" -- "$word")
}

complete -o default -F _smap smap
