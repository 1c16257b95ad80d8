#!/usr/bin/env python3
"""Times eliminant beside FLINT, PARI, Singular and Giac, confirms that the values agree, and prints Markdown tables."""
import argparse
import json
import random
import subprocess
import sys
import time
from pathlib import Path
from statistics import geometric_mean

import chart
import fingerprint
import ours
import peers
import workloads
from ours import VALUE
from workloads import Problem

PARTS = ("families", "uneven", "small", "reach", "threads", "growth")
LONG_RUNS: dict[str, Problem] = {
    "int-deg2000": workloads.dense(random.Random(1), "x", 2000, 64),
    "curves-deg80": workloads.dense(random.Random(1), "xy", 80, 32),
    "curves-mod-deg160": workloads.dense(random.Random(1), "xy", 160, 60, workloads.WORD_PRIME),
    "mod-deg400000": workloads.dense(random.Random(1), "x", 400_000, 60, workloads.WORD_PRIME),
    "generic-disc-11": workloads.generic(11),
}


def row(*cells: object) -> None:
    shown = [(f"{cell:.0f}" if cell >= 100 else f"{cell:.3g}") if isinstance(cell, float) else str(cell) for cell in cells]
    print("| " + " | ".join(shown) + " |", flush=True)


def header(*titles: str) -> None:
    print()
    row(*titles)
    row(*["---"] * len(titles))


def confirm(name: str, who: str, theirs: int | None, own: int) -> None:
    if theirs != own:
        sys.exit(f"{name}: {who} has another value: {theirs}, against {own}")


def fastest_peer(name: str, problem: Problem, own: int, options: argparse.Namespace) -> tuple[str, float] | None:
    """A peer is stopped once it cannot win, with some seconds to read its input.

    Giac 1.9 gives some wrong values, and some that cannot be read. Their times count, but another peer must agree.
    """
    times: dict[str, float] = {}
    agreeing = 0
    for peer in options.peers.split(","):
        timing = peers.PEERS[peer](problem, min([options.limit, *(seconds + 2 for seconds in times.values())]))
        if timing is None:
            continue
        times[peer] = timing.seconds
        if timing.fingerprint is None:
            print(f"{name}: {peer}'s value cannot be read", file=sys.stderr)
        elif timing.fingerprint % fingerprint.field(problem) != own:
            print(f"{name}: {peer} has another value", file=sys.stderr)
        else:
            agreeing += 1
    if times and not agreeing:
        sys.exit(f"{name}: no peer confirms the value")
    return min(times.items(), key=lambda item: item[1], default=None)


def memory_share(run: ours.Run) -> float:
    """Of 100 MB plus 10 times the output."""
    return run.peak_bytes / (100e6 + 10 * run.output_bytes)


def families(options: argparse.Namespace) -> None:
    header("Problem", "Peer", "Peer, s", "Value, s", "Ratio", "AVX2 ratio", "Certified, s", "Check, s", "Ratio", "Memory")
    ratios = []
    for name in options.names or workloads.WORKLOADS:
        problem = workloads.build(name, options.seed)
        value, avx2 = ours.best(problem, *VALUE), ours.best(problem, *VALUE, "--backend", "avx2")
        proved = ours.best(problem, "--threads", "1", certified=True)
        confirm(name, "AVX2", avx2.fingerprint, value.fingerprint)
        confirm(name, "the certified run", proved.fingerprint, value.fingerprint)
        peer, seconds = fastest_peer(name, problem, value.fingerprint, options) or ("none", options.limit)
        ratios.append((name, seconds / value.seconds, seconds / avx2.seconds, seconds / proved.seconds))
        memory = f"{memory_share(value):.0%}, {memory_share(proved):.0%}"
        row(name, peer, seconds, value.seconds, *ratios[-1][1:3], proved.seconds, proved.check_seconds, ratios[-1][3], memory)
    means = [geometric_mean(column) for column in list(zip(*ratios))[1:]]
    row("Geometric mean", "", "", "", means[0], means[1], "", "", means[2], "")
    if options.chart:
        options.chart.write_text(chart.draw([(name, value, proved) for name, value, _, proved in ratios]))


