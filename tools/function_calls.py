"""Seeded calls of the spreadsheet functions: everyday ones, and the edges where they tend to break."""

import calendar
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

Scalar = Decimal | int | date
Argument = Scalar | list[Scalar]


@dataclass(frozen=True)
class Call:
    function: str
    arguments: list[Argument]

    def written(self, write_list: Callable[[list[Scalar]], str]) -> str:
        parts = (write_list(a) if isinstance(a, list) else written(a) for a in self.arguments)
        return f"{self.function}({';'.join(parts)})"

    def __str__(self) -> str:
        return self.written(lambda items: f"[{';'.join(map(written, items))}]")


def written(value: Scalar) -> str:
    if isinstance(value, date):
        return f"DATE({value.year};{value.month};{value.day})"
    return f"{Decimal(value):f}"


class Dice(random.Random):
    def decimal(self, low: float, high: float, places: int = 2) -> Decimal:
        return round(Decimal(self.uniform(low, high)), places)

    def rate(self) -> Decimal:
        """Mostly a usual rate; now and then zero, tiny, negative or steep."""
        odd = [Decimal(0), Decimal("0.00001"), self.decimal(-0.05, 0, 4), self.decimal(0.2, 1, 2)]
        return self.choice(odd) if self.random() < 0.3 else self.decimal(0.001, 0.15, 5)

    def term(self, rate: Decimal) -> int:
        return self.choice([1, 2, 5, 12, 30] + ([120, 360, 480] if abs(rate) < 0.05 else []))

    def day(self) -> date:
        """Mostly at a month's end, where the day counts differ."""
        year, month = self.randint(2019, 2025), self.choice([2, 2, *range(1, 13)])
        last = calendar.monthrange(year, month)[1]
        return date(year, month, min(last, self.choice([1, 15, 28, 29, 30, 31, 31])))

    def some(self, *optional: Scalar) -> list[Argument]:
        return list(optional[: self.randint(0, len(optional))])

    def flows(self) -> list[Scalar]:
        """A project, a long one, a near-total loss, or one that ends with a large payment."""
        outlay, count = self.randint(1000, 900_000), self.randint(2, 10)
        shapes = [(count, 0, 0.6), (count, -0.1, 0.5), (120, 0, 0.03), (count, 0, 0.001)]
        count, low, high = self.choices(shapes, [6, 3, 0.5, 1.5])[0]
        later = [self.decimal(outlay * low, outlay * high, 0) for _ in range(count)]
        closing = [-round(sum(later) * self.decimal(0.3, 0.8))] if self.random() < 0.2 else []
        return [-outlay, *later, *closing]

    def dated_flows(self) -> list[Argument]:
        flows, start = self.flows()[:12], self.day()
        days = [self.randint(1, 300 * len(flows)) for _ in flows[1:]]
        order = days if self.random() < 0.3 else sorted(days)
        return [flows, [start, *(start + timedelta(count) for count in order)]]


def annuity_calls(dice: Dice) -> Iterator[Call]:
    rate = dice.rate()
    term, debt = dice.term(rate), dice.decimal(1000, 3e6)
    optional = dice.some(dice.choice([0, -round(debt * dice.decimal(0, 0.5))]), dice.randint(0, 1))
    payment = -round(debt * (abs(rate) + dice.decimal(0.7, 1.5) / term), 2)
    periods = term + Decimal(dice.choice(["0", "0", "0", "0.5", "0.37"]))
    yield Call("PMT", [rate, periods, debt, *optional])
    yield Call("PV", [rate, periods, payment, *optional])
    yield Call("FV", [rate, periods, payment, *optional])
    yield Call("NPER", [rate, payment, debt, *optional])
    yield Call("RATE", [periods, payment, debt, *optional])
    for function in ("IPMT", "PPMT"):
        yield Call(function, [rate, dice.choice([1, term, dice.randint(1, term)]), term, debt, *optional])
    for function in ("EFFECT", "NOMINAL"):
        yield Call(function, [dice.rate(), Decimal(dice.choice(["1", "2", "4", "12", "365", "4.9"]))])


