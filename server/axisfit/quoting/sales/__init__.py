"""A seller's terms, and the quotation that they make of the answers to a request's lines.

`read_terms` or `Terms` checks the terms. `Tally` counts like lines together for their quantity
breaks, and `Builder` adds up the quotation, one line at a time. `answers` asks for all the lines.
"""

from axisfit.quoting.sales.builder import Builder
from axisfit.quoting.sales.tally import Tally, answers
from axisfit.quoting.sales.terms import Terms
from axisfit.quoting.sales.termsfile import read_terms

__all__ = ["Builder", "Tally", "Terms", "answers", "read_terms"]
