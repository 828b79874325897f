"""The service's calls by name, and a product to ask them about."""

from axisfit.service.calls import CALLS
from tests.plm.conftest import APPLICATION

BY_NAME = {call.name: call for call in CALLS}
PRODUCT = {"family": "kettle", "choices": {"shell": "steel"}, "application": APPLICATION}
