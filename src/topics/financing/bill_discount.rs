//! The cash received for bills or invoices sold before they fall due, and what that money costs.

use crate::engine::calendar::DayCount;
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct BillDiscount {
        rate: Num = percent().at_least(0),
        discount_date: Day = date().optional(),
        day_count: DayCount = choice().default(DayCount::Thirty360).convention(),
        commission_rate: Num = percent().at_least(0).default(0).usually_no_smaller_than(0),
        fee_per_bill: Num = money().at_least(0).default(0),
        advance_share: Num = percent().above(0).at_most(100).default(100).usually_sizeable(),
        bills: Vec<Bill> = table().min_rows(1),
    }

    pub(crate) struct Bill {
        name: Text = text().optional(),
        amount: Num = money().above(0),
        due_date: Day = date().optional(),
        days: Num = integer().at_least(0).optional(),
        own_rate: Num = percent().at_least(0).optional(),
    }
}

results! {
    pub(crate) struct Results {
        proceeds: Num = money().headline().places(2),
        total_discount: Num = money().headline().places(2),
        annual_cost: Num = percent().headline().places(2),
        total_charges: Num = money(),
        face_total: Num = money(),
        retained: Num = money(),
        interest_numbers: Num = number().places(2),
        interest_divisor: Num = number(),
        breakdown: Vec<Sale> = table().rows_of("bills"),
    }

    pub(crate) struct Sale {
        name: Text = text(),
        days_left: Num = integer(),
        interest_number: Num = number().places(2),
        discount: Num = money().places(2),
        charges: Num = money(),
        cash: Num = money().total().places(2),
    }
}

impl Worksheet for BillDiscount {
    const ID: &'static str = "bill-discount";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.require_if(self.bills.iter().any(|bill| !bill.days.is_defined()), "discount_date");
        for (row, bill) in self.bills.iter().enumerate() {
            let cell = |column| Path::cell("bills", row, column);
            form.require_if(!bill.days.is_defined(), cell("due_date"));
            form.ignore_if(bill.days.is_defined(), cell("due_date"));
            form.refuse_if(bill.due_date < self.discount_date, cell("due_date"), "fault-already-due");
            form.blank_means(cell("own_rate"), self.rate);
        }
        form.ignore_if(self.bills.iter().all(|bill| bill.days.is_defined()), "discount_date".into());
    }

    fn compute(&self) -> Outcome<Results> {
        let basis = self.day_count.basis();
        let breakdown: Vec<Sale> = self.bills.iter().map(|bill| self.sale(bill, basis)).collect();
        let total = |of: fn(&Sale) -> Num| breakdown.iter().map(of).sum::<Num>();
        let (total_discount, total_charges) = (total(|sale| sale.discount), total(|sale| sale.charges));
        let cash_years = (total(|sale| sale.cash * sale.days_left) / basis).named(Kind::Money, "cash_years");
        let face_total: Num = self.bills.iter().map(|bill| bill.amount).sum();
        Ok(Results {
            proceeds: total(|sale| sale.cash),
            total_discount,
            annual_cost: (total_discount + total_charges) / cash_years.positive_or("reason-nothing-advanced"),
            total_charges,
            face_total,
            retained: face_total * (1 - self.advance_share),
            interest_numbers: total(|sale| sale.interest_number),
            interest_divisor: basis / (100 * self.rate.nonzero("rate")),
            breakdown,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let worthless = results.breakdown.iter().position(|sale| sale.cash < 0);
        let warning =
            |row: usize| Warning::new("warning-negative-cash").with("row", Kind::Integer, Num::from(row + 1));
        worthless.map(warning).into_iter().collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let column = |of: fn(&Sale) -> Num| results.breakdown.iter().map(of);
        let caption = |(sale, row): (&Sale, usize)| {
            if sale.name.is_empty() { Caption::from(Num::from(row)) } else { Caption::from(&sale.name) }
        };
        let bars = Bars::by(results.breakdown.iter().zip(1..).map(caption))
            .series("cash", column(|sale| sale.cash))
            .series("discount", column(|sale| sale.discount))
            .series("charges", column(|sale| sale.charges));
        vec![bars.stacked().chart("chart-by-bill", Kind::Money)]
    }
}

impl BillDiscount {
    fn sale(&self, bill: &Bill, basis: Num) -> Sale {
        let days_left = bill.days.or(self.day_count.days(self.discount_date, bill.due_date));
        let advance = bill.amount * self.advance_share;
        let discount = advance * bill.own_rate.or(self.rate) * days_left / basis;
        let charges = bill.amount * self.commission_rate + self.fee_per_bill;
        Sale {
            name: bill.name.clone(),
            days_left,
            interest_number: advance * days_left / 100,
            discount,
            charges,
            cash: advance - discount - charges,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn every_crown_of_the_face_value_is_paid_out_charged_or_retained() {
        for report in samples("bill-discount") {
            let parts =
                ["proceeds", "total_discount", "total_charges", "retained"].map(|key| report.number(key));
            assert_close(parts.iter().sum(), report.number("face_total"));
        }
    }
}
