"""Draws a plot as SVG. Lines differ in their dashes and markers in their shape, not only in hue."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from axisfit.reporting import scales
from axisfit.reporting.plots import Axis, Line, Plot, Point
from axisfit.reporting.rendering import render

# Sizes in SVG units, each about a pixel on a phone.
_WIDTH = 360
_TOP, _BOTTOM, _RIGHT = 26, 206, 342
_LEGEND_TOP = _BOTTOM + 58
_LINE_HEIGHT = 16
_CHARACTER_WIDTH = 6.7
_MOST_FILLED = 200  # corners of a line whose area is tinted; more would double a large file
_INSET = 6  # keeps a short first row from hiding in the vertical axis
_LEGEND_CHARACTERS = 49
_TITLE_CHARACTERS = 44


class _Pen(NamedTuple):
    colour: str
    dashes: str
    width: float = 2


_PENS = (
    _Pen("#0b4f8a", "none"),
    _Pen("#b34700", "7 4"),
    _Pen("#1d6b3f", "2 3"),
    _Pen("#6b3fa0", "10 3 2 3"),
    _Pen("#444444", "14 5"),
)
# SVG paths, each relative to its marker's centre.
_MARKERS = (
    "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0z",
    "m0-6.5l6.5 6.5-6.5 6.5-6.5-6.5z",
    "m-4.5-4.5h9v9h-9z",
    "m0-6.5l6 11h-12z",
    "m0 6.5l6-11h-12z",
)


class _Key(NamedTuple):
    """An entry of the legend."""

    text: str
    pen: _Pen | None = None
    marker: str = ""
    is_shade: bool = False


def draw(plot: Plot, title: str) -> str:
    """One <svg> element with presentation attributes only."""
    markers = dict(zip(plot.operating_points, _MARKERS, strict=False))
    is_profile = plot.at_most is None
    # Thin level lines over a thick one leave both visible where they nearly coincide.
    pens = [
        (line, pen._replace(width=1.3) if is_profile and line.is_level else pen)
        for line, pen in zip(plot.lines, _PENS, strict=False)
    ]
    strokes = [(stretch, pen) for line, pen in pens for stretch in line.stretches]
    xs, ys = zip(*markers, *(point for stretch, _ in strokes for point in stretch), strict=True)
    x_scale = scales.across(xs, plot.x_axis.logarithmic)
    y_scale = scales.around(ys, plot.y_axis.logarithmic)
    left = round(14 + _CHARACTER_WIDTH * max(len(scales.label(y)) for y in y_scale.major))

    def x_at(x: float) -> float:
        start = left + _INSET * is_profile
        return round(start + x_scale.share(x) * (_RIGHT - start), 1)

    def y_at(y: float) -> float:
        return round(_BOTTOM - y_scale.share(y) * (_BOTTOM - _TOP), 1)

    def path(points: Iterable[Point]) -> str:
        return "M" + " ".join(f"{x_at(x):g},{y_at(y):g}" for x, y in points)

    def area(stretch: list[Point], edge: float) -> str:
        return path([(stretch[0][0], edge), *stretch, (stretch[-1][0], edge)]) + "z"

    def grid(x_marks: list[float], y_marks: list[float]) -> str:
        upright = (f"M{x_at(x):g},{_TOP}V{_BOTTOM}" for x in x_marks)
        return "".join([*upright, *(f"M{left},{y_at(y):g}H{_RIGHT}" for y in y_marks)])

    # No shading for several operating points: one could lie in the shade of another rule's limit.
    is_shaded = plot.at_most is not None and len(markers) <= 1
    beyond = y_scale.high if plot.at_most else y_scale.low
    varying = [line.stretches[0] for line in plot.lines if is_profile and not line.is_level]
    legend = list(_placed(_legend(plot, pens, is_shaded)))
    return render(
        "chart.svg",
        title=title,
        description=plot.describe(),
        width=_WIDTH,
        height=legend[-1][1][-1][0] + 10,
        box={"left": left, "top": _TOP, "right": _RIGHT, "bottom": _BOTTOM},
        x_title=_title(plot.x_axis),
        y_title=_title(plot.y_axis),
        x_labels=[(x_at(x), scales.label(x)) for x in x_scale.major],
        y_labels=[(y_at(y), scales.label(y)) for y in y_scale.major],
        major=grid(x_scale.major, y_scale.major),
        minor=grid(x_scale.minor, y_scale.minor),
        zero=grid([], [0]) if y_scale.low < 0 else "",
        shades=[area(stretch, beyond) for stretch, _ in strokes if is_shaded],
        fills=[
            area(each, 0) for each in varying if len(varying) == 1 and len(each) <= _MOST_FILLED
        ],
        strokes=[(path(stretch), pen) for stretch, pen in strokes[:: 1 if is_profile else -1]],
        markers=[(x_at(x), y_at(y), shape) for (x, y), shape in markers.items()],
        legend=legend,
    )


def _title(axis: Axis) -> str:
    title = textwrap.wrap(axis.title, _TITLE_CHARACTERS, max_lines=1, placeholder="…")
    return " ".join([*title, *([f"({axis.unit})"] if axis.unit else [])])


def _legend(plot: Plot, pens: Iterable[tuple[Line, _Pen]], is_shaded: bool) -> Iterator[_Key]:
    for words, marker in zip(plot.operating_points.values(), _MARKERS, strict=False):
        yield _Key(words, marker=marker)
    for line, pen in pens:
        yield _Key(line.caption, pen)
    if is_shaded:
        yield _Key("Beyond a limit", is_shade=True)
    if plot.caveat:
        yield _Key(plot.caveat)


def _placed(keys: Iterable[_Key]) -> Iterator[tuple[_Key, list[tuple[int, str]]]]:
    """Each legend entry with its wrapped lines of text and their y positions."""
    y = _LEGEND_TOP
    for key in keys:
        # A number stays on one line with its unit.
        text = re.sub(r"(?<=\d) ", "\u00a0", key.text)
        lines = textwrap.wrap(text, _LEGEND_CHARACTERS, max_lines=3, placeholder="…") or [""]
        texts = [line.replace("\u00a0", " ") for line in lines]
        yield key, [(y + row * _LINE_HEIGHT, text) for row, text in enumerate(texts)]
        y += len(texts) * _LINE_HEIGHT + 1
