"""Holds responses against a brute-force model of any family; a broken promise is an assertion."""

from tests.naive.judge.answers import judge_configure, judge_validate

__all__ = ["judge_configure", "judge_validate"]
