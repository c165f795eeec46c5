//! Named formulas: a calculator, and the place for a session's assumptions. In a session that began
//! from a question it also holds the key figures and the sentences that answer it.

use crate::topics::prelude::*;

/// A sentence names them by one digit.
const MOST_FIGURES: usize = 9;

inputs! {
    pub(crate) struct Scratchpad {
        #[expect(dead_code, reason = "it is the title of the page")]
        question: Text = text().optional().backstage(),
        rows: Vec<Row> = table().defines_names().max_rows(1000),
        figures: Vec<Figure> = table().max_rows(MOST_FIGURES).backstage(),
        answers: Vec<Sentence> = table().max_rows(50).backstage(),
    }

    pub(crate) struct Figure {
        label: Text = text().optional(),
        figure: Num = number().optional(),
        charted: bool = flag(),
    }

    pub(crate) struct Sentence {
        when: Num = number().default(1),
        tone: Tone = choice(),
        sentence: Text = text().optional(),
    }

    pub(crate) struct Row {
        name: Text = text().optional().unique(),
        formula: Num = number().optional().called_by_its_row(),
        note: Text = text().optional(),
        least: Num = number().optional(),
        most: Num = number().optional(),
        in_points: bool = flag().marks_points(),
    }
}

results! {
    pub(crate) struct Results {
        values: Vec<Named> = table().rows_of("rows").headline(),
        key_figures: Vec<KeyFigure> = table(),
    }

    pub(crate) struct KeyFigure {
        label: Text = text(),
        figure: Num = number().exact().called_by_its_row(),
    }

    pub(crate) struct Named {
        name: Text = text(),
        value: Num = number().exact(),
        note: Text = text(),
    }
}

impl Row {
    /// A name has no field to say what is plausible, so its row says so. Zero means "none".
    fn doubt(&self) -> Option<Warning> {
        let value = Some(self.formula).filter(|value| value.is_defined() && *value != 0)?;
        let beyond = |message, bound| Warning::new(message).with("bound", Kind::Number, bound);
        match () {
            () if self.in_points && value.abs() * 5 < 1 => {
                Some(Warning::new("warning-in-points").with("meant", Kind::Number, value * 100))
            }
            () if self.least.is_defined() && value < self.least => {
                Some(beyond("warning-too-little", self.least))
            }
            () if self.most.is_defined() && value > self.most => Some(beyond("warning-too-much", self.most)),
            () => None,
        }
    }
}

impl Worksheet for Scratchpad {
    const ID: &'static str = "scratchpad";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(false, &["question", "rows.least", "rows.most", "rows.in_points"]);
        form.show_if(!self.figures.is_empty(), &["figures"]);
        form.show_if(!self.answers.is_empty(), &["answers"]);
        form.show_results_if(self.figures.is_empty(), &["values"]);
        form.show_results_if(!self.figures.is_empty(), &["key_figures"]);
        if !self.answers.is_empty() {
            form.relabel("rows", None, "assumptions");
            form.relabel("rows", Some("formula"), "value");
        }
        // A figure may have no value, as a debt cover without debt has none.
        for (row, own) in self.figures.iter().enumerate() {
            form.ignore_if(!own.figure.is_defined(), Path::cell("figures", row, "figure"));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let named = |row: &Row| Named { name: row.name.clone(), value: row.formula, note: row.note.clone() };
        let key_figure = |row: &Figure| KeyFigure { label: row.label.clone(), figure: row.figure };
        Ok(Results {
            values: self.rows.iter().map(named).collect(),
            key_figures: self.figures.iter().filter(|row| !row.label.is_empty()).map(key_figure).collect(),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        for own in &self.answers {
            own.when.check().map_err(|_| Reason::Because("reason-no-answer-behind"))?;
            if own.when != 0 {
                let figures = self.figures.iter().map(|row| row.figure);
                return Ok(Answer::new(own.tone, "answer-own")
                    .with_template("sentence", &own.sentence, figures.clone())
                    .with_template("first", &"[1]".into(), figures)
                    .showing(
                        (0..results.key_figures.len()).map(|row| Path::cell("key_figures", row, "figure")),
                    ));
            }
        }
        let valued = || results.values.iter().enumerate().filter(|(_, row)| row.value.is_defined());
        let Some((last, _)) = valued().next_back() else { return Ok(Answer::neutral("answer-empty")) };
        let mut latest: Vec<_> =
            valued().rev().take(4).map(|(row, _)| Path::cell("values", row, "value")).collect();
        latest.reverse();
        let message = if results.values[last].name.is_empty() { "answer-unnamed" } else { "answer" };
        Ok(Answer::neutral(message)
            .with_cell("name", Path::cell("values", last, "name"))
            .with_cell("value", Path::cell("values", last, "value"))
            .showing(latest))
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        let doubt = |(row, own): (usize, &Row)| Some(own.doubt()?.at(Path::cell("rows", row, "formula")));
        self.rows.iter().enumerate().filter_map(doubt).collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        if !self.figures.is_empty() {
            let charted = self.figures.iter().filter(|row| row.charted).map(|row| (&row.label, row.figure));
            return vec![Bars::of(charted).chart("chart-figures", Kind::Number)];
        }
        vec![
            Bars::of(results.values.iter().map(|row| (&row.name, row.value)))
                .chart("chart-values", Kind::Number),
        ]
    }
}
