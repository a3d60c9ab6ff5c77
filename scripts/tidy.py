#!/usr/bin/env python3
"""Runs clang-tidy on the named files, with the compile commands in build/.

Nearly all of its time goes on the headers, so files with the same flags are read as one. If such a batch does not pass,
which two files with the same private name would also cause, it is halved until each file is judged alone.
"""
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

BATCH_SIZE = 10
DATABASE = Path("build/lint")
DECLARATION = re.compile(
    r"^(?:(?:class|struct|enum class) (\w+)|using enum (\S+);|[\w:\[][^=({\n]*[ &*](\w+)(?: =|[({]))", re.MULTILINE)


def read_flags() -> dict[str, str]:
    """Writes the commands again without GCC's precompiled headers, which clang cannot read."""
    commands = json.loads(Path("build/compile_commands.json").read_text())
    for entry in commands:
        entry["command"] = re.sub(r" -Winvalid-pch -include \S+cmake_pch\.hxx", "", entry["command"])
    DATABASE.mkdir(exist_ok=True)
    (DATABASE / "compile_commands.json").write_text(json.dumps(commands))
    return {entry["file"]: entry["command"].split(" -o ")[0] for entry in commands}


def names_in(file: str) -> set[str]:
    return {"".join(groups) for groups in DECLARATION.findall(Path(file).read_text())}


def batches_of(files: list[str], flags: dict[str, str]) -> list[list[str]]:
    batches: list[tuple[list[str], set[str]]] = []
    for file in files:
        names = names_in(file)
        for batch, taken in batches:
            if len(batch) < BATCH_SIZE and flags[batch[0]] == flags[file] and not names & taken:
                batch.append(file)
                taken |= names
                break
        else:
            batches.append(([file], names))
    return [batch for batch, _ in batches]


def findings_in(batch: list[str]) -> str:
    before = [f"--extra-arg=-include{file}" for file in batch[:-1]]
    done = subprocess.run(["clang-tidy", "-p", str(DATABASE), "--quiet", *before, batch[-1]],
                          capture_output=True, text=True, check=False)
    if done.returncode == 0:
        return ""
    if len(batch) == 1:
        return done.stdout or done.stderr
    half = len(batch) // 2
    return findings_in(batch[:half]) + findings_in(batch[half:])


def main() -> int:
    batches = batches_of([os.path.abspath(file) for file in sys.argv[1:]], read_flags())
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as workers:
        findings = "".join(workers.map(findings_in, reversed(batches)))
    print(findings, end="")
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())
