# shellcheck shell=bash
# Completes Wick's options. Bash itself completes the file names.

_wick() {
  local word=${COMP_WORDS[COMP_CWORD]}
  local options='--batch --chdir --check-init --debug-init --directory --eval --funcall --headless
    --help --init-directory --init-file --insert --keys --kill --load --no-splash --print-screen
    --script --size --version'
  COMPREPLY=()
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    -L | --directory | --chdir | --init-directory) compopt -o dirnames ;;
    *) [[ $word != -* ]] || mapfile -t COMPREPLY < <(compgen -W "$options" -- "$word") ;;
  esac
}

complete -o default -F _wick wick
