"""Data shipped with Kitahama. Private: only `engine`'s exports are a public interface."""

from pathlib import Path

FOLDER = Path(__file__).parent
