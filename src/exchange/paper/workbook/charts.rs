//! Native charts, and the sheet of numbers that they are drawn from.

use rust_xlsxwriter::{
    Chart, ChartAxisLabelPosition, ChartDataLabel, ChartFont, ChartFormat, ChartLegendPosition, ChartLine,
    ChartLineDashType, ChartMarker, ChartMarkerType, ChartPoint, ChartSeries, ChartSolidFill, ChartType,
    Color, Format, Worksheet, XlsxError,
};

use super::figure::{Figure, Frame, Look, Trace, span};
use super::{date_format, fitted, number_format};
use crate::engine::{Kind, decimal};
use crate::scene::Ink;
use crate::text::write::{self, Digits};
use crate::text::{Language, plain};

const WIDTH: u32 = 680;
/// In pixels, as is the height of a row.
const ROW_HEIGHT: u32 = 20;
/// Excel refuses a chart with more than 255.
const MOST_SERIES: usize = 250;

/// The sheet that holds the numbers of all charts, one block under another.
pub(super) struct Source {
    pub(super) sheet: Worksheet,
    /// Each series, for a live workbook to tie to its cells.
    pub(super) plotted: Vec<Plotted>,
    name: String,
    language: Language,
    row: u32,
}

/// The values of a series, from a row down one column, and the sheet whose chart draws them.
pub(super) struct Plotted {
    pub(super) sheet: usize,
    pub(super) first: (u32, u16),
    pub(super) values: Vec<Option<f64>>,
    /// Its other coordinates are only counts, such as years.
    pub(super) is_on_fixed_axis: bool,
}

/// The first and last row of a column.
type Cells = (u32, u32, u16);

impl Source {
    pub(super) fn new(name: String, language: Language) -> Result<Self, XlsxError> {
        let mut sheet = Worksheet::new();
        sheet.set_name(&name)?.set_column_range_width(0, 15, 22)?;
        Ok(Self { sheet, plotted: Vec::new(), name, language, row: 0 })
    }

    pub(super) fn is_used(&self) -> bool {
        self.row > 0
    }

    /// The chart, and the number of rows that it covers.
    pub(super) fn chart(
        &mut self,
        sheet: usize,
        title: &str,
        kind: Kind,
        figure: &Figure,
    ) -> Result<(Chart, u32), XlsxError> {
        let mut chart = Chart::new(match figure.frame {
            Frame::Scatter { .. } | Frame::Ruler => ChartType::ScatterStraight,
            Frame::Lines => ChartType::Line,
            Frame::Radar => ChartType::Radar,
            Frame::Columns { stacked: true } => ChartType::ColumnStacked,
            Frame::Columns { stacked: false } => ChartType::Column,
        });
        let (top, mut overlay, mut column) = (self.row, None, 0);
        let title = fitted(&plain::printable(title));
        self.sheet.write_string_with_format(top, 0, &title, &Format::new().set_bold())?;
        self.sheet.write_column(top + 2, 0, figure.categories.iter().map(|text| fitted(text)))?;
        for (index, trace) in figure.traces.iter().take(MOST_SERIES).enumerate() {
            let last = top + 1 + trace.ys.len() as u32;
            let x_column = if trace.xs.is_empty() { 0 } else { column };
            self.sheet.write_column(top + 2, x_column, trace.xs.iter().copied())?;
            column += 1;
            self.sheet.write_string(
                top + 1,
                column,
                fitted(if trace.name.is_empty() { &title } else { &trace.name }),
            )?;
            self.sheet.write_column(top + 2, column, trace.ys.iter().copied())?;
            let is_count = |x: &f64| x.fract() == 0.0 && x.abs() < 2200.0;
            let (first, is_on_fixed_axis) = ((top + 2, column), trace.xs.iter().all(is_count));
            self.plotted.push(Plotted { sheet, first, values: trace.ys.clone(), is_on_fixed_axis });
            let is_over_columns = matches!(
                (&figure.frame, &trace.look),
                (Frame::Columns { .. }, Look::Line | Look::LineOnOwnAxis | Look::Dashed)
            );
            let series =
                if is_over_columns { overlay.get_or_insert_with(Chart::new_line) } else { &mut chart }
                    .add_series();
            series.set_name((self.name.as_str(), top + 1, column));
            series.set_categories(self.range((top + 2, last, x_column))).set_values(self.range((
                top + 2,
                last,
                column,
            )));
            self.dress(series, trace, trace.ink.unwrap_or(Ink::series(index)), kind);
            column += u16::from(!trace.xs.is_empty());
            self.row = self.row.max(last + 2);
        }
        if let Some(overlay) = &mut overlay {
            overlay.y2_axis().set_num_format(axis_format(kind, figure.traces.iter().flat_map(ys)));
            chart.combine(overlay);
        }
        // A name given as a cell is never taken for a formula.
        chart
            .title()
            .set_name((self.name.as_str(), top, 0))
            .set_font(ChartFont::new().set_size(12).set_bold());
        let rows = if matches!(figure.frame, Frame::Ruler) { 8 } else { 17 };
        self.frame(chart.set_width(WIDTH).set_height(rows * ROW_HEIGHT), figure, kind);
        Ok((chart, rows))
    }

    fn range(&self, (first, last, column): Cells) -> (&str, u32, u16, u32, u16) {
        (&self.name, first, column, last, column)
    }

