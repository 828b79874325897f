"""Reads a customer's file as a series of `entries`, each a row with the products that it asks for.

`tables` finds the file's tables, and `columns` what their columns hold. `kinds` tells the rows of
products from headings and totals, `details` finds the options and inputs of each one's family, and
`rows` turns it into a request. Where the layout leaves one of these in doubt, `probe` asks the
service what a text names.
"""
