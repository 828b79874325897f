"""Works out what a line's text stands for: a product, or an item that is sold on its own."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from axisfit.codes import reading, searching
from axisfit.codes.reading import Reading, unreadable
from axisfit.codes.searching import Span, Text
from axisfit.codes.spelling import unspaced
from axisfit.domain import Reason
from axisfit.domain.families import Families
from axisfit.domain.part_numbers import Item
from axisfit.domain.requests import ProductRequest, codes_for, read_product
from axisfit.errors import Fault, RequestError, UnreadableCodeError, listing, quote, some_of
from axisfit.packs.model import Option
from axisfit.quoting.prices.pricelist import PriceList, item_key
from axisfit.quoting.spares import Spare

_LONGEST_SUFFIX = 3  # in letters
_MOST_NAMED = 4
_MOST_SUGGESTIONS_CHECKED = 8

_Near = Reading | UnreadableCodeError  # the best that can be made of a malformed code


class Meaning(NamedTuple):
    """What is asked for, and the doubts about that. Without either, the choices say it."""

    product: Reading | None = None
    spare: Spare | None = None
    doubts: Sequence[Reason] = ()
    is_recognised: bool = True  # false for a code in which no value is known


def meaning(families: Families, prices: PriceList, request: ProductRequest) -> Meaning:
    """What a request's order code means. Raises UnreadableCodeError if nothing, or several."""
    if not request.order_code:
        return Meaning()
    codes = codes_for(families, request)
    if product := reading.well_formed(request.order_code, codes):
        return Meaning(product)
    found = _Interpreter(families, prices, request.family, codes).read(request.order_code)
    if found.product and request.family not in ("", found.product.family):
        other = f"{quote(request.order_code)} is one of {families.title(found.product.family)}"
        raise RequestError(Fault("family", f"is {quote(request.family)}, but {other}"))
    return found


def only_valid(families: Families, request: ProductRequest, suggestions: Sequence[str]) -> str:
    """The one suggested code that is valid for a request. Empty if none is, or several are."""
    valid = []
    for code in suggestions if len(suggestions) <= _MOST_SUGGESTIONS_CHECKED else ():
        with suppress(RequestError):
            _, problem, choices, _ = read_product(families, request._replace(order_code=code))
            if problem.fits(choices) and (product := problem.complete(choices)):
                valid.append(product.order_code or code)
    return valid[0] if len(valid) == 1 else ""


