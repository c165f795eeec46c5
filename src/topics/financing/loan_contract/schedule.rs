//! Runs a contract payment by payment, working out its level or its term anew after each event.

use rust_decimal::Decimal;

use super::dates::{Calendar, Length};
use super::{Effect, LoanContract, Method, Prepayment};
use crate::engine::interest::{annuity_factor, present_value};
use crate::engine::roots;
use crate::topics::prelude::*;

pub(super) const MOST_PAYMENTS: usize = 5200;
pub(super) const NEVER_REPAID: Reason = Reason::Because("fault-never-repaid");

results! {
    pub(crate) struct Payment {
        period: Num = integer(),
        date: Day = date(),
        rate: Num = percent(),
        opening: Num = money().places(2),
        payment: Num = money().places(2),
        interest: Num = money().places(2),
        repayment: Num = money().places(2),
        prepayment: Num = money().places(2),
        fees: Num = money().places(2),
        closing: Num = money().places(2),
    }
}

/// A contract as it stands before one of its payments.
#[derive(Clone, Copy)]
struct Standing<'a> {
    contract: &'a LoanContract,
    calendar: Calendar,
    places: u32,
    /// The numbers of the coming payment and of the last.
    next: usize,
    last: usize,
    debt: Num,
    rate: Num,
    /// The instalment, or with equal principal its principal part.
    level: Num,
}

/// Rows in the order of their dates.
fn by_date<Row>(rows: &[Row], date: fn(&Row) -> Day) -> Outcome<impl Iterator<Item = &Row>> {
    let mut dated = rows.iter().map(|row| Ok((date(row).value()?, row))).collect::<Outcome<Vec<_>>>()?;
    dated.sort_by_key(|(date, _)| *date);
    Ok(dated.into_iter().map(|(_, row)| row))
}

impl LoanContract {
    fn start(&self, rate: Num) -> Outcome<Standing<'_>> {
        Ok(Standing {
            contract: self,
            calendar: self.calendar(),
            places: self.rounding_places.count()? as u32,
            next: 1,
            last: self.payment_count.or(MOST_PAYMENTS).count()?,
            debt: self.principal,
            rate,
            level: self.instalment,
        })
    }

    /// The rate at which the instalment is the exact annuity.
    pub(super) fn implied_rate(&self) -> Num {
        let excess =
            |rate: Decimal| (self.start(rate.into()).ok()?.exact_level() - self.instalment).value().ok();
        let operands = [self.principal, self.instalment, self.payment_count, self.balloon];
        let root = operands.iter().try_for_each(Num::check).and_then(|()| {
            roots::bisect(excess, Decimal::ZERO, Decimal::ONE_HUNDRED)
                .ok_or(Reason::Because("reason-no-rate-fits"))
        });
        Num::solved(root, "rule-implied-rate", &operands, excess)
    }

    pub(super) fn schedule(&self, rate: Num, prepayments: &[Prepayment]) -> Outcome<Vec<Payment>> {
        let mut loan = self.start(rate)?;
        rate.check()?;
        if self.instalment.is_blank() {
            loan.level_again();
        } else if !self.rate.is_blank() {
            loan.last = loan.term()?;
        }
        let mut changes = by_date(&self.rate_changes, |change| change.date)?.peekable();
        let mut prepayments = by_date(prepayments, |prepayment| prepayment.date)?.peekable();
        let (mut schedule, mut day) = (Vec::new(), self.drawn);
        loop {
            let latest = std::iter::from_fn(|| changes.next_if(|change| change.date <= day)).last();
            if let Some(change) = latest.filter(|change| change.rate != loan.rate) {
                loan.refix(change.rate)?;
            }
            let mut row = loan.pay();
            row.date.check()?;
            day = row.date;
            while let Some(prepayment) = prepayments.next_if(|own| loan.debt > 0 && own.date <= day) {
                row.prepayment += loan.prepay(prepayment)?;
                row.fees += prepayment.fee;
            }
            row.closing = loan.debt;
            loan.debt.check()?;
            if loan.debt <= 0 {
                schedule.push(Payment { fees: row.fees + self.closing_fee, ..row });
                return Ok(schedule);
            }
            schedule.push(row);
        }
    }
}

