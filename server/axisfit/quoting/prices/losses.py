"""Finds what one price list holds and a later one does not."""

from axisfit.cancellation import with_checkpoints
from axisfit.quoting.prices.pricelist import Offer, PriceList


def losses(old: PriceList, new: PriceList) -> dict[str, list[str]]:
    """The items that are gone, the breaks that others have lost, and the periods of the rest."""
    items, breaks, periods = [], [], []
    for offers in with_checkpoints(old.by_item()):
        if not (kept := new.offers(offers[0].item)):
            items.append(offers[0].item)
            continue
        quantities = {offer.min_quantity for offer in kept}
        starts = {(offer.min_quantity, offer.valid_from) for offer in kept}
        for offer in offers:
            if offer.min_quantity not in quantities:
                breaks.append(_break(offer))
            elif offer.valid_from and (offer.min_quantity, offer.valid_from) not in starts:
                periods.append(f"{_break(offer)}, valid from {offer.valid_from}")
    lost = {"items": items, "price breaks": breaks, "dated prices": periods}
    return {what: list(dict.fromkeys(names)) for what, names in lost.items()}


def _break(offer: Offer) -> str:
    return f"{offer.item} from {offer.min_quantity or 1}"
