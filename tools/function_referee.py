"""Settles a difference between rozvaha and Calc from the function's definition, in 120 digits."""

import math
from collections.abc import Callable
from datetime import date
from decimal import Decimal, localcontext

from function_calls import Argument, Call, Scalar

Value = Decimal | None


def serial(value: Scalar) -> Decimal:
    return Decimal((value - date(1899, 12, 30)).days if isinstance(value, date) else value)


def agree(one: Value, other: Value) -> bool:
    if one is None or other is None:
        return one is other
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)


def numbers(argument: Argument) -> list[Decimal]:
    return [serial(item) for item in (argument if isinstance(argument, list) else [argument])]


def scalars(call: Call, count: int) -> list[Decimal]:
    """The first `count` arguments, with 0 for one left out."""
    given = [number for argument in call.arguments for number in numbers(argument)]
    return (given + [Decimal(0)] * count)[:count]


def left_over(rate: Decimal, term: Decimal, payment: Decimal, present: Decimal, advance: Decimal) -> Decimal:
    """What level payments leave of a debt at the end of the term."""
    growth = (1 + rate) ** term
    return present * growth + payment * ((1 + rate * advance) * (growth - 1) / rate if rate else term)


def equation(call: Call) -> Callable[[Decimal], Decimal]:
    """The function whose root RATE, IRR or XIRR is."""
    if call.function == "RATE":
        term, payment, present, future, advance = scalars(call, 5)
        return lambda rate: left_over(rate, term, payment, present, advance) + future
    flows = numbers(call.arguments[0])
    times = [Decimal(period) for period in range(len(flows))]
    if call.function == "XIRR":
        days = numbers(call.arguments[1])
        times = [(day - days[0]) / 365 for day in days]
    return lambda rate: sum((f / (1 + rate) ** t for f, t in zip(flows, times, strict=True)), Decimal(0))


def is_root(call: Call, rate: Value) -> bool:
    if rate is None or rate < -1:
        return False
    value, margin = equation(call), max(Decimal(1), abs(rate)) * Decimal("1e-9")
    return value(max(rate - margin, Decimal("1e-100") - 1)) * value(rate + margin) <= 0


def about_root(call: Call, ours: Value, theirs: Value) -> str | None:
    if ours is not None and not is_root(call, ours):
        return None
    if theirs is None:
        return "Calc finds no root"
    if theirs <= -1 or not is_root(call, theirs):
        return "Calc's answer is no root above -100 %"
    if ours is not None and (0 < ours < theirs or theirs < min(ours, Decimal(0))):
        return "Calc finds another root"
    return None


def instalment(call: Call) -> Decimal:
    """IPMT or PPMT, by running the schedule up to the period."""
    rate, period, term, present, future, advance = scalars(call, 6)
    zero, one = Decimal(0), Decimal(1)
    payment = -(left_over(rate, term, zero, present, advance) + future) / left_over(
        rate, term, one, zero, advance
    )
    debt, interest = present, zero
    for number in range(int(period)):
        interest = zero if advance and number == 0 else -debt * rate
        debt += payment - interest
    return interest if call.function == "IPMT" else payment - interest


def instalments(call: Call) -> Decimal:
    """CUMIPMT or CUMPRINC, as the sum of its periods."""
    rate, term, present, first, last, advance = scalars(call, 6)
    function = "IPMT" if call.function == "CUMIPMT" else "PPMT"
    periods = range(int(first), int(last) + 1)
    parts = (instalment(Call(function, [rate, period, term, present, 0, advance])) for period in periods)
    return sum(parts, Decimal(0))


def converted(call: Call) -> Decimal:
    rate, times = scalars(call, 2)
    times = Decimal(int(times))
    if call.function == "EFFECT":
        return (1 + rate / times) ** times - 1
    return times * ((1 + rate) ** (1 / times) - 1)


def explanation(call: Call, ours: Value, theirs: Value) -> str | None:
    """Why rozvaha's value is the right one; None if that cannot be shown."""
    with localcontext(prec=120):
        if call.function in ("RATE", "IRR", "XIRR"):
            return about_root(call, ours, theirs)
        if call.function in ("IPMT", "PPMT") and agree(ours, instalment(call)):
            return "Calc loses digits"
        if call.function in ("CUMIPMT", "CUMPRINC") and agree(ours, instalments(call)):
            return "Calc loses digits"
        if call.function in ("EFFECT", "NOMINAL") and theirs is None and agree(ours, converted(call)):
            return "Calc refuses a zero or negative rate"
    return None
