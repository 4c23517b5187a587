#!/usr/bin/env bash
# qemu.sh FIRMWARE IMAGE: runs an image on QEMU's LM3S6965 board, with the UART on stdin and stdout.
set -euo pipefail
board=(qemu-system-arm -machine lm3s6965evb -display none -monitor none -serial stdio -nic none -no-reboot
  -kernel "$1" -device "loader,file=${2//,/,,},addr=0x10000,force-raw=on")
# QEMU complains of a timer and a network card that the firmware never uses.
exec 2> >(grep -v -e 'Timer with period zero' -e 'has no peer' >&2)
if [[ -t 0 ]]; then exec "${board[@]}"; fi
# A UART has no end of input, so the firmware takes Ctrl-D for one.
exec "${board[@]}" < <(cat; printf '\004')