def uneven(options: argparse.Namespace) -> None:
    header("Problem", "FLINT, s", "Value, s", "Ratio")
    for name in workloads.UNEVEN:
        problem = workloads.build(name, options.seed)
        value, runs = ours.best(problem, *VALUE), [peers.run_flint(problem, options.limit) for _ in range(3)]
        for timing in filter(None, runs):
            confirm(name, "FLINT", timing.fingerprint, value.fingerprint)
        seconds = min((timing.seconds for timing in runs if timing), default=options.limit)
        over = "" if any(runs) else "over "
        row(name, f"{over}{seconds:.3g}", value.seconds, f"{over}{seconds / value.seconds:.3g}")


def small(options: argparse.Namespace) -> None:
    """The mean over 1,000 different problems in one fresh process, so that any set-up is counted."""
    header("Variables", "Degree", "FLINT, µs", "Value, µs", "Ratio")
    for variables, degree in [(variables, degree) for variables in ("xy", "xyz") for degree in range(2, 7)]:
        rng = random.Random(options.seed)
        problems = [workloads.dense(rng, variables, degree, 8) for _ in range(1000)]
        requests = "".join(json.dumps({"args": ["resultant", "--var", "x", "--no-certificate", *p.lines()]}) + "\n" for p in problems)
        done = subprocess.run([ours.BINARY, "batch"], input=requests, capture_output=True, text=True, check=True)
        answers, pairs = [json.loads(line) for line in done.stdout.splitlines()], [peers.flint_polys(p) for p in problems]
        start = time.perf_counter()
        values = [f.resultant(g, "x") for f, g in pairs]
        theirs, own = time.perf_counter() - start, sum(answer["seconds"]["compute"] for answer in answers)
        for problem, value, answer in zip(problems, values, answers, strict=True):
            confirm("a small problem", "FLINT", *(fingerprint.of_text(problem, text) for text in (str(value), answer["result"])))
        row(len(variables), degree, 1000 * theirs, 1000 * own, theirs / own)


def reach(_: argparse.Namespace) -> None:
    header("Problem", "Value, s", "Peak, MB", "Memory")
    for name in workloads.REACH:
        run = ours.run(workloads.build(name), *VALUE)
        row(name, run.seconds, run.peak_bytes / 1e6, f"{memory_share(run):.0%}")


def threads(options: argparse.Namespace) -> None:
    header("Problem", "One thread, s", "Two threads, s", "Ratio")
    for name, problem in ({name: workloads.build(name, options.seed) for name in workloads.WORKLOADS} | LONG_RUNS).items():
        if ours.run(problem, *VALUE).seconds > 0.5:
            # In turns, so that a busy moment does not fall on one side.
            turns = [[ours.run(problem, "--no-certificate", "--threads", count) for count in "12"] for _ in range(3)]
            one, two = (min(runs, key=lambda run: run.seconds) for runs in zip(*turns))
            confirm(name, "two threads", two.fingerprint, one.fingerprint)
            row(name, one.seconds, two.seconds, one.seconds / two.seconds)


def growth(options: argparse.Namespace) -> None:
    header("Family", "Input grows by", "Time grows by", "Peak, MB")
    sizes = {
        "degree, modulo a word": [("x", degree, 60, workloads.WORD_PRIME) for degree in (50_000, 500_000)],
        "degree, integers": [("x", degree, 64, 0) for degree in (300, 3000)],
        "height, integers": [("x", 30, bits, 0) for bits in (10_000, 100_000)],
        "degree, curves": [("xy", degree, 32, 0) for degree in (20, 66)],
    }
    for family, shapes in sizes.items():
        problems = [workloads.dense(random.Random(options.seed), *shape) for shape in shapes]
        (short, long), (before, after) = (len(p.lines()[0]) for p in problems), (ours.best(p, *VALUE) for p in problems)
        row(family, long / short, after.seconds / before.seconds, f"{before.peak_bytes / 1e6:.0f} to {after.peak_bytes / 1e6:.0f}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="some of the families [default: all]")
    parser.add_argument("--parts", default=",".join(PARTS), help="the tables to print [default: %(default)s]")
    parser.add_argument("--peers", default=",".join(peers.PEERS), help="[default: %(default)s]")
    parser.add_argument("--limit", type=float, default=30.0, help="seconds for one peer on one problem")
    parser.add_argument("--seed", type=int, default=1, help="another seed gives other coefficients")
    parser.add_argument("--chart", type=Path, help="where to draw the families' ratios, as SVG")
    arguments = parser.parse_args()
    ours.build()
    for part in (families, uneven, small, reach, threads, growth):
        if part.__name__ in arguments.parts.split(","):
            part(arguments)
