"""Builds the jars with Maven, and puts them in the wheel or the source distribution."""

import runpy
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Jars(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        here = Path(self.root)
        if (here / "src/cleave/lib").is_dir():
            return  # A source distribution has its jars.
        if not (here.parent / "engine/pom.xml").is_file():
            raise RuntimeError(f"the Java sources are not beside {here}: install from a whole checkout")
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("found no mvn on the PATH: install Maven 3.8 and JDK 17 or later, or install a wheel")
        java = runpy.run_path(str(here / "src/cleave/_java.py"))["program"]()
        lib = here / "target/wheel/lib"
        shutil.rmtree(lib, ignore_errors=True)
        options = "--batch-mode --quiet -Dquick -Dmaven.test.skip=true -Dbuild.folder=target/wheel -pl python -am"
        subprocess.run([maven, *options.split(), "package"], cwd=here.parent, check=True)
        subprocess.run([java, "-cp", lib / "*", "dev.cleave.python.Keywords", lib], check=True)
        if version != "editable":
            package = "cleave" if self.target_name == "wheel" else "src/cleave"
            build_data["force_include"][str(lib)] = f"{package}/lib"
            build_data["force_include"][str(here.parent / "LICENSE")] = f"{package}/LICENSE"
