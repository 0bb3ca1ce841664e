"""Serves Python functions as solvers for Pencilmark. Needs only NumPy.

A solver names the input fields that it wants as its parameters, and returns the output fields as a dict:

    provider = Provider("mine")

    @provider.solver("standard-eigen")
    def eig(A):
        values, vectors = numpy.linalg.eig(A)
        return {"eigenvalues": values, "vectors": vectors}

    provider.serve()

It may also ask for `tolerance` and `tags`, and return `iterations`, `evaluations` and `message`. A field that a case
can leave out needs a default. To give no solution, raise GaveUp, NoSolution or Unsupported. An expression arrives as
a function: see Expression.
"""

from __future__ import annotations

import copy
import inspect
import json
import os
import re
import sys
import time
import traceback
from dataclasses import dataclass
from typing import Any, Callable, Dict, NamedTuple, TypeVar

import numpy as np
import numpy.typing as npt

Array = npt.NDArray[Any]
Fields = Dict[str, Any]
Function = TypeVar("Function", bound=Callable[..., Fields])

_BESIDE_OUTPUT = ("iterations", "evaluations", "message")


class _Unsolved(Exception):
    status: str

    def __init__(self, message: str = "", **fields: Any) -> None:
        super().__init__(message)
        self.fields = {"message": message, **fields}


class GaveUp(_Unsolved):
    """No convergence, a breakdown, or no budget left."""

    status = "gave-up"


class NoSolution(_Unsolved):
    """There is no solution. Keywords are the fields of the certificate, as in NoSolution(y=y)."""

    status = "no-solution"


class Unsupported(_Unsolved):
    """The problem is outside what the solver handles."""

    status = "unsupported"


class _Operation(NamedTuple):
    binding: int
    operands: int
    apply: Callable[..., Any]


_OPERATIONS = {
    "(": _Operation(0, 1, np.positive),
    "+": _Operation(1, 2, np.add),
    "-": _Operation(1, 2, np.subtract),
    "*": _Operation(2, 2, np.multiply),
    "/": _Operation(2, 2, np.divide),
    "negate": _Operation(3, 1, np.negative),
    "^": _Operation(4, 2, np.power),
    "sin": _Operation(5, 1, np.sin),
    "cos": _Operation(5, 1, np.cos),
    "exp": _Operation(5, 1, np.exp),
    "log": _Operation(5, 1, np.log),
    "sqrt": _Operation(5, 1, np.sqrt),
    "abs": _Operation(5, 1, np.abs),
    "min": _Operation(5, 2, np.minimum),
    "max": _Operation(5, 2, np.maximum),
}
_TOKEN = re.compile(r"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[A-Za-z]+|\S")


class Expression:
    """An expression of Pencilmark's grammar as a function: f(t), f(x) or f(x, t), of numbers or of arrays.

    The text is turned once into a postfix program over a fixed table of operations. It is never run as code.
    """

    def __init__(self, text: str) -> None:
        self._text = text
        self._program = _postfix(_TOKEN.findall(text))
        self._uses_both = "x" in self._program and "t" in self._program

    def __call__(self, x: npt.ArrayLike, t: npt.ArrayLike | None = None) -> Any:
        if t is None and self._uses_both:
            raise TypeError(f"{self._text} needs both x and t")
        variables = {"x": np.asarray(x, dtype=float), "t": np.asarray(x if t is None else t, dtype=float)}
        stack: list[Any] = []
        for step in self._program:
            if isinstance(step, _Operation):
                stack[-step.operands:] = [step.apply(*stack[-step.operands:])]
            else:
                stack.append(variables[step] if isinstance(step, str) else step)
        return stack[0] + np.zeros(np.broadcast(*variables.values()).shape)

    def __deepcopy__(self, memo: dict[int, Any]) -> Expression:
        return self

    def __repr__(self) -> str:
        return self._text


def _postfix(tokens: list[str]) -> list[_Operation | str | float]:
    """Dijkstra's shunting yard, for tokens that Pencilmark has found to be in its grammar."""
    program: list[_Operation | str | float] = []
    pending: list[_Operation] = []
    wants_operand = True
    for token in tokens:
        if not wants_operand:
            # An operator, a comma or a closing parenthesis first completes all that binds at least as tightly.
            least = 1 if token in (",", ")") else _operation(token).binding + (token == "^")
            while pending and pending[-1].binding >= least:
                program.append(pending.pop())
            if token == ")":
                pending.pop()
            elif token != ",":
                pending.append(_operation(token))
            wants_operand = token != ")"
        elif token in ("x", "t", "pi") or token[0] in "0123456789.":
            program.append(token if token in ("x", "t") else np.pi if token == "pi" else float(token))
            wants_operand = False
        elif token != "+":
            pending.append(_operation("negate" if token == "-" else token))
    return [*program, *reversed(pending)]


def _operation(name: str) -> _Operation:
    if name not in _OPERATIONS:
        raise ValueError(f"an expression cannot hold '{name}'")
    return _OPERATIONS[name]


