"""Everything that the user reads, in the user's language."""

import unicodedata
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import cache
from typing import Final

from PySide6.QtCore import QCoreApplication, QDate, QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QFontDatabase

import resources
from engine.basics.errors import Message, message_of
from engine.basics.prices import Price, decimal, places
from engine.basics.why import Why, fill_gaps
from engine.rulebook.catalogue import Underlying
from engine.rulebook.products import Product
from terminal.look.keys import name_keys

# The contexts of the translation file: sentences, the engine's vocabulary, commands' fields.
TEXT: Final = "text"
TERMS: Final = "terms"
FIELDS: Final = "fields"

# A term that is not here is its own English, with spaces for underscores.
_ENGLISH_FIELDS: Final = {
    "accept": "Orders from",
    "open": "Opens",
    "end": "Ends",
    "close": "Closes",
    "limit_percent": "Price limits, %",
    "right": "Put or call",
}
_ENGLISH: Final = {
    "dcb": "DCB",
    "scb": "SCB",
    "rfq": "RFQ",
    "fak": "FAK remainder",
    "fok": "FOK killed",
    "user": "by the desk",
    "supervisor": "by the exchange",
    "jnet": "J-NET",
    "busted": "trade cancelled",
    "give_up": "give-up",
    "by": "desk",
    "qty": "quantity",
    "symbol": "contract",
    "C": "call",
    "P": "put",
    "reference": "reference price",
    "max_order_qty": "maximum order size",
    "self_trade_prevention": "self-trade prevention",
    "non_cancel_period": "non-cancel period",
}
# Figures that hold a name or the user's own words, and so are never taken for a term.
_VERBATIM: Final = frozenset(
    ("id", "other", "text", "customer", "trade", "code", "symbol", "name", "product")
)

_PLAIN_KANA: Final = str.maketrans("ぁぃぅぇぉっゃゅょ", "あいうえおつやゆよ", "\u3099\u309a")
_VOWELS: Final = dict(zip("AIUEO", "あいうえお", strict=True))


def tr(text: str, /, **figures: object) -> str:
    """`text` must be a literal, or marked with `later`, so that it can be collected."""
    translated = _translate(TEXT, text)
    return fill_gaps(translated, figures) if figures else translated


def later(text: str) -> str:
    """Marks a literal that is passed to `tr` when it is shown."""
    return text


@cache
def _translate(context: str, text: str) -> str:
    return name_keys(QCoreApplication.translate(context, text))


def word(term: str) -> str:
    """A term of the engine's, such as a side, a phase, a reason code or a field's name."""
    translated = _translate(TERMS, term)
    if translated != term:
        return translated
    return _ENGLISH.get(term) or term.replace("_", " ").replace("jnet", "J-NET")


def title(term: str) -> str:
    text = word(term)
    return text[:1].upper() + text[1:]


def field_title(name: str) -> str:
    """Apart from the terms: `open` means one thing as a field and another as a value."""
    translated = _translate(FIELDS, name)
    return translated if translated != name else _ENGLISH_FIELDS.get(name) or title(name)


def say(why: Why) -> str:
    figures = {
        name: word(figure) if name not in _VERBATIM and figure.islower() else figure
        for name, figure in why.figures.items()
    }
    if "account" in figures:
        figures["account"] = account_text(why.figures["account"])
    try:
        return fill_gaps(_translate(TEXT, why.text), figures)
    except (LookupError, ValueError, AttributeError, TypeError):  # from someone else's session
        return why.text


def say_fault(fault: object) -> str:
    """An error or a note on a file. What the user or another program wrote stays as it is."""
    text = message_of(fault) if isinstance(fault, Exception) else fault
    if not isinstance(text, Message):
        return say(text) if isinstance(text, Why) else str(text)
    figures = {
        name: say_fault(figure) if isinstance(figure, Message | Why) else figure
        for name, figure in text.figures.items()
    }
    return tr(text.template, **figures)


def language() -> str:
    return "ja" if QLocale().language() == QLocale.Language.Japanese else "en"


def system_language() -> str:
    return "ja" if QLocale.system().uiLanguages()[0].startswith("ja") else "en"


def use_language(wanted: str) -> bool:
    """False if Japanese was wanted and no font can show it; the terminal then stays in English."""
    application = QCoreApplication.instance()
    assert application
    for old in application.findChildren(QTranslator):
        application.removeTranslator(old)
        old.setParent(None)
    japanese = wanted == "ja" and bool(QFontDatabase.families(QFontDatabase.WritingSystem.Japanese))
    QLocale.setDefault(QLocale("ja_JP" if japanese else "en_GB"))
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    files = (f"{qt_folder}/qtbase_ja.qm", str(resources.FOLDER / "translations" / "ja.qm"))
    for file in files if japanese else ():
        translator = QTranslator(application)
        if translator.load(file):
            application.installTranslator(translator)
    _translate.cache_clear()
    return japanese or wanted != "ja"


def name_of(named: Product | Underlying) -> str:
    return named.name_ja if named.name_ja and language() == "ja" else named.name


def kana_order(reading: str) -> tuple[str, str]:
    """A dictionary's order of hiragana: voicing and size count last, and ー is its vowel."""
    letters = ""
    for letter in unicodedata.normalize("NFD", reading).translate(_PLAIN_KANA):
        if letter == "ー" and letters:
            letter = _VOWELS.get(unicodedata.name(letters[-1])[-1], letter)
        letters += letter
    return letters, reading


def day_text(day: date) -> str:
    return QLocale().toString(QDate(day.year, day.month, day.day), tr("ddd d MMM"))


def countdown(now: datetime, until: datetime) -> str:
    seconds = max(0, -((now - until) // timedelta(seconds=1)))
    minutes, second = divmod(seconds, 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"


def priced(product: Product | None, price: Price | Decimal | None) -> Decimal | None:
    """With as many decimals as the contract's tick has, so that a column lines up."""
    if price is None:
        return None
    value = decimal(price) if isinstance(price, int) else price
    if product is None or places(value) >= product.decimals:
        return value
    return round(value, product.decimals)


def account_text(account: str) -> str:
    kind, _, customer = account.partition(":")
    return f"{title(kind)} {customer}".strip()


def effect_text(effect: str | None) -> str:
    """新規 or 返済. The bare words are an order's status and a window's button."""
    return "" if not effect else tr("To open") if effect == "open" else tr("To close")
