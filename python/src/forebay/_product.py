"""Finds the product and calls its commands."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import IO, Any

from forebay._errors import BadInputError, ForebayError, ForebayWarning, ProductNotFoundError
from forebay._progress import Event, Printer, Progress

PathLike = str | os.PathLike[str]

_BAD_INPUT = 2
_PREFIX = "forebay: "


def locate() -> str:
    """The start script: FOREBAY names it or its folder; else it is on the path."""
    named = os.environ.get("FOREBAY")
    if named:
        place = Path(named).expanduser()
        found = shutil.which("forebay", path=place) if place.is_dir() else shutil.which(str(place))
        if found is None:
            raise ProductNotFoundError(
                f"FOREBAY is {named}, which is neither Forebay's start script nor its folder"
            )
    else:
        found = shutil.which("forebay")
        if found is None:
            raise ProductNotFoundError(
                "Forebay is not on the path. Set FOREBAY to its start script or its folder"
            )
    return os.path.abspath(found)


def absolute(path: PathLike) -> Path:
    """A path that outlives a change of folder, and that no command takes for a flag."""
    return Path(os.path.abspath(Path(path).expanduser()))


def cell(value: object) -> str:
    """A value as the product reads it."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, list | tuple):
        return " ".join(map(cell, value))
    return "" if value is None else str(value)


def flags(**values: object) -> list[str]:
    """Keywords as flags. None and False give none, and a mapping one for each of its pairs."""
    words = []
    for name, value in values.items():
        flag = "--" + name.replace("_", "-")
        if isinstance(value, Mapping):
            words += [f"{flag}={key}={cell(each)}" for key, each in value.items()]
        elif value is True:
            words.append(flag)
        elif value is not None and value is not False:
            words.append(f"{flag}={value}")
    return words


def warn(messages: Iterable[str]) -> None:
    """Raises those of the product's remarks that are warnings."""
    for message in messages:
        if message.startswith(("Warning: ", "Ignored: ")):
            warnings.warn(message.removeprefix("Warning: "), ForebayWarning, stacklevel=3)


def command(*words: object, progress: Progress = False) -> Any:
    """Runs any of the product's commands, and gives its JSON."""
    return call(words, progress)


def call(words: Iterable[object], progress: Progress = False, *, partial: bool = False) -> Any:
    """With partial, a result is given even if the command then says that some of it failed."""
    line = [locate(), *map(str, words), "--json", *flags(progress=bool(progress))]
    _refuse_batch_syntax(line)
    follow = progress if callable(progress) else Printer()
    with tempfile.TemporaryFile() as out:
        status, said = _execute(line, out, follow)
        out.seek(0)
        text = out.read().decode("utf-8", errors="replace")
    try:
        result = json.loads(text)
    except ValueError:
        result = None
    if result is not None and (status == 0 or (partial and status != _BAD_INPUT)):
        warn(said)
        return result
    message = _message(said, result) or f"Forebay ended with status {status}, and no result"
    raise BadInputError(message) if status == _BAD_INPUT else ForebayError(message)


def _refuse_batch_syntax(line: list[str]) -> None:
    """Windows hands a .cmd file's words to its shell, which no quoting keeps from acting."""
    if line[0].lower().endswith((".cmd", ".bat")):
        for word in line[1:]:
            if re.search(r'["%!^&|<>\r\n]', word):
                raise BadInputError(f'{word}: on Windows no argument can hold any of "%!^&|<>')


def _execute(
    line: list[str], out: IO[bytes], follow: Callable[[Event], object]
) -> tuple[int, list[str]]:
    said = []
    try:
        process = subprocess.Popen(
            line,
            stdin=subprocess.DEVNULL,
            stdout=out,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise ProductNotFoundError(f"{line[0]} cannot be started: {error.strerror}") from None
    with process:
        try:
            for text in process.stderr or ():
                if text.startswith('{"event":'):
                    follow(json.loads(text))
                else:
                    said.append(text.rstrip())
        except BaseException:
            # As after Ctrl-C, the product keeps its policy so far and a checkpoint.
            if sys.platform != "win32":
                process.terminate()
            process.communicate()
            raise
    return process.returncode, said


def _message(said: list[str], result: object) -> str:
    """The product's last complaint, without what it said on the way."""
    starts = [k for k, text in enumerate(said) if text.startswith(_PREFIX)]
    message = "\n".join(said[starts[-1] if starts else 0 :]).removeprefix(_PREFIX).strip()
    if not message and isinstance(result, dict):
        if result.get("status") == "cancelled":
            return f"The run was cancelled, and can be resumed: {result.get('run')}"
        return json.dumps(result.get("errors") or result.get("differences") or result)
    return message
