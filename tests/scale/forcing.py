"""Makes the engine treat a small pack as it treats a large one."""

from axisfit.engine import model
from axisfit.engine.compile import bitsets, frames, junction_tree, keys, relations
from axisfit.engine.evaluate import evaluation, layout
from axisfit.engine.evaluate.lowering import clusters, subjects, totals, tuples
from axisfit.engine.explain import constraints, mus, reasons, table_cores
from axisfit.engine.optimize import stages


def lower_everything(monkeypatch):
    """Every rule and term takes the form with the most hidden variables."""

    def cost(lowering, exprs):
        reaches = lowering._reaches
        return -len(reaches.vocabulary.hidden_behind(reaches.of(exprs).variables))

    monkeypatch.setattr(subjects, "WIDE", 0)
    monkeypatch.setattr(subjects, "VERY_WIDE", -(10**6))
    monkeypatch.setattr(layout, "MOST_RANKED", 0)
    monkeypatch.setattr(subjects.Lowering, "_cost", cost)
    monkeypatch.setattr(totals, "FEWEST_TERMS", 2)
    monkeypatch.setattr(tuples, "LEAST_GAIN", 0)
    monkeypatch.setattr(frames, "_ALWAYS_SMALL_ENOUGH", 0)


def cluster_everything(monkeypatch):
    """Every join hides both sides, and takes two cliques wherever it can."""
    monkeypatch.setattr(subjects.Lowering, "joins_tables", True)
    monkeypatch.setattr(clusters, "MOST_PLAIN_ROWS", 0)
    monkeypatch.setattr(clusters, "LEAST_SAVING", -10)
    monkeypatch.setattr(frames, "_ALWAYS_SMALL_ENOUGH", 0)


def fold(monkeypatch, wanted):
    """The wanted rules are folded if they can be, though the pack would fit without that."""
    attempt = layout.Planner._attempt

    def folding(planner, lowered, is_staged, implied):
        more = {rule for rule in planner._rules if planner._can_fold(rule) and wanted(rule)}
        return attempt(planner, lowered, is_staged, implied | more)

    monkeypatch.setattr(layout.Planner, "_attempt", folding)


def keep_cliques_apart(monkeypatch):
    monkeypatch.setattr(junction_tree, "MERGE_ROWS", 0)


def treat_frames_as_large(monkeypatch):
    """Arrays are worked out in slices, and messages take the ways for many rows."""
    for module in evaluation, model:
        monkeypatch.setattr(module, "MOST_CELLS", 3)
    monkeypatch.setattr(evaluation, "_CELLS_IN_A_SLICE", 16)
    monkeypatch.setattr(evaluation, "_WIDE_ROWS", 1)
    monkeypatch.setattr(bitsets, "_MANY_BYTES", 0)
    monkeypatch.setattr(keys, "FEW_ROWS", 0)
    monkeypatch.setattr(frames, "_LEAST_BLOCK", 2)
    monkeypatch.setattr(frames, "_MOST_ROWS_LISTED", 1)
    monkeypatch.setattr(relations, "_MANY_ROWS", 0)
    monkeypatch.setattr(stages, "_FEW_ROWS", 0)
    monkeypatch.setattr(reasons, "FEW_VALUES", 4)


def treat_tables_as_large(monkeypatch):
    monkeypatch.setattr(table_cores, "MOST_AT_ONCE", 0)
    # More than `_FEW_SUSPECTS` must be enough suspects to take all the steps back.
    monkeypatch.setattr(mus, "_FEW_SUSPECTS", 2)
    monkeypatch.setattr(mus, "_STEPS_BACK", (1, 2))
    monkeypatch.setattr(constraints, "FEW_VALUES", 0)
    monkeypatch.setattr(frames, "MOST_SUPPORT_BITS", 0)
