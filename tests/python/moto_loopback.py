"""Serves moto's KMS, DynamoDB and SSM on a free loopback port, until standard input closes.

Requests run one at a time: moto's own threaded server can let two conditional writes both win.
"""

import logging
import os
import sys
import threading
from collections.abc import Iterable
from typing import Any

from moto.moto_server.werkzeug_app import create_backend_app
from werkzeug.serving import make_server

# By how each names itself in X-Amz-Target.
SERVICES = {
    "DynamoDB_20120810": create_backend_app("dynamodb"),
    "TrentService": create_backend_app("kms"),
    "AmazonSSM": create_backend_app("ssm"),
}
TURN = threading.Lock()


def app(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
    service = SERVICES[environ["HTTP_X_AMZ_TARGET"].split(".")[0]]
    with TURN:
        return list(service(environ, start_response))


def main() -> None:
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    server = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    print(f"port {server.server_port}", flush=True)
    sys.stdin.read()
    os._exit(0)


if __name__ == "__main__":
    main()
