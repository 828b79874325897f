"""The names in which a rule is written: those of the family, or those of one of its parts."""

import ast
from collections.abc import Mapping

from axisfit.expr import parser
from axisfit.expr.defined import OwnFunctions
from axisfit.expr.operations import ExpressionError
from axisfit.expr.types import Expr
from axisfit.packs.model import Pack, Rule, ValueText


class Scope:
    """A pack's formulas as it writes them, and what its names mean in the product as a whole."""

    def __init__(
        self,
        pack: Pack,
        meanings: Mapping[str, Expr],
        prefix: str = "",
        title: str = "",
        bindings: Mapping[str, str] = {},
    ) -> None:
        self.pack, self.meanings, self.prefix, self.title = pack, meanings, prefix, title
        self.bindings = bindings
        self.functions = OwnFunctions(pack.functions, meanings.__getitem__, lenient=True)
        self.names = {expr: name for name, expr in reversed([*pack.meanings.items()])}
        # What an assembly reads under these names is not what the pack itself does.
        offered = {name: product.value for name, product in pack.product_inputs.items()}
        offered |= {result.name: result.value for result in pack.results}
        self.renamed = {name for name, e in offered.items() if e is not pack.meanings.get(name)}
        self.rules = {prefix + rule.id for rule in pack.rules}

    def expr(self, node: ast.expr, arguments: Mapping[str, Expr] = {}) -> Expr | None:
        """What a piece of a formula means. None if a bound input makes it read like a typo."""
        meanings = {**self.meanings, **arguments} if arguments else self.meanings
        try:
            return parser.build(parser.Syntax(node, (), 0), meanings, self.functions)
        except ExpressionError:
            return None


class Scopes:
    """The scope of a family, and one for each piece of its parts."""

    def __init__(self, pack: Pack) -> None:
        self.whole = Scope(pack, pack.meanings)
        self.parts = [
            Scope(p.pack, p.meanings, f"{p.name}.", p.title, p.bindings) for p in pack.parts
        ]
        self._innermost_first = sorted(self.parts, key=lambda scope: -len(scope.prefix))

    def is_shared(self, name: str) -> bool:
        """Whether several scopes have this name, so that its title must say whose it is."""
        return sum(name in scope.meanings for scope in (self.whole, *self.parts)) > 1

    def of_rule(self, rule: Rule) -> Scope:
        """The scope that a rule is written in. An assembly's own id may start like a part's."""
        return next((s for s in self._innermost_first if rule.id in s.rules), self.whole)

    def of_part(self, name: str) -> Scope:
        """The scope of a piece or, without a name, of the family."""
        return next((s for s in self.parts if s.prefix == f"{name}."), self.whole)

    def around(self, part: Scope) -> Scope:
        """The scope of the assembly that a piece is in."""
        outer = (
            s for s in self._innermost_first if s is not part and part.prefix.startswith(s.prefix)
        )
        return next(outer, self.whole)

    def of_result(self, name: str, reader: Scope) -> tuple[Scope, ValueText] | None:
        """For a part's result that has a formula of its own: the part's scope, and that formula."""
        prefix, _, own = (reader.prefix + name).rpartition(".")
        part = next((s for s in self.parts if s.prefix == f"{prefix}." and s is not reader), None)
        text = part.pack.value_texts.get(f"{own} as a result") if part else None
        return (part, text) if part and text else None

    def of_name(self, name: str, reader: Scope) -> tuple[Scope, str] | None:
        """For a name that `reader` takes from a part: that part's scope, and its name there."""
        whole_name = reader.prefix + name
        for scope in self._innermost_first:
            is_within = len(scope.prefix) > len(reader.prefix)
            own = whole_name.removeprefix(scope.prefix)
            if is_within and own != whole_name and own in scope.meanings:
                return None if own in scope.renamed else (scope, own)
        return None
