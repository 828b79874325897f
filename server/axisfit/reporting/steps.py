"""Works out the names that formulas read, each once, and keeps the steps that say something."""

import ast
import math

from axisfit.expr import parser, units
from axisfit.expr.types import Kind, Op
from axisfit.packs.model import ValueText
from axisfit.reporting import conditions, notation, titles, wording
from axisfit.reporting.context import Context, unit_of
from axisfit.reporting.formulas import Writer
from axisfit.reporting.notation import Named, Term
from axisfit.reporting.references import References
from axisfit.reporting.scopes import Scope, Scopes
from axisfit.reporting.worked import Derivation, Notes, Step


class Steps:
    """Adds steps to the current derivation. `unseen` follows what is not shown, for its sources."""

    def __init__(
        self, scopes: Scopes, references: References, unseen: "Steps | None" = None
    ) -> None:
        self.references, self._scopes, self._unseen = references, scopes, unseen or self
        self._known: dict[str, Named] = {}
        self._said: dict[tuple[str, ...], tuple[Scope, Named]] = {}  # the steps, by their content
        self.start(0, scopes.whole)

    def start(self, place: int | str, scope: Scope) -> Derivation:
        """Begin the derivation of the check with this number, or of the list with this name."""
        self._place, self._part, self._current = place, scope.title, Derivation()
        return self._current

    def read(self, name: str, writer: Writer) -> Term:
        """A name, with the steps that lead to it."""
        return self._term(self._named(name, writer))

    def skim(self, node: ast.expr, here: Context) -> None:
        """Note only the sources behind an expression that is not shown."""
        Writer(self._unseen, here, Notes()).term(node)

    def set_apart(self, name: str, node: ast.expr, writer: Writer) -> Term:
        """Make a step of an expression, under the name of a parameter."""
        own, trial = writer._replace(notes=Notes()), writer.here.trial
        term, expr = own.term(node), writer.here.taken(node)
        if term.is_plain and not own.notes.reasons:
            writer.notes.labels.extend(own.notes.labels)
            return term
        unit = titles.unit_in(name) or (unit_of(expr) if expr else "")
        title = titles.in_words(name)
        while any(step.title == title for step in self._current.steps):
            title += "′"
        value = wording.value(expr, unit, trial) if expr else ""
        self._current.steps.append(Step(title, term, value, own.notes))
        return self._term(Named(title, wording.figure(expr, unit, trial) if expr else None, unit))

    def _term(self, named: Named) -> Term:
        if named.place and named.place != self._place:
            self._current.earlier.setdefault(named.place, {})[self._label(named)] = None
        return notation.name(named, named.owner != self._part)

    def _label(self, named: Named) -> str:
        return notation.label(named, named.owner != self._part)

    def _named(self, name: str, writer: Writer) -> Named:
        here = writer.here._replace(arguments={})
        scope, whole = here.scope, here.scope.meanings[name]
        expr, own, texts = here.meaning(name), here.picked(whole), scope.pack.value_texts
        suffix = "" if expr is own else " at best"
        if (position := here.position(whole)) is None:
            here = here._replace(about="")
        else:
            suffix += f" ({whole.data.all[position].title})"
        if (key := scope.prefix + name + suffix) in self._known:
            return self._known[key]
        title = titles.of_name(scope.pack, name) + suffix
        named = Named(title, here.figure(name), here.unit(name), scope.title)
        # At best, a name with a stand-in is `own if given(own) else stand_in`.
        is_replaced = (
            expr is not own and own.stand_in and not here.trial.cells(expr.args[0])[0].all()
        )
        writer, outside = writer.within(here), here._replace(about="")
        if text := (is_replaced and texts.get(f"{name} at best")) or texts.get(name):
            named = self._work_out(name, named, text, writer, here)
        elif bound := self._binding(name, here):
            around = outside._replace(scope=self._scopes.around(scope))
            named = self._work_out(name, named, bound, writer, around)
        elif (result := self._scopes.of_result(name, scope)) and not here.is_absent(name):
            named = self._work_out(
                name, named, result[1], writer, outside._replace(scope=result[0])
            )
        elif pieces := self._in_parts(name, here):
            found = [self._named(n, writer.within(outside._replace(scope=s))) for s, n in pieces]
            named = found[0] if own.op is not Op.EACH else named._replace(title=found[0].title)
        else:
            named = self._plain(name, named, writer)
        self._known[key] = named
        return named

    def _work_out(
        self, name: str, named: Named, text: ValueText, reading: Writer, inside: Context
    ) -> Named:
        """Follow a name's formula, which is written for the context `inside`."""
        here, pack, notes = reading.here, inside.scope.pack, Notes()
        notes.labels += self.references.source(text.source, notation.label(named, True))
        if not self._scopes.is_shared(name):
            named = named._replace(owner="")
        is_condition = here.meaning(name).kind is Kind.CONDITION
        has_figures = any(conditions.has_threshold(t, pack) for c in text.cases for t in c if t)
        is_flag = (is_condition and not has_figures) or conditions.is_count(name, here.scope.pack)
        cases = [(_tree(when) if when else None, _tree(then)) for when, then in text.cases]
        term = Writer(self._unseen if is_flag else self, inside, notes).choice(cases, True)
        if is_flag or (not notes.reasons and (term.is_plain or _is_text(name, here))):
            reading.notes.labels.extend(notes.labels)
            if term.named and not is_flag and term.constant is None:
                # Another name for the same thing, which may know the unit better.
                is_better = named.unit and not term.unit
                return term.named._replace(figure=named.figure) if is_better else term.named
            return named._replace(constant=term.constant)
        if named.figure and (converted := _converted(name, text, inside)):
            reading.notes.labels.extend(notes.labels)
            original = self._named(converted, Writer(self, inside, notes))
            return original._replace(figure=named.figure, unit=named.unit, constant=None)
        step = Step(self._label(named), term, here.value(name), notes, is_condition)
        content = named.title, step.value, term.figures.markup, *map(str, notes.labels)
        # An assembly may repeat a part's step. Two like parts each keep their own.
        if (said := self._said.get(content)) and self._scopes.whole in (said[0], here.scope):
            return said[1]
        self._current.steps.append(step)
        self._said[content] = here.scope, (named := named._replace(place=self._place))
        return named

    def _binding(self, name: str, here: Context) -> ValueText | None:
        """The formula that a part's input is bound to, unless a default or requirement prevails."""
        if not (text := here.scope.bindings.get(name)):
            return None
        bound = self._scopes.around(here.scope).expr(_tree(text))
        if bound is None or bound.op is Op.EACH:
            return None
        prevails = here.trial.value(bound) == here.trial.value(here.scope.meanings[name])
        return ValueText((("", text),)) if prevails else None

    def _plain(self, name: str, named: Named, writer: Writer) -> Named:
        """An input, an option, or a figure, which is noted with the row that it is from."""
        here, pack = writer.here, writer.here.scope.pack
        if titles.declared(pack, name):
            rows = None if name in pack.inputs else pack.inputs[name.rpartition(".")[0]]
            alike = (c for i in pack.inputs.values() for c in i.columns.values())
            is_shared = sum(column.title == named.title for column in alike) > 1
            return named._replace(owner=titles.of(rows) if rows and is_shared else "")
        declared = here.picked(pack.meanings[name])
        if (declared.args[0] if declared.op is Op.EACH else declared).op is not Op.FIGURE:
            return named
        known = here.scope.names
        keys = [] if here.is_absent(name) else [known[e] for e in declared.args if e in known]
        for key in keys:
            # A key that is itself looked up needs no line: its value heads the row.
            reader = self if key in pack.value_texts else self._unseen
            reader.read(key, writer._replace(reader=reader))
        row = self._current.figures.setdefault(", ".join(map(here.value, keys)), [])
        row.append((self._label(named), here.value(name)))
        return named

    def _in_parts(self, name: str, here: Context) -> list[tuple[Scope, str]]:
        """The parts whose value a name is, each with its own name for it."""
        found = (self._scopes.of_name(one, here.scope) for one in here.of_pieces(name))
        return list(filter(None, found))


def _is_text(name: str, here: Context) -> bool:
    return here.meaning(name).kind is Kind.TEXT


def _converted(name: str, text: ValueText, here: Context) -> str:
    """The name that a formula only takes to another unit, as from kN to N, if it does."""
    match [_tree(then) for _, then in text.cases]:
        case [ast.BinOp(ast.Constant(1000), ast.Mult(), ast.Name(other))]:
            factor = 1000.0
        case [ast.BinOp(ast.Name(other), ast.Mult() | ast.Div() as op, ast.Constant(1000))]:
            factor = 1000.0 if isinstance(op, ast.Mult) else 0.001
        case _:
            return ""
    old, new = units.in_name(other), units.in_name(name)
    if not old or not new or other not in here.scope.meanings:
        return ""
    (old_size, *old_powers), (new_size, *new_powers) = old.measure(), new.measure()
    is_same = old_powers == new_powers and math.isclose(math.exp(old_size - new_size), factor)
    return other if is_same else ""


def _tree(text: str) -> ast.expr:
    return parser.parse(text).tree
