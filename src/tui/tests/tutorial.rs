//! Follows the tutorial, and finds on the screen each figure that it prints in bold.

use super::Bench;

#[test]
fn the_tutorial_shows_what_it_says() {
    let steps = [
        "<Alt+Q><Enter>1200000<Enter>1900000<Enter>850000<Enter>700000<Enter>",
        "<F5>",
        "<Ctrl+N>d2 000 000<Enter>4.7<Enter>10<Enter><↓><↓>15000<Enter>350<Enter>",
        "",
        "<Home><↓>5.5",
        "<Esc><Tab><Tab><↓><↓><↓><↓><↓><↓><→><→><→><Ctrl+E>",
        "<Enter><←><Esc><Esc><Home><Ctrl+G>18000",
        "<Esc><Ctrl+P>break-even<Enter><↓><↓>=8000000+loan.by_year.1.interest<Enter>",
        "<Alt+←><F5>Dear<Enter><↓>6.5<Enter><Alt+→>",
    ];
    let figures: Vec<_> = include_str!("../../../docs/tutorial.md").split("**").skip(1).step_by(2).collect();
    assert_eq!(figures.len(), steps.len());
    let mut bench = Bench::on("loan");
    for (keys, figure) in steps.iter().zip(&figures) {
        bench.keys(keys).shows(figure);
    }
    assert!(bench.keys("<Ctrl+S>workshop<Enter><Ctrl+Q>").app.is_done);
    bench.beside(None).command("welcome").keys("<Enter>").shows("◆ Dear").shows(figures[figures.len() - 1]);
}
