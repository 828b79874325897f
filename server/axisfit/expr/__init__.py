"""The expression language of packs: its parser, types, functions, templates and units."""
