#!/bin/sh
# Starts the packaged app. Where the system denies Chromium its sandbox, Chromium aborts before any of Standin's own code
# runs, so only a launcher can say why.
folder=$(dirname "$(readlink -f "$0")")
app="$folder/standin-app"
helper="$folder/chrome-sandbox"

obstacle=
if [ -z "$ELECTRON_RUN_AS_NODE" ]; then
  case " $* " in
    *" --no-sandbox "*) ;;
    *" --disable-namespace-sandbox "*) obstacle=namespaces ;;
    *) if [ "$(id -u)" = 0 ]; then obstacle=root; else unshare -Ur true 2>/dev/null || obstacle=namespaces; fi ;;
  esac
fi
[ -n "$obstacle" ] || exec "$app" "$@"

# The helper, or an AppArmor profile, may still allow it. Chromium's abort is a SIGTRAP or a SIGABRT.
"$app" "$@"
status=$?
[ "$status" = 133 ] || [ "$status" = 134 ] || exit "$status"

if [ "$obstacle" = root ]; then
  message="Chromium cannot use its sandbox as root. Start Standin as another user, or add --no-sandbox."
else
  quoted="'$(printf %s "$helper" | sed "s/'/'\\\\''/g")'"
  message="This system does not let Chromium set up its sandbox, and Standin does not switch that off by itself.
To allow it, have this folder on the machine's own disk, and run:

  sudo chown root $quoted && sudo chmod 4755 $quoted"
fi
printf 'standin: %s\n' "$message" >&2
# A double click has no terminal and no arguments.
if [ ! -t 2 ] && [ $# = 0 ] && [ -n "$DISPLAY$WAYLAND_DISPLAY" ]; then
  for box in "zenity --error --no-markup --no-wrap --title Standin --text" "kdialog --title Standin --error" "xmessage -title Standin -center"; do
    if command -v "${box%% *}" >/dev/null; then
      timeout 120 $box "$message" 2>/dev/null
      break
    fi
  done
fi
exit 1
