"""The peer of the chain benchmark: prints the hash that so many steps from a game's give."""

import hashlib
import sys


def walk(game_hash: str, steps: int) -> str:
    sha256 = hashlib.sha256
    for _ in range(steps):
        game_hash = sha256(game_hash.encode()).hexdigest()
    return game_hash


if __name__ == "__main__":
    print(walk(sys.argv[1], int(sys.argv[2])))
