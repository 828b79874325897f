"""A model of tables, put to OR-Tools CP-SAT."""

from ortools.sat.python import cp_model

from benchmarks.models.convert import TableModel


def build(model: TableModel) -> cp_model.CpModel:
    """An integer for each option, and CP-SAT's own constraint for each table."""
    built = cp_model.CpModel()
    codes = {o: {v: code for code, v in enumerate(values)} for o, values in model.values.items()}
    variables = {o: built.new_int_var(0, len(values) - 1, o) for o, values in model.values.items()}
    for options, rows, forbids in model.tables:
        add = built.add_forbidden_assignments if forbids else built.add_allowed_assignments
        coded = [[codes[o][value] for o, value in zip(options, row, strict=True)] for row in rows]
        add([variables[option] for option in options], coded)
    return built


def solve(built: cp_model.CpModel) -> None:
    """Find one configuration with a new solver, on one core."""
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    if solver.solve(built) != cp_model.OPTIMAL:
        raise SystemExit("CP-SAT finds no configuration")
