"""Runs Forebay's studies, and gives their results as pandas frames.

The product does all the work. It is found through the variable FOREBAY, or else on the path.
"""

from forebay._cases import Cases, cases
from forebay._errors import BadInputError, ForebayError, ForebayWarning, ProductNotFoundError
from forebay._product import command
from forebay._progress import Event
from forebay._runs import Run, open_run, run
from forebay._simulations import Simulation
from forebay._studies import Rolled, read_study, roll, write_study

__all__ = [
    "BadInputError",
    "Cases",
    "Event",
    "ForebayError",
    "ForebayWarning",
    "ProductNotFoundError",
    "Rolled",
    "Run",
    "Simulation",
    "cases",
    "command",
    "open_run",
    "read_study",
    "roll",
    "run",
    "write_study",
]
