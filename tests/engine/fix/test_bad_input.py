"""Whatever a client sends costs only its own line."""

from contextlib import suppress
from random import Random

from engine.fix import line
from engine.fix.acceptor import MOST_STRANGERS
from engine.fix.tags import Tag
from engine.fix.wire import Garbled, Reader, TooLarge, any_pairs, encoded, framed, plain_pairs
from tests.fix_client import encode, terms, utc
from tests.kit import NK

ODD = (
    b"", b"0", b"-1", b"1", b"2", b"7", b"Y", b"1.5", b"9" * 15, b"9" * 5000, b"NaN", b"\xff\xfe",
    b".", b"-0", b"{x}", b"JNET", b"BRAVO", NK.encode(), "あ".encode(), b"20261222", b"00000000",
    b"0." + b"0" * 17 + b"1", b"99991231-23:59:60", b"NK225E-202703-C-0", b"8=FIX",
)  # fmt: skip


def read_all(stream, random):
    reader, found = Reader(), []
    while stream:
        size = random.randint(1, 90)
        reader.unread += stream[:size]
        stream = stream[size:]
        while True:
            with suppress(Garbled):
                if not (message := reader.take()):
                    break
                found.append(message.raw)
    return found


def test_the_parser_finds_the_whole_messages_among_damaged_ones():
    random = Random(1)
    good = [encode("D", **terms(f"注文{number}")) for number in range(3)]
    for _ in range(600):
        damaged = bytearray(good[1])
        for _ in range(random.randint(1, 4)):
            at = random.randrange(len(damaged))
            piece = random.choice((random.randbytes(3), b"\x01", b"=", b"", b"8=FIX"))
            damaged[at : at + random.randint(0, 3)] = piece
        with suppress(TooLarge):  # A length that has grown waits for the bytes that follow.
            found = read_all(good[0] + damaged + good[2] + bytes(1100), random)
            assert found[0] == good[0]
            assert found[-1] == good[2] or not damaged.startswith(good[1][:16])
            assert all(int(raw[-4:-1]) == sum(raw[:-7]) % 256 for raw in found)


def test_nonsense_with_a_right_checksum_is_read_or_passed_over():
    random, after = Random(2), encode("0")
    pieces = (
        b"\x01",
        b"=",
        b"354=",
        b"355=",
        b"10=",
        b"95=",
        b"96=",
        b"3",
        b"-",
        b"x",
        b"9" * 5000,
    )
    for _ in range(600):
        body = b"35=D\x01" + b"".join(random.choices(pieces, [9] * 10 + [1], k=7))[:6000] + b"\x01"
        assert read_all(framed(body) + after, random)[-1] == after


def test_the_quick_parser_agrees_with_the_full_one():
    random, quick = Random(4), 0
    tags = (b"58", b"11", b"354", b"355", b"10", b"-1", b"x1", b"007", b"")
    for _ in range(600):
        values = random.choices((*ODD[:9], b"\xe3", b"a=b", b"\x011=2"), k=2)
        raw = framed(
            b"35=D\x01" + b"".join(b"%s=%s\x01" % (random.choice(tags), v) for v in values)
        )
        if pairs := plain_pairs(raw):
            quick += 1
            assert pairs == any_pairs(raw)
    assert 0 < quick < 600


def test_a_users_text_cannot_end_its_field():
    assert encoded([(58, "a\x0139=2"), (39, 0)]) == b"58=a 39=2\x0139=0\x01"


def test_odd_values_in_every_type_of_message_are_answered(open_port, tmp_path, monkeypatch):
    monkeypatch.setattr(line, "_COSTS", dict.fromkeys("DFGHqVex1", 0))
    port, random = open_port(tmp_path / "fuzz.kitahama"), Random(3)
    port.host.recording.journal.sync = False
    client = port.log_on()
    envelope = (
        "Sender",
        "Target",
        "Msg",
        "Sending",
        "OrigSending",
        "Begin",
        "Body",
        "Check",
        "Enc",
    )
    tags = [tag.name for tag in Tag if not tag.name.startswith(envelope)]
    for number in range(300):
        fields = terms(str(number), random.randint(1, 2)) | {
            "OrigClOrdID": random.randint(0, number), "MassCancelRequestType": 1, "MDReqID": number,
            "SubscriptionRequestType": 0, "MarketDepth": 1, "MDEntryType": 0, "SecurityReqID": 1,
            "SecurityStatusReqID": 1, "SecurityListRequestType": 0,
        }  # fmt: skip
        for name in (random.choice(tags), random.choice(list(fields)))[: random.randint(0, 2)]:
            fields[name] = random.choice((*ODD, None))
        assert client.ask(random.choice("DDDFGGHqVex"), **fields)
        client.all()


def test_a_garbled_message_is_ignored_and_the_next_shows_the_gap(alpha):
    alpha.write(alpha.message("D", **terms("1")).replace(b"65000", b"65010"))
    alpha.ask("0").has(MsgType=2, BeginSeqNo=2)


def test_garbage_and_great_size_end_only_that_line(port, alpha):
    stranger = port.connect()
    stranger.write(b"GET / HTTP/1.1\r\n\r\n")
    assert stranger.last_words() == []
    for name, sent, why in (
        ("BRAVO", b"8=FIX.4.4\x019=16385\x01", "longer than 16,384 bytes"),
        ("DELTA", b"x" * 70_000, "not FIX"),
    ):
        client = port.log_on(name)
        client.write(sent)
        assert why in client.last_words()[-1].Text
    alpha.order("1", Text="x" * 16_000).has(ExecType=0)


def test_lines_that_never_log_on_are_closed(port, alpha, monkeypatch):
    idle = []
    for count in range(1, MOST_STRANGERS + 1):
        idle.append(port.connect())
        port.until(lambda count=count: len(port.acceptor.lines) > count)
    port.log_on("BRAVO")
    assert idle[0].last_words() == []
    monkeypatch.setattr(line, "LOGON_SECONDS", 0)
    assert port.connect().last_words() == []
    assert alpha.all() == []


def test_a_flood_waits_its_turn(port, alpha, monkeypatch):
    monkeypatch.setattr(line, "_COSTS", {"0": 3600})
    flood = port.log_on("BRAVO")
    flood.write(b"".join(flood.message("0") for _ in range(100)))
    port.until(lambda: port.acceptor.sessions["BRAVO"].next_in > 2)
    alpha.order("1").has(ExecType=0)
    assert port.acceptor.sessions["BRAVO"].next_in == 3


def test_a_client_that_does_not_read_is_cut_off(port, alpha, monkeypatch):
    monkeypatch.setattr(line, "MOST_UNSENT", 1000)
    port.log_on("BRAVO")
    session = port.acceptor.sessions["BRAVO"]
    for _ in range(200):
        if session.wire:
            session.send("0", [(Tag.TestReqID, "x" * (1 << 19))])
            port.host.publish()
    assert not session.wire
    assert alpha.all() == []


def test_what_came_before_the_client_hung_up_is_done(port, alpha):
    alpha.write(
        b"".join(alpha.message("D", **terms(str(n)), SendingTime=utc()) for n in range(200))
    )
    alpha.socket.shutdown(1)
    assert len(alpha.last_words()) == 200
