"""Runs FLINT, PARI, Singular and Giac on a problem, each on one thread.

Only the resultant call is timed, without parsing or printing. Needs python-flint and Debian's pari-gp, singular and xcas.
"""
import multiprocessing
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import flint
from fingerprint import field, of_terms, point
from workloads import Problem, Terms


@dataclass(frozen=True)
class Timing:
    """There is no fingerprint if the peer's value is unreadable."""

    seconds: float
    fingerprint: int | None


def flint_polys(problem: Problem) -> list[Any]:
    p, names = problem.modulus, problem.variables
    if len(names) == 1:
        lists = [[terms.get((i,), 0) for i in range(max(terms)[0] + 1)] for terms in problem.polys]
        return [flint.nmod_poly([c % p for c in cs], p) if p else flint.fmpz_poly(cs) for cs in lists]
    if not p:
        return [flint.fmpz_mpoly_ctx.get(names, "lex").from_dict(terms) for terms in problem.polys]
    kind: Any = flint.nmod_mpoly_ctx if p < 2**64 else flint.fmpz_mod_mpoly_ctx
    context = kind.get(names, ordering="lex", modulus=p)
    return [context.from_dict({e: c % p for e, c in terms.items()}) for terms in problem.polys]


def flint_child(problem: Problem, answer: Connection) -> None:
    f, *rest = flint_polys(problem)
    variable = ["x"] if len(problem.variables) > 1 else []
    start = time.perf_counter()
    value = f.resultant(*rest, *variable) if rest else f.discriminant(*variable)
    answer.send(time.perf_counter() - start)
    terms: Terms = {tuple(map(int, e)): int(c) for e, c in value.terms()} if variable else {(0,): int(value)}
    answer.send(of_terms(problem, terms))


def run_flint(problem: Problem, limit: float) -> Timing | None:
    receiver, sender = multiprocessing.Pipe(duplex=False)
    child = multiprocessing.Process(target=flint_child, args=(problem, sender))
    child.start()
    timing = Timing(receiver.recv(), receiver.recv()) if receiver.poll(limit) else None
    child.kill()
    child.join()
    return timing


def run_script(command: list[str], script: str, limit: float) -> Timing | None:
    """Runs a script that prints `MS milliseconds` and `VALUE integer`."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "script").write_text(script)
        try:
            done = subprocess.run(
                [*command, "script"], check=False, cwd=folder, input="", capture_output=True, text=True, timeout=limit
            )
        except subprocess.TimeoutExpired:
            return None
    output = f"{done.stdout}\n{done.stderr}"
    seconds, value = (re.search(rf"^{key}[ ,:]*(-?[\d.]+)$", output, re.MULTILINE) for key in ("MS", "VALUE"))
    if not seconds:
        print(f"{command[0]} ended without a time: {output[-200:].strip()}", file=sys.stderr)
        return None
    return Timing(float(seconds[1]) / 1000, int(value[1]) if value else None)


def as_discriminant(problem: Problem, timing: Timing | None) -> Timing | None:
    """Turns the value of Res(f, f') into that of the discriminant, if that is what the problem asks for."""
    if timing is None or timing.fingerprint is None or len(problem.polys) == 2:
        return timing
    m = max(problem.polys[0])[0]
    lead = of_terms(problem, {(0, *e[1:]): c for e, c in problem.polys[0].items() if e[0] == m})
    value = (-1) ** (m * (m - 1) // 2) * timing.fingerprint * pow(lead, -1, field(problem))
    return Timing(timing.seconds, value % field(problem))


def run_pari(problem: Problem, limit: float) -> Timing | None:
    def literal(terms: Terms, line: str) -> str:
        if len(problem.variables) == 1:
            return f"Polrev({[terms.get((i,), 0) for i in range(max(terms)[0] + 1)]})"
        return "vecsum([" + line.replace(" + ", ",").replace(" - ", ",-") + "])"

    scale, names = f"*Mod(1,{problem.modulus})" if problem.modulus else "", f"[{','.join(problem.variables)}]"
    script = f"{names};\n"
    for name, terms, line in zip("fg", problem.polys, problem.lines()):
        script += f"{name}={literal(terms, line)}{scale};\n"
    call = "polresultant(f,g,x)" if len(problem.polys) == 2 else "poldisc(f,x)"
    script += f'start=getwalltime(); r={call}; print("MS ",getwalltime()-start);\n'
    script += f'o=Mod(1,{field(problem)}); print("VALUE ",lift(o*substvec(r,{names},o*{point(problem)})));\nquit\n'
    return run_script(["gp", "-qf", "-s", "4G", "--default", "nbthreads=1"], script, limit)


def second_polynomial(problem: Problem) -> str:
    return problem.lines()[1] if len(problem.polys) == 2 else "diff(f,x)"


def run_singular(problem: Problem, limit: float) -> Timing | None:
    if problem.modulus >= 2**29 or len(problem.variables) == 1:
        return None
    values = ",".join(f"{name},{value}" for name, value in zip(problem.variables, point(problem)))
    script = (
        f'system("--ticks-per-sec",1000); ring r={problem.modulus},({",".join(problem.variables)}),lp;\n'
        f"poly f={problem.lines()[0]};\npoly g={second_polynomial(problem)};\n"
        'int start=rtimer; poly h=resultant(f,g,x); print("MS "+string(rtimer-start));\n'
        f'print("VALUE "+string(bigint(leadcoef(subst(h,{values}))) mod {field(problem)})); quit;\n'
    )
    return as_discriminant(problem, run_script(["Singular", "-q"], script, limit))


def run_giac(problem: Problem, limit: float) -> Timing | None:
    if problem.modulus:
        return None
    script = (
        f"threads:=1:;\nproba_epsilon:=0:;\nf:={problem.lines()[0]}:;\ng:={second_polynomial(problem)}:;\n"
        'start:=time():; r:=resultant(f,g,x):; print("MS "+round(1000*(time()-start))):;\n'
        f'print("VALUE "+irem(subst(r,[{",".join(problem.variables)}],{point(problem)}),{field(problem)})):;\n'
    )
    return as_discriminant(problem, run_script(["giac"], script, limit))


PEERS: dict[str, Callable[[Problem, float], Timing | None]] = {
    "FLINT": run_flint,
    "PARI": run_pari,
    "Singular": run_singular,
    "Giac": run_giac,
}
