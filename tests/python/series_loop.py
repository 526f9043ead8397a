"""Checks a file of dice series with hmac and hashlib, and prints how many plays it checked.

It is the benchmark's peer. It checks the seed, each result and the head, but no signature.
"""

import hmac
import json
import sys
from hashlib import sha256


def check(line: str) -> int:
    series = json.loads(line)
    key = series["serverSeed"].encode()
    client_seed = series["clientSeed"]
    if sha256(key).hexdigest() != series["serverSeedHash"]:
        raise SystemExit("wrong seed")
    head = sha256(b"").hexdigest()
    for nonce, (play, result) in enumerate(zip(series["plays"], series["results"], strict=True)):
        block = hmac.digest(key, f"{client_seed}:{nonce}:0".encode(), "sha256")
        if result != [int.from_bytes(block[:4], "big") * 10001 >> 32]:
            raise SystemExit("wrong result")
        wager = sha256(play["wager"].encode()).hexdigest()
        head = sha256(f"{head} {play['type']} {play['count']} {wager}".encode()).hexdigest()
    if head != series["head"]:
        raise SystemExit("wrong head")
    return len(series["plays"])


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        print(sum(map(check, file)))
