"""The secret by which a person at this computer returns to a seat in a class."""

from contextlib import suppress
from hashlib import sha256
from secrets import token_bytes

from engine.basics.text import name_key
from terminal.look.home import data_folder


def seat_token(name: str) -> str:
    """If the data folder cannot be written, it lasts only for this run."""
    path, secret = data_folder() / "class-secret", token_bytes(32)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch(0o600)
        with path.open("a+b") as file:  # Of two terminals that write at once, the first counts.
            if not file.tell():
                file.write(secret)
            file.seek(0)
            secret = file.read(32)
    return sha256(secret + name_key(name).encode(errors="replace")).hexdigest()
