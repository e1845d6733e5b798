//! A project on uom beside what `from-uom` makes of it. That program's tests keep the two in step.

#[test]
fn the_rewritten_project_gives_uoms_figures() {
    let (before, after) = (trip_before::figures(), trip_after::figures());
    assert_eq!((before.len(), after.len()), (30, 30));
    for (index, (theirs, ours)) in before.into_iter().zip(after).enumerate() {
        // uom rounds its factors to seven digits. The nearest wrong unit, the acre, is 4e-6 away.
        assert!((theirs - ours).abs() <= 5e-7 * theirs.abs(), "{index}: {theirs} became {ours}");
    }
}
