"""The desktop terminal and the command line. It holds no trading rule, and is private."""

__version__ = "0.3.0"
