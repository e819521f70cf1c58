"""Every small change of a Python source that a few fixed rules allow. The rules know nothing of its purpose."""

import ast
import copy
from dataclasses import dataclass
from typing import Iterator

OTHER_OPERATORS: dict[type, list[type]] = {
    ast.Add: [ast.Sub], ast.Sub: [ast.Add], ast.Mult: [ast.Add], ast.FloorDiv: [ast.Mult], ast.Mod: [ast.FloorDiv],
    ast.Pow: [ast.Mult], ast.LShift: [ast.RShift], ast.RShift: [ast.LShift], ast.BitXor: [ast.BitOr],
    ast.BitAnd: [ast.BitOr], ast.And: [ast.Or], ast.Or: [ast.And],
    ast.Lt: [ast.LtE], ast.LtE: [ast.Lt], ast.Gt: [ast.GtE], ast.GtE: [ast.Gt], ast.Eq: [ast.NotEq],
    ast.NotEq: [ast.Eq], ast.In: [ast.NotIn],
}
OTHER_NAMES = {"all": "any", "any": "all"}


@dataclass(frozen=True)
class Mutation:
    node: ast.stmt | ast.expr
    replacement: ast.AST
    statement: ast.stmt  # the innermost one that holds the node

    def __str__(self) -> str:
        before, after = (ast.unparse(node).splitlines()[0] for node in (self.node, self.replacement))
        return f"{self.node.lineno}:{self.node.col_offset} `{before}` -> `{after}`"


def changed(node: ast.AST, **fields: object) -> ast.AST:
    result = copy.copy(node)
    vars(result).update(fields)
    return result


def replacements(node: ast.AST) -> Iterator[ast.AST]:
    if isinstance(node, (ast.BinOp, ast.BoolOp, ast.AugAssign)):
        yield from (changed(node, op=other()) for other in OTHER_OPERATORS.get(type(node.op), []))
    if isinstance(node, ast.Compare):
        for i, operator in enumerate(node.ops):
            for other in OTHER_OPERATORS.get(type(operator), []):
                yield changed(node, ops=[*node.ops[:i], other(), *node.ops[i + 1:]])
    if isinstance(node, ast.BinOp):
        yield node.left
    if isinstance(node, ast.BoolOp):
        yield from node.values
    if isinstance(node, ast.UnaryOp):
        yield node.operand
    if isinstance(node, ast.IfExp):
        yield from (node.body, node.orelse)
    if isinstance(node, ast.If):
        yield from (changed(node, test=ast.Constant(truth)) for truth in (True, False))
    if isinstance(node, ast.Constant) and isinstance(node.value, int):
        values: list[int] = [not node.value] if isinstance(node.value, bool) else [node.value - 1, node.value + 1]
        yield from map(ast.Constant, values)
    if isinstance(node, ast.Name) and node.id in OTHER_NAMES:
        yield changed(node, id=OTHER_NAMES[node.id])
    if isinstance(node, ast.AugAssign) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Call)):
        yield ast.Pass()


def mutations_below(node: ast.AST, statement: ast.stmt) -> Iterator[Mutation]:
    statement = node if isinstance(node, ast.stmt) else statement
    if isinstance(node, (ast.stmt, ast.expr)):
        yield from (Mutation(node, replacement, statement) for replacement in replacements(node))
    if isinstance(node, ast.Call) and ast.unparse(node.func) == "functools.lru_cache":
        return  # the size of a cache changes no answer
    annotations = [getattr(node, field, None) for field in ("annotation", "returns")]
    for child in ast.iter_child_nodes(node):
        if child not in annotations:
            yield from mutations_below(child, statement)


def all_mutations(module: ast.Module) -> list[Mutation]:
    return [mutation for statement in module.body for mutation in mutations_below(statement, statement)]


def mutated_source(module: ast.Module, mutation: Mutation) -> str:
    # A copy takes what its memo already holds for a node.
    return ast.unparse(copy.deepcopy(module, {id(mutation.node): mutation.replacement}))


class MarkStatements(ast.NodeTransformer):
    """Makes each statement add its line to the set REACHED as it starts."""

    def visit(self, node: ast.AST) -> ast.AST | list[ast.AST]:
        self.generic_visit(node)
        if not isinstance(node, ast.stmt) or isinstance(node, ast.ImportFrom):
            return node
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        return node if is_docstring else [*ast.parse(f"REACHED.add({node.lineno})").body, node]


def marked_source(module: ast.Module) -> str:
    marked = copy.deepcopy(module)
    MarkStatements().visit(marked)
    return ast.unparse(marked)
