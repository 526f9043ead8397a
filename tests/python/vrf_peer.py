"""The Python package `vrf` as a peer, for the interoperability test and the benchmarks.

    make COUNT   prints COUNT new rounds under the package's own names, with 2 to 50 chambers in turn
    check FILE   prints whether the package accepts each of our records, one a line
    time FILE    prints the rounds a second at which the package's verify checks its own rounds
    rival FILE   the same for the fastest loop that a user could write, on coincurve and hashlib

Importing the package writes a log file into the working directory.
"""

import base64
import hashlib
import json
import sys
import time
from collections.abc import Callable
from functools import cache
from typing import Any

import coincurve
import ecdsa
import vrf_py
from coincurve.ecdsa import cdata_to_der, deserialize_compact, signature_normalize

Round = dict[str, Any]


def make(count: int) -> None:
    key = ecdsa.SigningKey.generate(curve=ecdsa.SECP256k1)
    names = (
        "seed",
        "seed_hash",
        "salt",
        "beta",
        "proof",
        "bullet_index",
        "bullet_index_hash",
        "public_key_pem",
    )
    for i in range(count):
        chambers, alpha = 2 + i % 49, f"{1766200000 + i}300003000060000"
        game = dict(zip(names, vrf_py.new_game(chambers, key, alpha.encode()), strict=True))
        game.update(proof=game["proof"].hex(), public_key_pem=game["public_key_pem"].decode())
        print(json.dumps({**game, "alpha": alpha, "revolver_chambers": chambers}))


def package_accepts(r: Round) -> bool:
    accepted, _ = vrf_py.verify(
        r["public_key_pem"].encode(),
        r["seed_hash"],
        r["salt"],
        bytes.fromhex(r["proof"]),
        r["bullet_index_hash"],
        r["alpha"].encode(),
        r["revolver_chambers"],
        r["beta"],
    )
    return bool(accepted)


def under_its_names(record: Round) -> Round:
    names = {
        "publicKey": "public_key_pem",
        "seedHash": "seed_hash",
        "bulletIndexHash": "bullet_index_hash",
        "chambers": "revolver_chambers",
    }
    return {names.get(name, name): value for name, value in record.items()}


@cache
def parse_key(pem: str) -> coincurve.PublicKey:
    return coincurve.PublicKey(base64.b64decode("".join(pem.splitlines()[1:-1]))[-65:])


def rival_accepts(r: Round) -> bool:
    """Every check that Fairdraw runs on a bare round."""
    proof, salt = bytes.fromhex(r["proof"]), r["salt"]

    def pbkdf2(name: str, password: bytes) -> str:
        return hashlib.pbkdf2_hmac(name, password, salt.encode(), 100).hex()

    low_s = cdata_to_der(signature_normalize(deserialize_compact(proof))[1])
    beta = pbkdf2("sha256", (r["seed_hash"] + salt).encode() + proof)
    index = int(beta, 16) % r["revolver_chambers"]
    return bool(
        parse_key(r["public_key_pem"]).verify(low_s, r["alpha"].encode())
        and pbkdf2("sha512", r["seed"].encode()) == r["seed_hash"]
        and (beta, index) == (r["beta"], r["bullet_index"])
        and pbkdf2("sha256", f"{index}{salt}{r['seed_hash']}".encode()) == r["bullet_index_hash"]
    )


def rate(lines: list[str], accepts: Callable[[Round], bool]) -> float:
    started = time.perf_counter()
    if not all(accepts(json.loads(line)) for line in lines):
        sys.exit("A round was refused.")
    return len(lines) / (time.perf_counter() - started)


def main(command: str, argument: str) -> None:
    if command == "make":
        make(int(argument))
        return
    with open(argument) as file:
        lines = file.readlines()
    if command == "check":
        for line in lines:
            print("accepted" if package_accepts(under_its_names(json.loads(line))) else "refused")
    else:
        print(rate(lines, {"time": package_accepts, "rival": rival_accepts}[command]))


if __name__ == "__main__":
    main(*sys.argv[1:])
