#!/usr/bin/env python3
"""Times systems of equations beside Singular, and confirms that both give the same polynomial.

Each time is the least wall-clock time of a whole process. Singular is timed by two routes, and the quicker counts.
It is told the separating form that eliminant found, and it computes no real solutions.
"""

import argparse
import itertools
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Problem:
    """With as many equations as unknowns it is solved. With one more, the unknowns are eliminated."""

    unknowns: list[str]
    parameters: list[str]
    equations: list[str]


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str


def katsura(n: int) -> Problem:
    """In n + 1 unknowns, with 2^n solutions."""
    x = [f"x{i}" for i in range(n + 1)]
    span = range(-n, n + 1)
    sums = [" + ".join(f"{x[abs(i)]}*{x[abs(m - i)]}" for i in span if abs(m - i) <= n) + f" - {x[m]}" for m in range(n)]
    return Problem(x, [], [" + ".join(x[abs(i)] for i in span) + " - 1", *sums])


def cyclic(n: int) -> Problem:
    x = [f"x{i}" for i in range(n)]
    sums = [" + ".join("*".join(x[(i + j) % n] for j in range(length)) for i in range(n)) for length in range(1, n)]
    return Problem(x, [], [*sums, "*".join(x) + " - 1"])


def dense(rng: random.Random, variables: str, each: int, total: int) -> str:
    """Coefficients of 8 bits on every monomial within the two degrees."""
    monomials = [e for e in itertools.product(range(each + 1), repeat=len(variables)) if sum(e) <= total]
    terms = ["*".join([str(rng.randrange(1, 256)), *(f"{v}^{i}" for v, i in zip(variables, e) if i)]) for e in monomials]
    return "".join(rng.choice((" + ", " - ")) + term for term in terms).removeprefix(" + ").strip()


def problems(seed: int) -> dict[str, Problem]:
    rng = random.Random(seed)
    return {
        "katsura-5": katsura(5),
        "katsura-6": katsura(6),
        "cyclic-5": cyclic(5),
        "biquadratic-patch": Problem(["u", "v"], list("xyz"), [f"{c} - ({dense(rng, 'uv', 2, 4)})" for c in "xyz"]),
        "three-quartics": Problem(["x", "y"], ["t"], [dense(rng, "xyt", 4, 4) for _ in range(3)]),
    }


def run(command: list[str], repeats: int, patience: int) -> Run | None:
    """The quickest of several runs. Gives None past the time limit, and raises on any other failure."""
    runs = []
    for _ in range(repeats):
        with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
            start = time.perf_counter()
            limited = ["timeout", str(patience), *command]
            process = subprocess.Popen(limited, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
            _, status, usage = os.wait4(process.pid, 0)
            seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
            output.seek(0)
            errors.seek(0)
            if process.returncode == 124:
                return None
            if process.returncode:
                raise RuntimeError(f"{command[0]} ended with status {process.returncode}: {errors.read()[:300]}")
            runs.append(Run(seconds, usage.ru_maxrss / 1024, output.read()))
    return min(runs, key=lambda done: done.seconds)


def singular_routes(problem: Problem, answer: dict[str, str]) -> dict[str, str]:
    """Scripts that leave the polynomial in `theirs`."""
    solving = len(problem.equations) == len(problem.unknowns)
    kept = [answer["variable"]] if solving else problem.parameters
    equations = problem.equations + ([f"{kept[0]} - ({answer['form']})"] if solving else [])
    names = ",".join(problem.unknowns + kept)
    start = f"option(redSB); ring r = 0, ({names}), dp; ideal i = {','.join(equations)};"
    product = "*".join(problem.unknowns)
    if solving:
        lex = f"ring s = 0, ({names}), lp; poly theirs = fglm(r, i)[1];"
        return {"fglm": f"{start} i = std(i); {lex}", "finduni": f"{start} poly theirs = finduni(std(i))[{len(equations)}];"}
    hilbert = (
        f"ring s = 0, ({names},h), dp; ideal j = homog(imap(r, i), h);"
        f"ideal e = subst(eliminate(j, {product}, hilb(std(j), 1)), h, 1); poly theirs = std(e)[1];"
    )
    return {"eliminate": f"{start} poly theirs = eliminate(i, {product})[1];", "hilbert": f"{start} {hilbert}"}


def measure(problem: Problem, options: argparse.Namespace, folder: Path) -> tuple[list[str], bool]:
    """A row of the table, and whether the values were seen to differ."""
    command = "solve" if len(problem.equations) == len(problem.unknowns) else "eliminate"
    ours = [options.binary, command, "--vars", ",".join(problem.unknowns), *problem.equations]
    ours += ["--format", "json", "--threads", "1", "--irreducibility", "off"]
    certificate, script = folder / "certificate.ron", folder / "script.sing"
    value = run([*ours, "--no-certificate"], options.repeats, options.patience)
    certified = run([*ours, "--certificate", str(certificate)], 1, options.patience)
    if value is None or certified is None:
        return [f"over {options.patience}", *[""] * 5], True
    answer, theirs = json.loads(value.output), {}
    for route, text in singular_routes(problem, answer).items():
        script.write_text(f"{text} poly ours = {answer['result']}; ours*leadcoef(theirs) == theirs*leadcoef(ours); quit;")
        if done := run([options.singular, "-q", str(script)], options.repeats, options.patience):
            theirs[route] = done
    same = json.loads(certified.output)["result"] == answer["result"]
    differ = not same or any(done.output.split()[-1:] != ["1"] for done in theirs.values())
    best = min(theirs, key=lambda route: theirs[route].seconds, default=None)
    return [
        f"{value.seconds:.3f}",
        f"{theirs[best].seconds:.3f} ({best})" if best else f"over {options.patience}",
        f"{certified.seconds:.2f}",
        f"{certified.megabytes:.0f}",
        f"{certificate.stat().st_size / 1e6:.2f}",
        "NO" if differ else "yes" if theirs else "not compared",
    ], differ


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", help="a release build of eliminant")
    parser.add_argument("--singular", default="Singular")
    parser.add_argument("--only", nargs="+", choices=list(problems(0)))
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--patience", type=int, default=60, help="seconds for one run")
    parser.add_argument("--seed", type=int, default=1888)
    options = parser.parse_args()
    print("| Problem | Value, s | Singular, s | Certified and checked, s | Memory, MB | Certificate, MB | Same value |")
    print("| --- " * 7 + "|")
    failed = False
    with tempfile.TemporaryDirectory() as folder:
        for name, problem in problems(options.seed).items():
            if name in (options.only or [name]):
                row, differ = measure(problem, options, Path(folder))
                print("| " + " | ".join([name, *row]) + " |", flush=True)
                failed |= differ
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