class _Interpreter:
    """Reads a text that is no well-formed code."""

    def __init__(
        self, families: Families, prices: PriceList, family: str, codes: reading.Codes
    ) -> None:
        self._families, self._prices, self._family, self._codes = families, prices, family, codes

    def read(self, typed: str) -> Meaning:
        """An item that is all of the text; else a slip in a code, or what is within the text."""
        if len(typed) > searching.MAX_LENGTH:
            raise unreadable(f"is longer than {searching.MAX_LENGTH:,} characters")
        exact = self._exactly(typed)
        if not exact and (bare := typed.strip(reading.AROUND)) != typed:
            exact = self._exactly(bare)
        if exact and (exact.product or (exact.spare and exact.spare.known)):
            return exact
        text, near = Text(typed), self._nearly(typed)
        if exact:
            return self._only_listed(exact, text, near)
        span, found = next(iter(self._within(text, near.likeness).items()), (None, None))
        if span and found and not self._is_slip(near, found):
            return self._in_context(text, span, found, near)
        return self._faulty(near, typed)

    def _in_context(self, text: Text, span: Span, found: Meaning, near: _Near) -> Meaning:
        """What was found, unless the text denies it, or it is only the start of another code."""
        if text.denies(span):
            raise unreadable(f"asks for something other than {quote(text[span])}")
        rests = text.onwards(span)
        if span.start and (found.spare or rests[0] != span):
            tried = ((self._nearly(text[rest]), rest) for rest in rests if rest.start)
            near, rest = max(tried, key=lambda pair: pair[0].likeness)
            is_longer = bool(found.spare) and near.likeness > len(unspaced(text[span]))
            if is_longer or self._is_slip(near, found):
                return self._faulty(near, text[rest])._replace(doubts=[_left_over(text, rest)])
        if not (suffix := text.suffix(span)):
            return found._replace(doubts=[_left_over(text, span)])
        if isinstance(near, Reading) and not span.start:
            return Meaning(near)
        raise unreadable(f"{quote(text[span])} is known, but not with {quote(suffix)} after it")

    def _faulty(self, near: _Near, typed: str) -> Meaning:
        """A code with a value that does not exist, for the rules to reject. Else it raises."""
        if isinstance(near, Reading):
            return Meaning(near, is_recognised=self._has_known_value(near))
        raise self._with_hint(near, typed)

    def _exactly(self, text: str) -> Meaning | None:
        """The product or the item that is all of a text."""
        key = unspaced(text)
        listed = self._prices.by_number.get(key, [])
        if len(listed) > 1:
            listed = [item for item in listed if item_key(item) == item_key(text)] or listed
        # Whatever can be read as a code goes through the rules, although the list has it.
        formats = [self._codes] * bool(self._family) + [self._families.order_codes]
        for spelling in dict.fromkeys([text, *listed, key] if len(listed) == 1 else [text]):
            for codes in formats:
                if product := reading.well_formed(spelling, codes):
                    return Meaning(product)
        known = self._families.part_numbers.named(key)
        if products := self._products(known):
            return Meaning(products[0])
        if len(listed) > 1:
            names = some_of([*map(quote, listed)], _MOST_NAMED)
            raise unreadable(f"{quote(text)} could be {names} of the price list")
        name = listed[0] if listed else known[0].name if known else ""
        return Meaning(spare=Spare(name, known[0] if known else None)) if name else None

    def _products(self, known: Sequence[Item]) -> list[Reading]:
        found = [item.product for item in known if item.product]
        found = [product for product in found if product.family == self._family] or found
        if len(found) > 1:
            names = listing(product.family for product in found)
            raise RequestError(Fault("family", f"is missing, and the item could be one of {names}"))
        return found

    def _nearly(self, text: str) -> _Near:
        try:
            return reading.malformed(text, self._codes, self._families.title)
        except UnreadableCodeError as error:
            return error.with_traceback(None)

    def _only_listed(self, listed: Meaning, text: Text, near: _Near) -> Meaning:
        """An item that no pack knows. It must not pass for a product that has been checked."""
        if isinstance(near, UnreadableCodeError):
            is_alike = bool(near.suggestions)
        elif self._has_known_value(near) and not self._has_word(near):
            return Meaning(near)
        else:
            is_alike = near.likeness >= reading.LEAST_LIKENESS
        if is_alike or any(text.codes(self._families.order_codes)):
            message = "The item is like an order code, but is none, so no rule has checked it."
            return listed._replace(doubts=[Reason("quote.item", message)])
        return listed

    def _within(self, text: Text, likeness: int) -> dict[Span, Meaning]:
        """The longest codes and items in a text. An item must beat what was read of a code."""
        known = self._prices.by_number, *self._families.part_numbers.within(text.unspaced)
        items = (span for span in text.numbers(known) if len(unspaced(text[span])) >= likeness)
        spans = sorted({*text.codes(self._families.order_codes), *items})
        longest = [span for span in spans if not any(map(span.is_within, spans))]
        found = {span: each for span in longest if (each := self._exactly(text[span]))}
        first = next(iter(found.values()), None)
        if any(each != first for each in found.values()):
            names = some_of([*dict.fromkeys(quote(text[s]) for s in found)], _MOST_NAMED, "and")
            raise unreadable(f"names {names}; give each a line of its own")
        return found

    def _is_slip(self, near: _Near, within: Meaning) -> bool:
        """Whether a text is rather a mistyped code than what was found `within` it."""
        meant = (reading.well_formed(each, self._codes) for each in near.suggestions)
        if any(product != within.product for product in meant):
            return True
        if not isinstance(near, Reading):
            return False
        if not within.product:
            return self._has_known_value(near)
        options = self._families.pack(within.product.family).options
        written = {n: v for n, v in within.product.choices.items() if v != options[n].default}
        return written.items() <= near.choices.items() and not self._has_word(near)

    def _has_known_value(self, code: Reading) -> bool:
        options = self._families.pack(code.family).options
        return any(
            v in options[n].values and v != options[n].default for n, v in code.choices.items()
        )

    def _has_word(self, code: Reading) -> bool:
        """Whether a word of the text has been taken for a value that does not exist."""
        options = self._families.pack(code.family).options
        return any(_is_word(value, options[name]) for name, value in code.choices.items())

    def _with_hint(self, error: UnreadableCodeError, typed: str) -> UnreadableCodeError:
        if other := self._prices.look_alike(typed):
            hint = f"{quote(typed)} is not in the price list, which has {quote(other)}"
            return unreadable(hint)
        if not (error.likeness or error.suggestions):
            return unreadable(f"{error.faults[0].message}; nor is such an item known")
        return error


def _is_word(value: str, option: Option) -> bool:
    """Whether letters are too many to be a mistyped value of an option."""
    longest = max((len(each) for each in option.values if each != option.default), default=0)
    is_long = len(value) > min(longest + 1, _LONGEST_SUFFIX)
    return is_long and value.isalpha() and value not in option.values


def _left_over(text: Text, span: Span) -> Reason:
    rest = listing((quote(side, searching.MAX_LENGTH) for side in text.around(span)), "and")
    taken = quote(text[span], reading.MAX_LENGTH)
    return Reason(
        "quote.text", f"Taken as {taken}. Not read: {rest}, which may change the product."
    )
