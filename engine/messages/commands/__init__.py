"""What can be asked of the exchange. A command's fields are its fields in a scenario file."""

from engine.messages.commands.accounts import *  # noqa: F403
from engine.messages.commands.back_office import *  # noqa: F403
from engine.messages.commands.registry import *  # noqa: F403
from engine.messages.commands.shift import *  # noqa: F403
from engine.messages.commands.simulation import *  # noqa: F403
from engine.messages.commands.supervisor import *  # noqa: F403
from engine.messages.commands.testing import *  # noqa: F403
from engine.messages.commands.trading import *  # noqa: F403
