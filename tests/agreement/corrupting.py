"""Finds a place in a response and falsifies it, for the tests of the judge."""


def value(response, option, name):
    [values] = [each.values for each in response.options if each.name == option]
    return next(each for each in values if each.value == name)


def set_to(find, **fields):
    def corrupt(response):
        for name, new in fields.items():
            setattr(find(response), name, new)

    return corrupt
