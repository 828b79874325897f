"""Finds the values of one input at which something fits, by branch and bound over its grid."""
