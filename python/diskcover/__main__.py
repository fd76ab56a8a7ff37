"""The `diskcover` command."""

import signal
import sys

from diskcover import _native


def main() -> int:
    """Run the command with the arguments of this process, and return its exit code."""
    # Python's own handler would not run before the command has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.run_command(["diskcover", *sys.argv[1:]], [sys.executable, sys.argv[0]])


if __name__ == "__main__":
    sys.exit(main())
