"""Good requests for every call and family, and a price list to go with them."""

from collections.abc import Iterator
from pathlib import Path

from google.protobuf.message import Message

from axisfit.service import Service
from axisfit.service.calls import CALLS, Call
from axisfit.v1 import configurator_pb2 as api
from axisfit.v1 import records_pb2 as records
from axisfit.v1.quotation_pb2 import QuoteBatchLine, QuoteBatchRequest, QuoteTerms
from axisfit.v1.quoting_pb2 import QuoteRequest
from axisfit.v1.reporting_pb2 import GetChartsRequest, GetReportRequest
from axisfit.v1.tables_pb2 import ReadTableRequest
from benchmarks.applications import FAMILIES, LARGE
from benchmarks.workload import requests

Samples = list[tuple[Call, Message]]

_BY_NAME = {call.name: call for call in CALLS}
# Fixed, so that an answer does not change at midnight.
_DAY = "2030-01-01"
_TABLE = (
    "Phase;Kraft;Drehzahl;Anteil\n;kN;1/min;%\nPressen;30;10;40\nEilgang;1,5;900;60\nSumme;;;100"
)


def samples(per_family: int, folder: Path) -> tuple[Samples, Path]:
    """The requests, and the price list, which is written into `folder`. Its prices are invented."""
    service, items = Service(), {"anything"}
    found: list[tuple[str, Message]] = [("ListFamilies", api.ListFamiliesRequest())]
    found.append(("ReadTable", ReadTableRequest(family="plsa", input="duty_cycle", text=_TABLE)))
    for family in FAMILIES:
        found.append(("GetFamily", api.GetFamilyRequest(family=family)))
        for number, question in enumerate(requests(family, per_family)):
            found.append(("Configure", question))
            for best in service.configure(question).recommendations[:1]:
                items.update(line.item for line in best.bom)
                found += _about(best.family, best.order_code)
                if number % 5 == 0:
                    found += _slower(service, question, best.order_code)
    prices = folder / "prices.csv"
    rows = "".join(f'"{item}",{10 + len(item)},EUR\n' for item in sorted(items))
    prices.write_text(f"item,unit_price,currency\n{rows}")
    return [(_BY_NAME[name], request) for name, request in found], prices


def assemblies(per_family: int) -> Samples:
    """Configure for the large families, whose requests are short and whose answers are costly."""
    asked = (each for family in LARGE for each in requests(family, per_family))
    return [(_BY_NAME["Configure"], each) for each in asked]


def _about(family: str, code: str) -> Iterator[tuple[str, Message]]:
    quote = QuoteRequest(family=family, order_code=code, quantity=3, price_day=_DAY)
    yield "Validate", api.ValidateRequest(family=family, order_code=code)
    yield "Quote", quote
    yield "QuoteLines", quote


def _slower(
    service: Service, question: api.ConfigureRequest, code: str
) -> Iterator[tuple[str, Message]]:
    family, application = question.family, question.application
    product = {"family": family, "order_code": code, "application": application}
    export = records.ExportRequest(**product)
    yield "Export", export
    yield "Validate", api.ValidateRequest(**product)
    yield "Select", api.SelectRequest(application=application, families=[family])
    yield "GetCharts", GetChartsRequest(**product)
    yield "GetReport", GetReportRequest(**product)
    yield "QuoteBatch", _batch(family, code)
    ranked = api.ConfigureRequest(rank_by_price=True, price_day=_DAY)
    ranked.MergeFrom(question)
    yield "Configure", ranked
    for file in service.export(export).files:
        stored = records.StoredProduct(record=file.content.decode())
        yield "Recheck", records.RecheckRequest(products=[stored])


def _batch(family: str, code: str) -> QuoteBatchRequest:
    asked = (QuoteRequest(family=family, order_code=code, quantity=count) for count in (3, 40))
    lines = [QuoteBatchLine(position=str(each.quantity), request=each) for each in asked]
    terms = QuoteTerms(discount_pct="7.5", freight="45", vat_pct="19", combine_quantities=True)
    return QuoteBatchRequest(lines=lines, terms=terms, day=_DAY, format="DOCUMENT_FORMAT_HTML")
