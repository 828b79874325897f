"""Exact arithmetic on amounts of money."""

from decimal import MAX_PREC, ROUND_CEILING, ROUND_HALF_UP, Context, Decimal

# Sums and products in this context lose no digit, whatever context the caller's thread has.
EXACT = Context(prec=MAX_PREC, rounding=ROUND_HALF_UP)
# A twelfth has no exact decimal. Rounding up keeps an exact half cent from rounding down later.
_SHARES = Context(prec=16, rounding=ROUND_CEILING)
_MOST_MOVED = Decimal("0.001")


def price_of_one(price: Decimal, units: Decimal) -> Decimal:
    """The price of one unit, from the price of `units` units."""
    return price if units == 1 else _SHARES.divide(price, units)


def less(amount: Decimal, pct: Decimal) -> Decimal:
    """An amount less so many per cent."""
    return EXACT.multiply(amount, EXACT.subtract(100, pct)).scaleb(-2, EXACT)


def line_amount(amount: Decimal, list_price: Decimal, smallest_unit: Decimal) -> Decimal:
    """A line's part of the piece price, rounded only if that is harmless over many pieces."""
    rounded = EXACT.quantize(amount, smallest_unit)
    is_coarse = EXACT.quantize(list_price, smallest_unit) == list_price
    return rounded if is_coarse and is_near(rounded, amount) else trimmed(amount, smallest_unit)


def is_near(rounded: Decimal, amount: Decimal) -> bool:
    """Whether rounding has moved an amount by under 0.1 %."""
    return EXACT.subtract(rounded, amount).copy_abs() < EXACT.multiply(amount, _MOST_MOVED)


def trimmed(amount: Decimal, smallest_unit: Decimal) -> Decimal:
    """The same amount, with the currency's decimals and as few more as it needs."""
    rounded = EXACT.quantize(amount, smallest_unit)
    return rounded if rounded == amount else amount.normalize(EXACT)


def plain(number: Decimal | None) -> str:
    """A number as responses carry it: with no exponent, and empty for None."""
    return "" if number is None else f"{number:f}"
