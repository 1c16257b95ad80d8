"""Runs the eliminant command on a problem."""
import json
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from fingerprint import of_text
from workloads import Problem

ROOT = Path(__file__).resolve().parent.parent
BINARY = ROOT / "target" / "release" / "eliminant"
VALUE = ("--no-certificate", "--threads", "1")


@dataclass(frozen=True)
class Run:
    """Seconds exclude reading and printing. The output is the result's text, and any certificate."""

    seconds: float
    check_seconds: float
    fingerprint: int
    peak_bytes: int
    output_bytes: int


def build() -> None:
    subprocess.run(["cargo", "build", "--quiet", "--release"], cwd=ROOT, check=True)


def run(problem: Problem, *flags: str, certified: bool = False) -> Run:
    with tempfile.TemporaryDirectory() as name:
        source, certificate, peak = (Path(name, file) for file in ("input.txt", "certificate.ron", "peak"))
        source.write_text("\n".join(problem.lines()) + "\n")
        command = [str(BINARY), "resultant" if len(problem.polys) == 2 else "discriminant", "--var", "x", *flags]
        command += ["--input", str(source), "--format", "json", *(["--mod", str(problem.modulus)] * bool(problem.modulus))]
        command += ["--irreducibility", "off", "--certificate", str(certificate)] * certified
        done = subprocess.run(["time", "-f", "%M", "-o", str(peak), *command], check=False, capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(done.stderr)
        answer = json.loads(done.stdout)
        compute, check = answer["seconds"]["compute"], answer["seconds"].get("check") or 0.0
        size = len(answer["result"]) + (certificate.stat().st_size if certified else 0)
        return Run(compute + check, check, of_text(problem, answer["result"]), 1024 * int(peak.read_text()), size)


def best(problem: Problem, *flags: str, certified: bool = False) -> Run:
    """The fastest of three runs, or the only one if it takes over a second."""
    runs = [run(problem, *flags, certified=certified)]
    runs += [run(problem, *flags, certified=certified) for _ in range(2 * (runs[0].seconds < 1))]
    return min(runs, key=lambda each: each.seconds)
