"""Serves LocalStack's own KMS and SSM with no Docker, until standard input closes.

Takes a free loopback port and a scratch folder.
"""

import os
import sys
import threading


def end_with_parent() -> None:
    sys.stdin.read()
    os._exit(0)


def main() -> None:
    port, folder = sys.argv[1:]
    os.environ.update(
        # The default server listens on every address, whatever GATEWAY_LISTEN says.
        GATEWAY_SERVER="hypercorn",
        GATEWAY_LISTEN=f"127.0.0.1:{port}",
        LOCALSTACK_HOST=f"127.0.0.1:{port}",
        FILESYSTEM_ROOT=folder,
        SERVICES="kms,ssm",
        EAGER_SERVICE_LOADING="1",
        OVERRIDE_IN_DOCKER="0",
        DOCKER_CMD="/bin/false",
        DNS_ADDRESS="0",
        DISABLE_EVENTS="1",
        SKIP_SSL_CERT_DOWNLOAD="1",
        SKIP_INFRA_DOWNLOADS="1",
    )
    threading.Thread(target=end_with_parent, daemon=True).start()
    # It reads its settings when it is imported.
    from localstack.runtime.main import main as serve

    serve()


if __name__ == "__main__":
    main()
