"""The CPU time to read an order code among all families: python -m benchmarks.order_codes"""

import random
import time
from collections.abc import Callable, Sequence
from contextlib import suppress

from axisfit.errors import RequestError
from axisfit.packs.files import find_packs
from axisfit.packs.load import load_pack
from axisfit.packs.pack import Pack
from axisfit.service import Service, identity, order_codes
from axisfit.v1.configurator_pb2 import ValidateRequest

CODES = 10_000
VALIDATIONS = 100


def random_code(pack: Pack, rng: random.Random) -> str:
    """Any values at all, whether or not they go together."""
    fields = {name: rng.choice(list(option.values)) for name, option in pack.options.items()}
    fields |= {name: str(rng.randint(200, 3000)) for name in pack.product_inputs}
    return identity.order_code(pack, fields)


def microseconds(work: Callable[[str], object], codes: Sequence[str]) -> float:
    """For one code, once the first has warmed the caches."""
    start = 0.0
    for code in codes:
        with suppress(RequestError):
            work(code)
        start = start or time.process_time()
    return (time.process_time() - start) / (len(codes) - 1) * 1e6


def main() -> None:
    """Print a row for each family."""
    packs = [pack for pack in map(load_pack, find_packs([]).values()) if pack.order_code]
    known = {pack.family: pack.order_code for pack in packs}
    service, rng = Service(), random.Random(1)
    print(f"{'family':16}{'sound, µs':>12}{'faulty, µs':>12}{'Validate / sound':>18}")
    for pack in packs:
        codes = [random_code(pack, rng) for _ in range(CODES)]
        sound, faulty = (
            microseconds(lambda code: order_codes.read(code, known), batch)
            for batch in (codes, [f"{code} ?" for code in codes])
        )
        whole = microseconds(
            lambda code: service.validate(ValidateRequest(order_code=code)), codes[:VALIDATIONS]
        )
        print(f"{pack.family:16}{sound:12.0f}{faulty:12.0f}{whole / sound:18.0f}")


if __name__ == "__main__":
    main()
