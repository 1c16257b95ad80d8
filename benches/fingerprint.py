"""Compares results across systems by their value at one point, modulo a large prime."""
import math
import random
import re
import sys

from workloads import WORD_PRIME, Problem, Terms

sys.set_int_max_str_digits(0)


def field(problem: Problem) -> int:
    return problem.modulus or WORD_PRIME


def point(problem: Problem) -> list[int]:
    rng = random.Random("fingerprint")
    return [rng.randrange(2, 2**15) for _ in problem.variables]


def of_terms(problem: Problem, terms: Terms) -> int:
    p, values = field(problem), point(problem)
    return sum(c * math.prod(pow(v, e, p) for v, e in zip(values, monomial) if e) for monomial, c in terms.items()) % p


def of_text(problem: Problem, text: str) -> int:
    """Reads an expanded polynomial with integer coefficients."""
    p, values, total = field(problem), dict(zip(problem.variables, point(problem))), 0
    for sign, term in re.findall(r"(-?) ?([^ +-]+)", text):
        product = -1 if sign else 1
        for factor in term.split("*"):
            name, _, exponent = factor.partition("^")
            product = product * (int(name) if name[0].isdigit() else pow(values[name], int(exponent or 1), p)) % p
        total += product
    return total % p
