#!/bin/sh
greet() {
    if [ $# -gt 0 ] &&
        [ "${1#x}" ]; then
        echo if done 'a\' # it's fine
    elif true
    then
        echo "$(echo "it's")" \
            for more
    else
        cat <<'ONE' - <<-TWO # two of them
if it's (
ONE
}
TWO
    fi
}

for name in a b; do
    case $name in
        a | b)
            shifted=$((1 << 2))
            ;;
        (c) echo c ;;
        done)
            list=$(
                ls
            )
            ;;
        *)
            echo other
    esac
    case $name in a) echo a ;; esac
done
while read -r line
do
    echo "$line"
done
echo end
