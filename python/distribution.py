"""
Builds the program for a system, and packs it three ways: alone, in a wheel, and in the QGIS plugin.

usage: distribution.py DIR [SYSTEM...]

A SYSTEM is a .NET runtime identifier, such as win-x64. The default is this machine's.

This is also the package's build backend (PEP 517). It builds the program with the .NET SDK, unless the environment
variable ROAP_PROGRAM names one that has been built for this machine.
"""
from __future__ import annotations

import base64
import hashlib
import io
import os
import platform
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent

#: In a source distribution, the C# is inside this folder.
ROOT = HERE if (HERE / "src").is_dir() else HERE.parent

VERSION = re.findall("<Version>(.*)</Version>", (ROOT / "Directory.Build.props").read_text("utf-8"))[0]
SUMMARY = "Finds the new link, and the site for a facility, that make the trips on a network shortest."

#: The wheel's platform for each system.
PLATFORMS = {
    "win-x64": "win_amd64",
    "win-arm64": "win_arm64",
    "osx-x64": "macosx_12_0_x86_64",
    "osx-arm64": "macosx_12_0_arm64",
    "linux-x64": "linux_x86_64",
    "linux-arm64": "linux_aarch64",
}

METADATA = f"""Metadata-Version: 2.1
Name: roap
Version: {VERSION}
Summary: {SUMMARY}
License: MIT
Classifier: Typing :: Typed
Requires-Python: >=3.9
Provides-Extra: geo
Requires-Dist: geopandas>=0.12; extra == "geo"
"""

PLUGIN_METADATA = f"""[general]
name=Roap
version={VERSION}
description={SUMMARY}
about=Adds Roap to the Processing Toolbox. The program that does the work is inside the plugin.
author=The Roap contributors
qgisMinimumVersion=3.22
hasProcessingProvider=yes
category=Analysis
tags=network,accessibility,openstreetmap,facility location
"""

Files = dict[str, bytes]


def this_system() -> str:
    """This machine's runtime identifier."""
    name = {"Windows": "win", "Darwin": "osx"}.get(platform.system(), "linux")
    machine = platform.machine().lower()
    system = f"{name}-{ {'amd64': 'x64', 'x86_64': 'x64', 'aarch64': 'arm64'}.get(machine, machine)}"
    if system not in PLATFORMS:
        sys.exit(f"Roap is built for {', '.join(PLATFORMS)}, and this machine is {system}.")
    return system


def build_program(system: str, *options: str) -> Files:
    """The program, with any library that it needs beside it. It is native code where this machine can compile that."""
    name = "roap.exe" if system.startswith("win") else "roap"
    is_here = system == this_system()
    if is_here and (built := os.environ.get("ROAP_PROGRAM")):
        return {name: Path(built).read_bytes(), **_read(Path(built).parent, "*e_sqlite3.*")}
    if shutil.which("dotnet") is None:
        sys.exit("Building Roap from its source needs the .NET 10 SDK. Install that, or a wheel that is built already.")
    is_native = is_here and os.name != "nt" and any(map(shutil.which, ("clang", "gcc")))
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["dotnet", "publish", "src/Roap.Cli", "-c", "Release", "-r", system, "-o", folder, "-v", "quiet",
                        *options, *([] if is_native else ["-p:SingleFile=true"])], cwd=ROOT, check=True)
        return {name if path.name in ("Roap.Cli", "Roap.Cli.exe") else path.name: path.read_bytes()
                for path in Path(folder).iterdir() if path.is_file() and path.suffix not in (".pdb", ".dbg", ".xml")}


def write_archive(folder: Path, system: str, program: Files) -> Path:
    """The program alone, as a zip for Windows, and else as a tar."""
    stem = f"roap-{VERSION}-{system}"
    files = {f"{stem}/{name}": content for name, content in {**program, "LICENSE": _license()}.items()}
    return _zip(folder / f"{stem}.zip", files) if system.startswith("win") else _tar(folder / f"{stem}.tar.gz", files)


def write_wheel(folder: Path, system: str, program: Files) -> Path:
    """The Python package."""
    tag, info = f"py3-none-{PLATFORMS[system]}", f"roap-{VERSION}.dist-info"
    about = {
        "METADATA": METADATA.encode(),
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: roap\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
        "entry_points.txt": b"[console_scripts]\nroap = roap.__main__:main\n",
        "LICENSE": _license(),
    }
    files = {**_package(program), **{f"{info}/{name}": content for name, content in about.items()}}

    def record(name: str, content: bytes) -> str:
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        return f"{name},sha256={digest},{len(content)}\n"

    files[f"{info}/RECORD"] = ("".join(record(*file) for file in files.items()) + f"{info}/RECORD,,\n").encode()
    return _zip(folder / f"roap-{VERSION}-{tag}.whl", files)


def write_plugin(folder: Path, system: str, program: Files) -> Path:
    """The same package, with what QGIS needs to install it."""
    about = {"roap/metadata.txt": PLUGIN_METADATA.encode(), "roap/LICENSE": _license()}
    return _zip(folder / f"roap-qgis-{VERSION}-{system}.zip", {**_package(program), **about})


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """The hook that pip calls."""
    # pip reads this process's output to its end, which a build server that lives on could put off.
    system = this_system()
    return write_wheel(Path(wheel_directory), system, build_program(system, "--disable-build-servers")).name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The hook for a source distribution, which has the C# too."""
    files = {**_read(HERE, "roap/**/*.py", "roap/py.typed", "*.py", "*.toml"),
             **_read(ROOT, "src/**/*", "*.props", "global.json", ".editorconfig", "LICENSE", "README.md"),
             "PKG-INFO": METADATA.encode()}
    stem = f"roap-{VERSION}"
    return _tar(Path(sdist_directory, f"{stem}.tar.gz"), {f"{stem}/{name}": files[name] for name in files}).name


def _package(program: Files) -> Files:
    return {**_read(HERE, "roap/**/*.py", "roap/py.typed"), **{f"roap/bin/{name}": program[name] for name in program}}


def _license() -> bytes:
    return (ROOT / "LICENSE").read_bytes()


def _read(folder: Path, *patterns: str) -> Files:
    return {path.relative_to(folder).as_posix(): path.read_bytes()
            for pattern in patterns for path in sorted(folder.glob(pattern)) if path.is_file()}


def _mode(name: str) -> int:
    return 0o755 if name.endswith(("/roap", "/roap.exe")) else 0o644


def _zip(path: Path, files: Files) -> Path:
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, (0o100000 | _mode(name)) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path


def _tar(path: Path, files: Files) -> Path:
    with tarfile.open(path, "w:gz", compresslevel=6) as archive:
        for name, content in files.items():
            entry = tarfile.TarInfo(name)
            entry.size, entry.mode, entry.mtime = len(content), _mode(name), int(path.stat().st_mtime)
            archive.addfile(entry, io.BytesIO(content))
    return path


def main(folder: Path, systems: list[str]) -> None:
    """Leaves the three files of each system, each with its checksum as sha256sum writes it."""
    if unknown := [system for system in systems if system not in PLATFORMS]:
        sys.exit(f"There is no build for {unknown[0]}. Use one of {', '.join(PLATFORMS)}.")
    folder.mkdir(parents=True, exist_ok=True)
    for system in dict.fromkeys(systems or [this_system()]):
        program = build_program(system)
        for write in write_archive, write_wheel, write_plugin:
            path = write(folder, system, program)
            checksum = hashlib.sha256(path.read_bytes()).hexdigest()
            Path(f"{path}.sha256").write_bytes(f"{checksum}  {path.name}\n".encode())


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