@dataclass(frozen=True)
class _Solver:
    declaration: Fields
    function: Callable[..., Fields]

    def arguments(self, request: Fields) -> Fields:
        fields = _decode(request["input"], request["types"])
        fields.update({name: request[name] for name in ("tolerance", "tags") if name in request})
        parameters = inspect.signature(self.function).parameters
        if any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters.values()):
            return dict(fields)
        return {name: value for name, value in fields.items() if name in parameters}

    def answer(self, request: Fields) -> Fields:
        """Solves as often as asked, each time on a fresh copy that is made outside the timed region."""
        arguments = self.arguments(request)
        seconds = []
        for _ in range(request.get("repeat", 1)):
            fresh = copy.deepcopy(arguments)
            start = time.perf_counter()
            try:
                status, fields = "solved", self.function(**fresh)
            except _Unsolved as unsolved:
                status, fields = unsolved.status, unsolved.fields
            seconds.append(time.perf_counter() - start)
        if not isinstance(fields, dict):
            return {"malformed": f"the solver must return a dict of output fields, not {type(fields).__name__}"}
        output = {name: value for name, value in fields.items() if name not in _BESIDE_OUTPUT}
        beside = {name: fields[name] for name in _BESIDE_OUTPUT if name in fields}
        return {"status": status, "output": output, "seconds": seconds, **beside}


class Provider:
    """A named set of solvers."""

    def __init__(self, name: str, version: str = "") -> None:
        self._hello = {"protocol": 1, "name": name, "version": version, "types": True}
        self._solvers: dict[tuple[str, str], _Solver] = {}

    def solver(
        self,
        kind: str,
        id: str | None = None,
        *,
        accepts: str = "all",
        must_solve: str = "all",
        preserves_structure: bool = False,
        sparse: bool = False,
    ) -> Callable[[Function], Function]:
        """Registers a function, by default under its own name. With `sparse`, it may get SciPy's sparse matrices."""

        def register(function: Function) -> Function:
            name = id or function.__name__.replace("_", "-")
            if (kind, name) in self._solvers:
                raise ValueError(f"there are two solvers of {kind} called {name}")
            promises = {"accepts": accepts, "mustSolve": must_solve, "preservesStructure": preserves_structure}
            self._solvers[kind, name] = _Solver({"id": name, "kind": kind, "sparse": sparse, **promises}, function)
            return function

        return register

    def serve(self) -> None:
        """Answers requests until the input closes. From here on, all that is printed goes to the log."""
        sys.stdout.flush()
        with os.fdopen(os.dup(1), "w", encoding="utf-8") as replies:
            os.dup2(2, 1)
            for line in sys.stdin.buffer:
                try:
                    reply = json.dumps(self._reply(json.loads(line)), default=_encode)
                except Exception as error:
                    place = traceback.extract_tb(error.__traceback__)[-1]
                    where = f"{os.path.basename(place.filename)}:{place.lineno}"
                    reply = json.dumps({"error": f"{type(error).__name__}: {error} at {where}"})
                replies.write(f"\n@@ {reply}\n")
                replies.flush()

    def _reply(self, request: Fields) -> Fields:
        if request["op"] == "hello":
            return {**self._hello, "solvers": [solver.declaration for solver in self._solvers.values()]}
        return self._solvers[request["kind"], request["solver"]].answer(request)


def _decode(value: Any, kind: Any) -> Any:
    """A JSON value as a native one, by the type that the request gives for it."""
    if isinstance(kind, list):
        return [_decode(element, kind[0]) for element in value]
    if isinstance(kind, dict) and isinstance(value, dict):
        return {name: _decode(field, kind[name]) for name, field in value.items()}
    if kind == "expression":
        return Expression(value)
    if kind == "matrix":
        return _matrix(value)
    if kind in ("vector", "complex-vector"):
        return _numbers(value)
    if kind in ("real", "complex"):
        return _numbers(value).item()
    return np.array(value, dtype=int) if kind == "integers" else value


def _numbers(value: Any) -> Array:
    if not isinstance(value, dict):
        return np.array(value, dtype=float)
    numbers = _numbers(value["re"]).astype(complex)
    numbers.imag = _numbers(value["im"])
    return numbers


def _matrix(value: Any) -> Any:
    if isinstance(value, dict) and "rows" in value:
        from scipy.sparse import csc_matrix

        return csc_matrix((_numbers(value["v"]), (value["i"], value["j"])), shape=(value["rows"], value["cols"]))
    return _numbers(value) if value else np.zeros((0, 0))


def _encode(value: Any) -> Any:
    """What json cannot write by itself."""
    if hasattr(value, "tocoo"):
        entries = value.tocoo()
        return {"rows": value.shape[0], "cols": value.shape[1], "i": entries.row, "j": entries.col, "v": entries.data}
    array = np.asarray(value)
    if array.dtype.kind == "c":
        return {"re": array.real, "im": array.imag}
    if array.dtype.kind not in "biuf":
        raise TypeError(f"a {type(value).__name__} cannot be part of an answer")
    return (array.astype(float) if array.dtype.kind == "f" else array).tolist()
