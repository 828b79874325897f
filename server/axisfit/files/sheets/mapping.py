"""The headings that a user names for columns, with --column NAME=HEADING."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from axisfit.errors import AxisfitError, Fault, FileError, listing, quote, some_of
from axisfit.files.sheets.cells import tidy
from axisfit.files.sheets.header import absent, column_name, name_key
from axisfit.files.sheets.reader import Reader

_MOST_HEADINGS = 12

# The column that a typed name stands for in one kind of table, if any.
Naming = Callable[[str], str | None]


class ColumnMap:
    """Pairs of a name and a heading. A name may have several, as tables differ.

    Each pair must fit the table. If the map `is_shared` between tables, it must fit one of them,
    and the caller ends with `check`.
    """

    def __init__(self, pairs: Iterable[tuple[str, str]] = (), is_shared: bool = False) -> None:
        self._pairs, self._is_shared = list(pairs), is_shared
        self._fitted: set[tuple[str, str]] = set()
        self._seen: dict[str, list[str]] = {}  # the headings of the tables that know a name

    def names(self, heading: str) -> list[str]:
        """The names that are given to a heading."""
        return [name for name, own in self._pairs if name_key(own) == name_key(heading)]

    def find(self, table: Reader, naming: Naming) -> dict[int, str]:
        """The columns that the pairs name in a table, by index."""
        found: dict[int, str] = {}
        for index, heading in enumerate(table.header.cells):
            names = list(dict.fromkeys(filter(None, map(naming, self.names(heading)))))
            if len(names) > 1:
                both = f"{quote(tidy(heading))} for both {listing(names, 'and')}"
                raise header_fault(table, f"--column gives {both}")
            if names:
                found[index] = names[0]
        return found

    def confirm(self, table: Reader, naming: Naming) -> None:
        """Note that a table is read."""
        if not self._is_shared:
            self._fitted, self._seen = set(), {}
        headings = [tidy(cell) for cell in table.header.cells if tidy(cell)]
        for name, heading in self._pairs:
            if naming(name):
                self._seen.setdefault(name, []).extend(headings)
                if name_key(heading) in map(name_key, headings):
                    self._fitted.add((name, heading))
        if not self._is_shared:
            self.check()

    def check(self) -> None:
        """Refuse the pairs that fit none of the tables that are read."""
        if faults := list(self._misfits()):
            raise AxisfitError(*faults)

    def lacking(self, table: Reader, names: Iterable[str]) -> FileError:
        """The error for required columns that a table does not have."""
        if not (headings := [tidy(cell) for cell in table.header.cells if tidy(cell)]):
            return FileError(Fault(table.name, "the table has no header"))
        return header_fault(table, *(self._absent(name, headings) for name in names))

    def _absent(self, name: str, headings: Sequence[str]) -> str:
        for own, heading in self._pairs:
            if name_key(own) == name_key(name):
                return f"--column {own}: {_no_heading(heading, headings)}"
        columns = list(dict.fromkeys(map(column_name, headings)))
        return f"{absent(name, columns).removesuffix('?')}; give --column {name}=HEADING"

    def _misfits(self) -> Iterator[Fault]:
        for name, heading in self._pairs:
            if name not in self._seen:
                yield Fault("--column", f"{quote(name)} names no column of a file that is read")
            elif (name, heading) not in self._fitted:
                yield Fault(f"--column {name}", _no_heading(heading, self._seen[name]))


def header_fault(table: Reader, *messages: str) -> FileError:
    """An error in a table's header."""
    place = table.place(table.header.line, None)
    return FileError(*(Fault(place, message) for message in messages))


def undecided(table: Reader, name: str, indexes: Iterable[int]) -> str:
    """The message for several columns that could each be the one of this name."""
    headings = listing((quote(tidy(table.header.cells[index])) for index in indexes), "and")
    return f"{headings} could each be {name}; say which with --column {name}=HEADING"


def taken_for(headings: Sequence[str], taken: Mapping[int, str]) -> list[str]:
    """A sentence on the headings that are read as columns of another name, if there are any."""
    pairs = [
        f"{quote(tidy(headings[index]))} for {name}"
        for index, name in sorted(taken.items())
        if name_key(headings[index]) != name_key(name)
    ]
    return [f"Taken: {listing(pairs, 'and')}."] * bool(pairs)


def _no_heading(heading: str, headings: Sequence[str]) -> str:
    others = some_of([quote(each) for each in dict.fromkeys(headings)], _MOST_HEADINGS, "and")
    return f"no heading {quote(heading)}; there are {others}"
