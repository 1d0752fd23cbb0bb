"""Finds Java and the jars. The build runs this too, so it imports only the standard library."""

import os
import re
import shlex
import shutil
from pathlib import Path

LEAST_VERSION = 17

# The JVM's own lines must stay off standard output, and Parquet's use of Unsafe would draw a warning from Java 25.
_QUIET = (
    "-XX:-UsePerfData",
    "-XX:+DisplayVMOutputToStderr",
    "-Xlog:disable",
    "-Xlog:all=error,cds*=off:stderr",
    "-Dsun.misc.unsafe.memory.access=allow",
)


def lacking(found: str) -> RuntimeError:
    """Makes the error for a missing or an old Java."""
    return RuntimeError(
        f"Cleave needs Java {LEAST_VERSION} or later, but {found}. Install it with 'apt install default-jre-headless',"
        " 'brew install --cask temurin', 'winget install EclipseAdoptium.Temurin.21.JRE' or"
        " 'conda install -c conda-forge openjdk'. Then put its java on the PATH, or set JAVA_HOME to its folder."
    )


def program() -> Path:
    """Finds the java of JAVA_HOME, or else of the PATH."""
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if not found:
        raise lacking(f"JAVA_HOME is {home}, which has no bin/java" if home else "there is no java on the PATH")
    java = Path(found).resolve()
    release = java.parent.parent / "release"
    version = release.is_file() and re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release.read_text(errors="replace"))
    if version and int(version[1]) < LEAST_VERSION:
        raise lacking(f"{java} is Java {version[1]}")
    return java


def jvm_options(memory_percent: int) -> list[str]:
    """Lists our options and then the user's, which outrank them."""
    try:
        theirs = shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name != "nt")
    except ValueError as fault:
        raise RuntimeError(f"JAVA_OPTS cannot be split into options ({fault}): correct its quotes") from None
    everywhere = " ".join([*theirs, os.environ.get("JAVA_TOOL_OPTIONS", ""), os.environ.get("_JAVA_OPTIONS", "")])
    collector = [] if re.search(r"-XX:\+Use\w+GC\b", everywhere) else ["-XX:+UseSerialGC"]
    return [f"-XX:MaxRAMPercentage={memory_percent}", *_QUIET, *collector, *theirs]


def lib() -> Path:
    """Finds the folder of jars: the wheel's, or in a checkout the one that Maven or an editable install has filled."""
    package = Path(__file__).parent
    built = package.parent.parent / "target"
    return next((path for path in (built / "lib", built / "wheel/lib") if _is_ours(path)), package / "lib")


def class_path() -> list[Path]:
    """Lists our jars, and then the entries of CLEAVE_CLASSPATH."""
    if not _is_ours(lib()):
        raise RuntimeError(f"found no jars in {lib()}: install the package with 'pip install ./python' in a checkout")
    more = os.environ.get("CLEAVE_CLASSPATH", "").split(os.pathsep)
    return sorted(lib().glob("*.jar")) + [Path(entry).absolute() for entry in more if entry]


def _is_ours(folder: Path) -> bool:
    return any(folder.glob("cleave-python-*.jar"))
