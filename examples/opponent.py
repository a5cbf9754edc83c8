"""An opponent for `wedgecolor duel`, to copy and change.

It gives each interval the color that the fewest of its neighbors have:

    wedgecolor duel -c 3 -k 2 -- python3 examples/opponent.py 3
"""

import sys


def main() -> None:
    """Answer each line of standard input with one line."""
    colors = int(sys.argv[1])
    seen: list[tuple[int, int, int]] = []

    sys.stdin.readline()
    print("color", flush=True)  # The header needs an answer too.

    for line in sys.stdin:
        start, end = map(int, line.split(","))
        neighbors = [color for left, right, color in seen if left < end and start < right]
        choice = min(range(colors), key=neighbors.count)
        seen.append((start, end, choice))
        print(choice, flush=True)  # Without the flush, the duel waits in vain.


if __name__ == "__main__":
    main()
