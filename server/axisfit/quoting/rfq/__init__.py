"""Answers a customer's request for quotation, row by row."""