def cash_flow_calls(dice: Dice) -> Iterator[Call]:
    yield Call("NPV", [dice.rate(), *dice.some(dice.randint(-5000, 0)), dice.flows()])
    yield Call("IRR", [dice.flows()])
    yield Call("MIRR", [dice.flows(), dice.rate(), dice.rate()])
    yield Call("XNPV", [dice.rate(), *dice.dated_flows()])
    yield Call("XIRR", dice.dated_flows())


def depreciation_calls(dice: Dice) -> Iterator[Call]:
    cost, life = dice.randint(1000, 5_000_000), dice.randint(1, 30)
    asset: list[Argument] = [cost, dice.choice([0, dice.randint(0, cost // 2)]), life]
    period = dice.choice([Decimal(1), Decimal(life), dice.decimal(1, life, 0), dice.decimal(1, life, 1)])
    yield Call("SLN", asset)
    yield Call("SYD", [*asset, period])
    yield Call("DDB", [*asset, period, *dice.some(dice.decimal(0.5, 4, 1))])


def date_calls(dice: Dice) -> Iterator[Call]:
    yield Call("DATE", [dice.randint(1950, 2100), dice.randint(-14, 26), dice.randint(-40, 70)])
    for basis in (0, 1, dice.randint(2, 4)):
        yield Call("DAYS360", [dice.day(), dice.day(), *dice.some(dice.randint(0, 1))])
        yield Call("YEARFRAC", [dice.day(), dice.day(), basis])


def rounding_calls(dice: Dice) -> Iterator[Call]:
    number = dice.decimal(-5000, 5000, dice.randint(0, 4))
    for function in ("ROUND", "ROUNDUP", "ROUNDDOWN"):
        yield Call(function, [number, dice.randint(-3, 3)])
    step = Decimal(dice.choice(["0.25", "0.5", "1", "3", "50", "1000"]))
    yield Call("MROUND", [number, step.copy_sign(number)])
    yield Call("INT", [number])
    yield Call("MOD", [number, dice.choice([step, -step])])
    yield Call("POWER", dice.choice([[abs(number), dice.decimal(-2, 3)], [number, dice.randint(1, 4)]]))


def list_calls(dice: Dice) -> Iterator[Call]:
    flows = dice.flows()[:12]
    for function in ("COUNT", "MEDIAN", "STDEV.S"):
        yield Call(function, [flows, *dice.some(dice.randint(-900, 900))])
    yield Call("SUMPRODUCT", [flows, [dice.rate() for _ in flows]])
    for function in ("AND", "OR"):
        yield Call(function, [dice.choice([0, 1, 1, -2]) for _ in range(dice.randint(1, 3))])
    yield Call("NOT", [dice.randint(-1, 1)])


def span_calls(dice: Dice) -> Iterator[Call]:
    """The functions of a stretch of time: of a loan, of an asset's life, and of months."""
    rate = dice.decimal(0.001, 0.04, 5)
    term = dice.term(rate)
    first, last = sorted(dice.choice([1, term, dice.randint(1, term)]) for _ in range(2))
    for function in ("CUMIPMT", "CUMPRINC"):
        yield Call(function, [rate, term, dice.decimal(1000, 3e6), first, last, dice.randint(0, 1)])
    cost, life, months = dice.randint(1000, 5_000_000), dice.randint(1, 30), dice.randint(1, 11)
    asset: list[Argument] = [cost, dice.choice([0, *(dice.randint(1, cost // 2) for _ in range(3))]), life]
    yield Call("DB", [*asset, dice.randint(1, life)])
    yield Call("DB", [*asset, dice.choice([life + 1, dice.randint(1, life)]), months])
    start, end = sorted(dice.decimal(0, life, dice.randint(0, 1)) for _ in range(2))
    yield Call("VDB", [*asset, start, end, *dice.some(dice.decimal(0.5, 4, 1), dice.randint(0, 1))])
    for function in ("EDATE", "EOMONTH"):
        yield Call(function, [dice.day(), dice.decimal(-30, 30, dice.randint(0, 1))])


def calls(rounds: int, seed: int) -> list[Call]:
    dice = Dice(seed)
    groups = [annuity_calls, cash_flow_calls, depreciation_calls, date_calls]
    groups += [rounding_calls, list_calls, span_calls]
    drawn = [call for _ in range(rounds) for group in groups for call in group(dice)]
    return sorted(drawn, key=lambda call: call.function)
