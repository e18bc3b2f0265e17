"""What can go wrong."""


class ForebayError(Exception):
    """Something failed. The message is the product's own, where the product found the fault."""


class BadInputError(ForebayError, ValueError):
    """A study, a run or an argument cannot be used. The message names the place and the cause."""


class ProductNotFoundError(ForebayError):
    """The product is neither where FOREBAY says nor on the path."""


class ForebayWarning(UserWarning):
    """The product doubts an input, or a case of a batch failed."""
