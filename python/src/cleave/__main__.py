"""The cleave command, which runs in a JVM of its own."""

import os
import shutil
import signal
import subprocess
import sys

from . import _java


def main() -> int:
    """Runs the command on this process's arguments, and returns its exit code."""
    try:
        java = str(_java.program())
        class_path = os.pathsep.join(map(str, _java.class_path()))
        options = _java.jvm_options(80)
    except RuntimeError as lacking:
        print(f"cleave: {lacking}", file=sys.stderr)
        return 2
    command = [java, f"-Dcleave.terminal={sys.stderr.isatty()}"]
    if sys.stdout.isatty():
        command.append(f"-Dcleave.columns={shutil.get_terminal_size().columns}")
    command += [*options, "-cp", class_path, "dev.cleave.runner.cli.Main", *sys.argv[1:]]
    if os.name == "nt":
        # Windows cannot replace a process. Java gets the Ctrl+C too, and must be left to clean up.
        signal.signal(signal.SIGINT, lambda *_: None)
        return subprocess.call(command)
    # In the plain C locale Java cannot open a file, or take an argument, with an accent in it.
    if next(filter(None, map(os.environ.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "C") in ("C", "POSIX"):
        os.environ["LC_ALL"] = "C.UTF-8"
    os.execv(java, command)


if __name__ == "__main__":
    sys.exit(main())
