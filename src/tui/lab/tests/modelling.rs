use super::at;

#[test]
fn a_model_is_checked_input_by_input_and_shows_no_result() {
    let mut bench = at("target-net-profit");
    bench.keys("<F5>").shows("A workshop").shows("Inputs").lacks("Results").draw_at_all_sizes();
    bench
        .keys("1<Enter><Ctrl+G>")
        .shows("✗ To mend")
        .shows("does not match the story")
        .shows("still missing");
    bench.keys("<Ctrl+T><F6><Tab><F6>").lacks("Results").lacks("Chart");
    assert_eq!(bench.app.cx.workbench.document().progress.work["target-net-profit"].attempts, 1);
    assert!(bench.app.cx.workbench.document().pages.iter().all(|page| page.sheet.id == "loan"));
}

#[test]
fn a_model_is_saved_as_it_is_typed_and_solves_the_exercise() {
    let mut bench = at("baumol");
    bench.keys("<F5><↓>36 mil.<Enter>50<Ctrl+S>model<Enter>").lacks("nothing to draw");
    let mut bench = bench.beside(Some(&bench.path("model.ron")));
    bench.keys("<F10><Enter>").shows("36 000 000 Kč").keys("<Ctrl+G>").shows("To mend (2)");
    bench.keys("500<Enter>").shows("To mend (1): Interest rate").keys("4<Enter>").shows("✓ Solved");
    bench.draw_at_all_sizes().keys("<F5>").shows("Solved by a model").keys("<F9>").shows("948 683");
}

#[test]
fn a_table_is_modelled_under_any_names_and_nothing_else_is_asked_for() {
    let mut bench = at("three-bids");
    bench.keys("<F5>7<Ctrl+G>").shows("To mend (1): Payments: rows are missing");
    bench.paste("x\t5000000\t0\t1\ny\t2000000\t1\t3\nz\t1000000\t1\t10").shows("✓ Solved");
}

#[test]
fn an_entry_that_is_no_value_holds_the_lab_but_not_the_way_out() {
    let mut bench = at("target-net-profit");
    bench.keys("<F5>12*<F5>").shows("Mend the entry").shows("Inputs").keys("<Esc>").shows("Inputs");
    bench.keys("77<Ctrl+U>88<Enter>").shows("88 Kč").keys("<Ctrl+Z>").lacks("88 Kč");
    assert!(bench.app.cx.workbench.document().progress.work.is_empty());
    bench.keys("99<Ctrl+L>").shows("99 Kč").keys("<Ctrl+U>s").lacks("99 Kč").shows("Cena za jednotku");
    bench.keys("12*<Ctrl+Q>n");
    assert!(bench.app.is_done);
}