impl Standing<'_> {
    fn pay(&mut self) -> Payment {
        let (opening, Length { count, in_year }) = (self.debt, self.calendar.length(self.next));
        let interest = (opening * self.rate * count / in_year).round(self.places);
        let due = if self.contract.method == Method::Annuity { self.level - interest } else { self.level };
        let is_last = self.next >= self.last || due >= opening;
        let repayment = if is_last { opening } else { due };
        let is_level = !is_last && self.contract.method == Method::Annuity;
        let row = Payment {
            period: self.next.into(),
            date: self.calendar.payment_day(self.next),
            rate: self.rate,
            opening,
            payment: if is_level { self.level } else { interest + repayment },
            interest,
            repayment,
            prepayment: Num::ZERO,
            fees: self.contract.periodic_fee,
            closing: opening - repayment,
        };
        (self.next, self.debt) = (self.next + 1, row.closing);
        row
    }

    fn refix(&mut self, rate: Num) -> Outcome<()> {
        self.rate = rate;
        if !self.contract.instalment.is_blank() {
            self.last = self.term()?;
        } else if self.contract.method == Method::Annuity {
            self.level_again();
        }
        Ok(())
    }

    /// Returns what was paid.
    fn prepay(&mut self, prepayment: &Prepayment) -> Outcome<Num> {
        let paid = prepayment.amount.min(self.debt);
        self.debt -= paid;
        match prepayment.effect {
            _ if self.debt == 0 => {}
            Effect::ShorterTerm => self.last = self.last.min(self.term()?),
            Effect::LowerPayment => self.level_again(),
        }
        Ok(paid)
    }

    fn level_again(&mut self) {
        self.level = self.exact_level().round(self.places);
    }

    /// What repays all but the balloon by the last payment.
    fn exact_level(&self) -> Num {
        let left = (self.last + 1).saturating_sub(self.next);
        let count = Num::from(left).named(Kind::Integer, "payments_left");
        let balloon = self.contract.balloon.min(self.debt);
        if self.contract.method == Method::EqualPrincipal {
            return if balloon == 0 { self.debt / count } else { (self.debt - balloon) / count };
        }
        let growth = |number| {
            let Length { count, in_year } = self.calendar.length(number);
            1 + self.rate * count / in_year
        };
        let periodic_rate =
            (self.rate / self.calendar.spacing.per_year()).named(Kind::Percent, "periodic_rate");
        let (factor, balloon_now) = if self.calendar.is_even_from(self.next) {
            (annuity_factor(periodic_rate, count), present_value(balloon, periodic_rate, count))
        } else if self.calendar.is_even_from(self.next + 1) {
            let first = growth(self.next).named(Kind::Number, "first_growth");
            (
                (1 + annuity_factor(periodic_rate, count - 1)) / first,
                present_value(balloon, periodic_rate, count - 1) / first,
            )
        } else {
            let (mut sum, mut discount) = (Num::ZERO, Num::ONE);
            for number in self.next..=self.last {
                discount = (discount / growth(number)).named_for(Kind::Number, "discount_factor", number);
                sum += discount;
            }
            (sum.named(Kind::Number, "present_annuity_factor"), balloon * discount)
        };
        if balloon == 0 { self.debt / factor } else { (self.debt - balloon_now) / factor }
    }

    /// The first payment that leaves no more than the balloon, if the rate and the level last.
    fn term(&self) -> Outcome<usize> {
        let agreed = self.contract.payment_count;
        let most = agreed.or(MOST_PAYMENTS).count()?;
        let mut trial = Self { last: usize::MAX, ..*self };
        self.level.check()?;
        while trial.next <= most && trial.debt.is_defined() {
            if trial.pay().closing <= self.contract.balloon {
                return Ok(trial.next - 1);
            }
        }
        if agreed.is_blank() { Err(NEVER_REPAID) } else { Ok(most) }
    }
}
