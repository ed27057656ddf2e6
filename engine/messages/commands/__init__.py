"""What can be asked of the exchange. A command's fields are its fields in a scenario file."""

from typing import Final, TypeAlias

from engine.messages.commands.back_office import *  # noqa: F403
from engine.messages.commands.back_office import BACK_OFFICE_COMMANDS, BackOfficeCommand
from engine.messages.commands.trading import *  # noqa: F403
from engine.messages.commands.trading import TRADING_COMMANDS, TradingCommand

Command: TypeAlias = TradingCommand | BackOfficeCommand

# By the name that follows `do:`. Session files use the same names.
COMMANDS: Final[dict[str, type[Command]]] = {**TRADING_COMMANDS, **BACK_OFFICE_COMMANDS}
COMMAND_NAMES: Final = {kind: name for name, kind in COMMANDS.items()}