    fn frame(&self, chart: &mut Chart, figure: &Figure, kind: Kind) {
        let is_waterfall = figure.traces.iter().any(|trace| trace.look == Look::Plinth);
        if is_waterfall || figure.traces.len() == 1 {
            chart.legend().set_hidden();
        } else {
            chart.legend().set_position(ChartLegendPosition::Bottom);
        }
        chart
            .y_axis()
            .set_num_format(axis_format(kind, figure.traces.iter().flat_map(ys)))
            .set_label_position(ChartAxisLabelPosition::Low)
            .set_major_gridlines_line(ChartLine::new().set_color(Color::RGB(0xDD_DD_DD)));
        // A spreadsheet cuts the axis under bars of like height, which makes small differences look large.
        let values = || figure.traces.iter().flat_map(ys);
        let is_cut = span(values()).is_some_and(|(least, most)| least > 0.0 && least > most / 2.0);
        if is_cut && figure.traces.iter().all(|trace| matches!(trace.look, Look::Column(_))) {
            chart.y_axis().set_min(0);
        }
        let xs = || figure.traces.iter().flat_map(|trace| trace.xs.iter().copied());
        let axis = chart.x_axis().set_label_position(ChartAxisLabelPosition::Low);
        match &figure.frame {
            Frame::Scatter { caption, kind: Kind::Date } => {
                let (first, last) = span(xs()).unwrap_or_default();
                axis.set_name(caption.replace('!', "").as_str()).set_num_format(date_format(self.language));
                axis.set_min(first).set_max(last.max(first + 1.0));
            }
            Frame::Scatter { caption, kind } => {
                // With `!` the library would read the caption as a reference to cells.
                axis.set_name(caption.replace('!', "").as_str()).set_num_format(axis_format(*kind, xs()));
            }
            Frame::Ruler => {
                axis.set_num_format(axis_format(kind, xs())).set_hidden(false);
                chart.y_axis().set_hidden(true).set_major_gridlines(false).set_min(-1).set_max(1);
            }
            Frame::Lines | Frame::Radar | Frame::Columns { .. } => {}
        }
    }

    fn dress(&self, series: &mut ChartSeries, trace: &Trace, ink: Ink, kind: Kind) {
        let colour = Color::RGB(ink.rgb());
        let line = |width: f64| ChartLine::new().set_color(colour).set_width(width).clone();
        let fill = |colour: Color| {
            ChartFormat::new().set_solid_fill(ChartSolidFill::new().set_color(colour)).clone()
        };
        let dot = || {
            ChartMarker::new()
                .set_type(ChartMarkerType::Circle)
                .set_size(9)
                .set_format(&mut fill(colour))
                .clone()
        };
        match &trace.look {
            // A line through one point would be invisible.
            Look::Line if ys(trace).count() == 1 => series.set_format(&mut line(2.0)).set_marker(&dot()),
            Look::Line => series.set_format(&mut line(2.0)),
            Look::LineOnOwnAxis => series.set_format(&mut line(2.0)).set_secondary_axis(true),
            Look::Dashed => series.set_format(line(1.25).set_dash_type(ChartLineDashType::Dash)),
            Look::Points => series.set_format(ChartFormat::new().set_no_line()).set_marker(&dot()),
            Look::Band => series.set_format(line(5.0).set_transparency(35)),
            Look::Plinth => series.set_format(ChartFormat::new().set_no_fill().set_no_border()).set_gap(50),
            Look::Column(tones) => {
                let point =
                    |tone: &_| ChartPoint::new().set_format(&mut fill(Color::RGB(Ink::of(*tone, ink).rgb())));
                series
                    .set_format(&mut fill(colour))
                    .set_points(&tones.iter().map(point).collect::<Vec<_>>())
                    .set_gap(60)
            }
            Look::Steps(steps) => {
                let point = |(ink, _): &(Ink, _)| {
                    // Lighter, since the figure is written on it.
                    let tint =
                        ChartSolidFill::new().set_color(Color::RGB(ink.rgb())).set_transparency(50).clone();
                    ChartPoint::new().set_format(ChartFormat::new().set_solid_fill(&tint))
                };
                let label = |(_, amount): &(_, Option<f64>)| match amount.and_then(decimal::from_float) {
                    Some(amount) => {
                        let digits =
                            if amount.abs() < 1000.into() { Digits::Usual } else { Digits::Places(0) };
                        let text = write::number(amount, kind, digits, self.language);
                        ChartDataLabel::new().set_value(text.as_str()).to_custom()
                    }
                    None => ChartDataLabel::new().set_hidden().to_custom(),
                };
                series.set_points(&steps.iter().map(point).collect::<Vec<_>>());
                series.set_custom_data_labels(&steps.iter().map(label).collect::<Vec<_>>())
            }
        };
    }
}

fn ys(trace: &Trace) -> impl Iterator<Item = f64> {
    trace.ys.iter().flatten().copied()
}

/// With the places that tell neighbouring ticks apart.
fn axis_format(kind: Kind, values: impl Iterator<Item = f64>) -> String {
    let (low, high) = span(values).unwrap_or_default();
    let reach =
        if high > low { high - low } else { high.abs() } * if kind == Kind::Percent { 100.0 } else { 1.0 };
    let places = if reach > 0.0 { (1.0 - reach.log10()).ceil().clamp(0.0, 6.0) } else { 0.0 };
    number_format(kind, places as u32)
}
