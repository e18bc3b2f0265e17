"""Reads MPS and StochOptFormat files into HiGHS, and solves them. Shares no code with Forebay."""

import json
import math

import highspy


def new_solver():
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", 1)
    return solver


def optimum(solver):
    solver.run()
    status = solver.getModelStatus()
    if status != highspy.HighsModelStatus.kOptimal:
        raise AssertionError(f"HiGHS ended as {solver.modelStatusToString(status)}")
    return solver.getObjectiveValue()


def solve_mps(path):
    solver = new_solver()
    if solver.readModel(str(path)) != highspy.HighsStatus.kOk:
        raise AssertionError("HiGHS read the file with a warning or an error")
    program = solver.getLp()
    for names, count in (
        (program.col_names_, program.num_col_),
        (program.row_names_, program.num_row_),
    ):
        if len(set(names)) != count:
            raise AssertionError("names are missing or repeated")
    return optimum(solver)


def limits(kind):
    """The two ends of a set of MathOptFormat."""
    keys = {
        "EqualTo": ["value"],
        "LessThan": ["upper"],
        "GreaterThan": ["lower"],
        "Interval": ["lower", "upper"],
    }
    assert sorted(kind) == sorted(["type", *keys[kind["type"]]]), kind
    return kind.get("value", kind.get("lower", -math.inf)), kind.get(
        "value", kind.get("upper", math.inf)
    )


class Equivalent:
    """The deterministic equivalent of a policy graph, cut off after some nodes on each path."""

    def __init__(self, graph, depth):
        assert graph["version"] == {"major": 1, "minor": 0}
        self.graph = graph
        self.solver = new_solver()
        self.constant = 0.0
        self.squares = {}
        root = graph["root"]
        state = {name: self.column(value, value) for name, value in root["state_variables"].items()}
        self.expand(root, state, 1.0, depth)

    def column(self, low, high):
        self.solver.addVar(low, high)
        return self.solver.getNumCol() - 1

    def expand(self, parent, state, weight, depth):
        successors = parent.get("successors", {})
        assert sum(successors.values()) <= 1 + 1e-12
        for name, chance in successors.items() if depth else ():
            node = self.graph["nodes"][name]
            subproblem = self.graph["subproblems"][node["subproblem"]]
            realizations = node.get("realizations") or [{"probability": 1, "support": {}}]
            assert math.isclose(sum(each["probability"] for each in realizations), 1)
            for each in realizations:
                share = weight * chance * each["probability"]
                self.expand(
                    node, self.copy(subproblem, state, each["support"], share), share, depth - 1
                )

    def copy(self, subproblem, state, support, weight):
        """Adds a subproblem, and returns the columns of its outgoing states."""
        model, states = subproblem["subproblem"], subproblem["state_variables"]
        assert (
            states.keys() == state.keys() and set(subproblem["random_variables"]) == support.keys()
        )
        given = {ends["in"]: state[name] for name, ends in states.items()}
        given |= {name: self.column(value, value) for name, value in support.items()}
        names = [variable["name"] for variable in model["variables"]]
        assert len(set(names)) == len(names) and given.keys() <= set(names)
        columns = given | {
            name: self.column(-math.inf, math.inf) for name in names if name not in given
        }
        for constraint in model["constraints"]:
            function, (low, high) = constraint["function"], limits(constraint["set"])
            if function["type"] == "Variable":
                # SDDP.jl fixes incoming states and random variables, so they have no bounds.
                assert function["name"] not in given
                self.solver.changeColBounds(columns[function["name"]], low, high)
            else:
                assert function["type"] == "ScalarAffineFunction" and function["constant"] == 0
                terms = function["terms"]
                places = [columns[term["variable"]] for term in terms]
                self.solver.addRow(
                    low, high, len(terms), places, [term["coefficient"] for term in terms]
                )
        assert model["objective"]["sense"] == "min"
        cost = model["objective"]["function"]
        self.constant += weight * cost["constant"]
        for term in cost["terms" if cost["type"] == "ScalarAffineFunction" else "affine_terms"]:
            assert term["variable"] not in given
            self.solver.changeColCost(columns[term["variable"]], weight * term["coefficient"])
        for term in cost.get("quadratic_terms", []):
            assert term["variable_1"] == term["variable_2"]
            self.squares[columns[term["variable_1"]]] = weight * term["coefficient"]
        return {name: columns[ends["out"]] for name, ends in states.items()}

    def solve(self):
        if self.squares:
            width, places = self.solver.getNumCol(), sorted(self.squares)
            starts = [0]
            for column in range(width - 1):
                starts.append(starts[-1] + (column in self.squares))
            values = [self.squares[column] for column in places]
            self.solver.passHessian(
                width, len(places), highspy.HessianFormat.kTriangular, starts, places, values
            )
        return self.constant + optimum(self.solver)


def solve_sof(path, depth=math.inf):
    return Equivalent(json.loads(path.read_text(encoding="utf-8")), depth).solve()
