//! The dialog that shows a working, and descends into its operands.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::Step;
use crate::text::{Language, plain};
use crate::tui::context::Context;
use crate::tui::input::Key;
use crate::tui::widgets::{Area, Hint, Layer, Map, Paint, Reply, popup, style, window, wrap};
use crate::tui::workbench::clipboard;

pub(super) struct Explain {
    /// From the cell asked about to the one on show.
    pub(super) trail: Vec<Step>,
    pub(super) language: Language,
}

impl Layer<Context> for Explain {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let Some(step) = self.trail.last() else { return Map::default() };
        let width = area.wide().min(100);
        let room = width.saturating_sub(6);
        let mut lines = vec![(step.name.clone(), style::HEADING)];
        for (text, style) in
            step.lines.iter().map(|line| (line, style::PLAIN)).chain([(&step.value, style::STRONG)])
        {
            let wrapped = wrap(text, room).into_iter().enumerate();
            lines.extend(
                wrapped
                    .map(|(index, line)| (format!("{} {line}", if index == 0 { '=' } else { ' ' }), style)),
            );
        }
        let has_trail = self.trail.len() > 1;
        let list_rows = if step.operands.is_empty() { 0 } else { step.operands.len().min(14) + 1 };
        let inner = popup(
            buffer,
            area,
            &cx.say("working-title"),
            width,
            usize::from(has_trail) + lines.len() + list_rows,
        );
        let (trail, inner) = inner.split_top(has_trail.into());
        let mut names: Vec<_> =
            self.trail.iter().rev().skip(1).take(8).map(|step| format!("{} › ", step.name)).collect();
        while names.len() > 1 && plain::width(&names.concat()) > trail.wide() {
            names.pop();
        }
        names.reverse();
        buffer.left(trail, &names.concat(), style::FAINT);
        // The value is the last line, and stays when the rest does not fit.
        let most = inner.high().saturating_sub(list_rows.min(4)).max(2);
        if lines.len() > most {
            lines.drain(most - 1..lines.len() - 1);
        }
        let (text, list) = inner.split_top(lines.len());
        text.lines().zip(&lines).for_each(|(line, (text, style))| _ = buffer.left(line, text, *style));
        let (gap, list) = list.split_top(1);
        let visible = window(step.selected, step.operands.len(), list.high());
        if visible.len() < step.operands.len() {
            buffer.right(gap, &format!("{}/{}", step.selected + 1, step.operands.len()), style::FAINT);
        }
        let mut solver = cx.workbench.calculator.solver.clone();
        for (line, index) in list.lines().zip(visible) {
            let (name, figure, goes_on) = step.operands[index].summary(cx, &mut solver);
            let style = if index == step.selected {
                style::CURSOR
            } else if goes_on {
                style::PLAIN
            } else {
                style::INPUT
            };
            buffer.set_style(line, style);
            let rest = buffer.right(line, &format!(" {figure} {}", if goes_on { '›' } else { ' ' }), style);
            buffer.left(rest, &format!("  {name}"), style);
        }
        Map::default()
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        let depth = self.trail.len();
        let Some(step) = self.trail.last_mut() else { return Reply::Close };
        let chosen = step.operands.get(step.selected).cloned();
        match key {
            Key::Esc | Key::Ctrl('e') => return Reply::Close,
            Key::Enter | Key::RIGHT => self.trail.extend(chosen.and_then(|subject| super::step(cx, subject))),
            Key::Backspace | Key::LEFT => self.trail.truncate(depth.max(2) - 1),
            Key::Char(' ') => {
                if let Some(address) = chosen.as_ref().unwrap_or(&step.subject).address() {
                    cx.workbench.go_to(&address);
                    return Reply::Close;
                }
            }
            Key::Ctrl('c') => {
                let parts = [&step.name].into_iter().chain(&step.lines).chain([&step.value]);
                clipboard::copy_text(&mut cx.workbench, parts.cloned().collect::<Vec<_>>().join(" = "));
            }
            _ => match key.in_list(step.selected, step.operands.len()) {
                Some(selected) => step.selected = selected,
                None => return Reply::Pass,
            },
        }
        Reply::Stay
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        if std::mem::replace(&mut self.language, cx.workbench.language) != cx.workbench.language {
            let retold =
                |step: Step| Some(Step { selected: step.selected, ..super::step(cx, step.subject)? });
            self.trail = std::mem::take(&mut self.trail).into_iter().filter_map(retold).collect();
        }
        Reply::Stay
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[
            ("Enter", "hint-descend"),
            ("←", "hint-back"),
            ("Space", "hint-go-to-cell"),
            ("^C", "command-copy.hint"),
            ("Esc", "hint-close"),
        ])
    }
}
