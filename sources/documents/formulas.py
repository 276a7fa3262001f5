"""Evaluates the arithmetic that a manifest gives as a check on a column."""

import ast
import math
import operator
from collections.abc import Callable
from typing import Any

_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_FUNCTIONS = {"exp": math.exp, "ln": math.log, "log10": math.log10, "sqrt": math.sqrt}
_LONGEST = 300


def compile_formula(text: str) -> Callable[[float], float]:
    """A function of x, which gives NaN where it has no value. Raises ValueError for anything but arithmetic."""
    if len(text) > _LONGEST:
        raise ValueError(text)
    try:
        tree = _compile(ast.parse(text.strip().replace("^", "**"), mode="eval").body)
    except (SyntaxError, OverflowError) as error:
        raise ValueError(text) from error

    def evaluate(x: float) -> float:
        try:
            return tree(x)
        except (ArithmeticError, ValueError):
            return math.nan

    return evaluate


def _compile(node: ast.expr) -> Callable[[float], float]:
    function: Any
    match node:
        case ast.Constant(value=int(number) | float(number)):
            value = float(number)
            return lambda x: value
        case ast.Name(id="x"):
            return lambda x: x
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            function, arguments = _OPERATORS[type(op)], [left, right]
        case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
            function, arguments = _OPERATORS[type(op)], [operand]
        case ast.Call(ast.Name(id=name), [argument], []) if name in _FUNCTIONS:
            function, arguments = _FUNCTIONS[name], [argument]
        case _:
            raise ValueError(ast.unparse(node))
    parts = [_compile(argument) for argument in arguments]
    return lambda x: function(*(part(x) for part in parts))
