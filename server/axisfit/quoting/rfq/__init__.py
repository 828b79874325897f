"""Answers a customer's request for quotation (RFQ), row by row. `job` does it from start to end.

The rows come from `reading`, and get their `answers` from `workers`. `sale` puts them under the
seller's terms, `worksheet` lays them out as a table, and `summary` reports on them.
"""
