"""What the page shows of a link."""

from tests.page.tab import Tab


def opened(browser, server, fragment=""):
    tab = Tab(browser, server.url + "/" + fragment, server.token, {})
    tab.settle()
    return tab


def shown_in(tab):
    """All that is entered, and the product that it leads to."""
    entered = "fields => fields.map(f => [f.id, f.type === 'checkbox' ? f.checked : f.value])"
    fields = tab["#family, #code, #quantity, #verified-only, [id^='input-']"].evaluate_all(entered)
    cells = "cells => cells.map(c => [`row ${c.dataset.row} ${c.dataset.column}`, c.value])"
    fields += tab["[data-row][data-column]"].evaluate_all(cells)
    return {name: value for name, value in fields if value} | {
        "chosen": ", ".join(tab.chosen()),
        "order code": tab.order_code.first.text_content(),
    }
