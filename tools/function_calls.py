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


def calls(rounds: int, seed: int) -> list[Call]:
    dice = Dice(seed)
    groups = [annuity_calls, cash_flow_calls, depreciation_calls, date_calls]
    drawn = [call for _ in range(rounds) for group in groups for call in group(dice)]
    return sorted(drawn, key=lambda call: call.function)
