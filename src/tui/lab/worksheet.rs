//! Opens an exercise as an ordinary page of the session, for what-if.

use super::assignment::Assignment;
use crate::engine::{Field, Report};
use crate::session::{Page, written};
use crate::text::Message;
use crate::tui::context::{Context, Question};
use crate::tui::widgets::Reply;

/// Leaves the lab, unless it has to ask first. A multiple-choice question leads to its worksheet.
pub(super) fn open(cx: &mut Context, Assignment { task, .. }: &Assignment) -> Reply {
    let Some(report) = task.report.clone() else {
        cx.close_dialogs();
        cx.workbench.visit(task.labels.sheet);
        return Reply::Close;
    };
    let id = task.exercise.id.clone();
    match report.sheet.inputs().iter().find(|table| table.shared && would_lose_rows(cx, &report, table)) {
        Some(table) => {
            let question = Message::new("lab-ask-shared").with("table", task.labels.key(table.key));
            let replace = move |cx: &mut Context| add_page(cx, &id, &report);
            cx.open_dialog(Question::new(question).or_cancel().answer("answer-overwrite", replace));
            Reply::Stay
        }
        None => {
            add_page(cx, &id, &report);
            Reply::Close
        }
    }
}

/// Whether pages of the session share a table whose rows are neither the exercise's nor an example's.
fn would_lose_rows(cx: &Context, report: &Report, table: &Field) -> bool {
    let example = written::example(report.sheet, cx.workbench.language);
    let harmless = [&report.inputs, &example].map(|inputs| inputs.rows(table.key));
    cx.document().pages.iter().any(|page| {
        let rows = page.inputs.rows(table.key).filter(|rows| !rows.is_empty());
        let shares = Field::find(page.sheet.inputs(), table.key).is_some_and(|own| own.shared);
        shares && rows.is_some() && !harmless.contains(&rows)
    })
}

/// A page that already holds these figures is shown rather than copied.
fn add_page(cx: &mut Context, id: &str, report: &Report) {
    cx.close_dialogs();
    let document = cx.document();
    let inputs = report.inputs.moved_to_law(document.law_year.0);
    let is_same = |page: &&Page| page.sheet == report.sheet && page.inputs == inputs;
    let name = match document.pages.iter().find(is_same) {
        Some(page) => page.name.clone(),
        None => {
            let name = document
                .page_name(id, report.sheet, None)
                .unwrap_or_else(|_| document.free_name(report.sheet.id));
            let mut page = document.example_page(report.sheet, cx.workbench.language);
            page.name = name.clone();
            cx.workbench.change(|document| {
                document.pages.retain(|page| !page.is_visit);
                document.pages.push_back(page);
                // The exercise's figures are the new page's own, in every scenario.
                let scenario = document.active.take();
                document.set_inputs(&name, inputs);
                document.active = scenario;
            });
            name
        }
    };
    cx.workbench.go_to_page(&name);
    cx.tell(Message::new("lab-opened"));
}
