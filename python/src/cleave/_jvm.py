"""The JVM in this process: starting it, running work in it so that Ctrl+C is heard, and translating its errors."""

import atexit
import functools
import gc
import os
import signal
import threading
from collections.abc import Callable
from typing import Any, Generic, TypeVar

import jpype
import jpype.config
import numpy as np
from numpy.typing import NDArray

from . import _java

T = TypeVar("T")

_TICK_SECONDS = 0.1
# A search stops at its next cost call. What cannot be stopped, such as binding a penalty, ends in the background.
_GRACE_SECONDS = 1.0
_EXIT_SECONDS = 10.0
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_ERRORS: dict[str, type[Exception]] = {
    "dev.cleave.api.InvalidDataException": ValueError,
    "dev.cleave.engine.plugin.PluginException": ValueError,
    "java.lang.IllegalArgumentException": ValueError,
    "java.io.IOException": OSError,
    "java.io.UncheckedIOException": OSError,
}

_starting = threading.Lock()
_exiting = threading.Event()
_forked = False


def _after_fork() -> None:
    """A child has a copy of the JVM without its threads, and would wait for them for ever."""
    global _forked
    if _starting.locked() or jpype.isJVMStarted():
        _forked = True
        # JPype would otherwise collect Java's garbage along with Python's, and wait for Java at the exit.
        gc.callbacks[:] = [hook for hook in gc.callbacks if getattr(hook, "__module__", "") != "_jpype"]
        jpype.config.onexit = False
        # A JVM that others started has taken these signals, and a pool could then not end this process.
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            signal.signal(number, signal.getsignal(number) or signal.SIG_DFL)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


class _Worker(threading.Thread, Generic[T]):
    """Does one piece of work, attached to Java."""

    def __init__(self, work: Callable[[], T], loader: Any) -> None:
        super().__init__(name="cleave", daemon=True)
        self._work, self._loader = work, loader
        self._java: Any = None
        self._cancelled = False
        self.done = threading.Event()
        self.results: list[T] = []
        self.errors: list[BaseException] = []

    def run(self) -> None:
        java_thread = jpype.JClass("java.lang.Thread")
        try:
            self._java = java_thread.currentThread()
            self._java.setContextClassLoader(self._loader)
            if not self._cancelled:
                self.results.append(self._work())
        except jpype.JException as thrown:
            self.errors.append(_translated(thrown))
        except BaseException as raised:
            self.errors.append(raised)
        finally:
            java_thread.detach()
            self.done.set()

    def cancel(self) -> None:
        self._cancelled = True
        if self._java is not None:
            self._java.interrupt()


@atexit.register
def _before_exit() -> None:
    """Runs before JPype stops Java, which can hang or abort while a thread is inside it."""
    _exiting.set()
    workers = [] if _forked else [thread for thread in threading.enumerate() if isinstance(thread, _Worker)]
    for worker in workers:
        worker.cancel()
    for worker in workers:
        worker.done.wait(_EXIT_SECONDS)


def run(work: Callable[[], T], tick: Callable[[], None] = lambda: None) -> T:
    """Does work that calls Java on another thread, while this one calls tick and listens for Ctrl+C."""
    if _forked:
        raise RuntimeError(
            "this process was forked after Java had started, and Java does not survive a fork: use"
            " multiprocessing.get_context('spawn'), joblib's default backend or threads"
        )
    with _starting:
        worker = _Worker(work, _loader())
    try:
        if not _exiting.is_set():
            worker.start()
        while not _exiting.is_set() and not worker.done.wait(_TICK_SECONDS):
            tick()
    except BaseException:
        worker.cancel()
        worker.done.wait(_GRACE_SECONDS)
        raise
    if _exiting.is_set():
        raise SystemExit("Python is exiting, so Cleave has stopped")
    worker.join()
    if worker.errors:
        raise worker.errors.pop()
    return worker.results.pop()


@functools.cache
def java(name: str) -> Any:
    """Gives a class, for use within run."""
    return jpype.JClass(name, loader=_loader())


def array(values: NDArray[Any], dtype: type[np.generic] = np.float64) -> Any:
    """Copies an array to Java in one piece."""
    kinds = {np.float64: jpype.JDouble, np.int64: jpype.JLong, np.int32: jpype.JInt, np.int8: jpype.JByte}
    return (
        jpype.JArray(kinds[dtype])(np.require(values, dtype, ["C", "A"]))
        if len(values)
        else jpype.JArray(kinds[dtype])(0)
    )


def path(place: str | os.PathLike[str]) -> Any:
    """Makes a Java path. Java keeps the working folder that it started in, so any other is spelled out."""
    return java("java.nio.file.Path").of(spelled(place))


def spelled(place: str | os.PathLike[str]) -> str:
    """Spells a path so that Java finds the file that Python would."""
    written = os.path.expanduser(place)
    unmoved = str(java("java.lang.System").getProperty("user.dir")) == os.getcwd()
    return written if unmoved else os.path.join(os.getcwd(), written)


@functools.cache
def _loader() -> Any:
    """Our jars get a loader of their own, so that they work in, and stay apart from, a JVM that others started."""
    jars = _java.class_path()
    if not jpype.isJVMStarted():
        _start()
    version = int(jpype.JClass("java.lang.Runtime").version().feature())
    if version < _java.LEAST_VERSION:
        raise _java.lacking(f"this process runs Java {version}")
    urls = [jpype.JClass("java.io.File")(str(jar)).toURI().toURL() for jar in jars]
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    return jpype.JClass("java.net.URLClassLoader")(jpype.JClass("java.net.URL")[:](urls), parent)


def _start() -> None:
    home = _java.program().parent.parent
    library = next((str(home / name) for name in _LIBRARIES if (home / name).is_file()), None)
    # -Xrs leaves Ctrl+C and other signals to Python.
    options = ["-Xrs", "--enable-native-access=ALL-UNNAMED", *_java.jvm_options(50)]
    try:
        jpype.startJVM(*options, jvmpath=library, interrupt=False)
    except (OSError, RuntimeError, ValueError) as failure:
        if os.environ.get("JAVA_OPTS"):
            raise RuntimeError(f"Java did not start ({failure}): check JAVA_OPTS, and start Python again") from None
        raise _java.lacking(f"the one in {home} did not start ({failure})") from None


def _translated(thrown: Any) -> Exception:
    if isinstance(thrown, java("java.lang.OutOfMemoryError")):
        return MemoryError("Java's heap is full: set JAVA_OPTS to a larger one, such as -Xmx8g, before the first call")
    for name, ours in _ERRORS.items():
        if isinstance(thrown, java(name)):
            return ours(str(thrown.getMessage()))
    return RuntimeError(
        f"unexpected {thrown.toString()} at {list(map(str, thrown.getStackTrace()[:1]))}; this is a fault in Cleave"
    )
