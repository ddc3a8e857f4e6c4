//! The formats that people look at.

use crate::support::Project;

const VERSE: &str = "cetera labuntur celeri caelestia motu";
const LONG: &str = "magna puella quae caram rosam in templo magno videt cum amico caro celeri omnes motu ceteras \
                    partes quas Marcus amat in Gallia cum rosis amat";

#[test]
fn a_tree_shows_the_gaps_in_its_phrases() {
    let run = Project::small_latin().run(&["parse", "small-latin.cp", VERSE]);
    insta::assert_snapshot!(run.exits(0).stdout);
}

#[test]
fn arcs_cross_in_the_terminal() {
    let run = Project::small_latin().run(&["parse", "small-latin.cp", VERSE, "-f", "arcs"]);
    insta::assert_snapshot!(run.exits(0).stdout);
}

#[test]
fn a_rejection_shows_unknown_words_and_fragments() {
    let run = Project::small_latin().run(&["parse", "small-latin.cp", "Marcus rosam amat valde"]);
    insta::assert_snapshot!(run.exits(1).stdout);
}

#[test]
fn a_picture_in_the_readme_is_what_compa_draws() {
    let run = Project::small_latin().run(&["parse", "small-latin.cp", VERSE, "-f", "svg", "--draw", "arcs"]);
    assert_eq!(run.exits(0).stdout, include_str!("../docs/hyperbaton.svg"));
}

#[test]
fn no_two_labels_of_a_picture_overlap() {
    let svg = Project::small_latin().run(&["parse", "small-latin.cp", VERSE, LONG, "-f", "svg"]).exits(0).stdout;
    assert_eq!(svg.matches("<svg ").count(), 1);
    for panel in svg.split("<g ").skip(1) {
        let boxes = panel.lines().filter(|line| line.starts_with("<text ")).map(|line| {
            let quoted: Vec<_> = line.split('"').collect();
            let [x, y, size] = [1, 3, 5].map(|place| quoted[place].parse::<f64>().unwrap());
            let half = 0.25 * size * line.split(['>', '<']).nth(2).unwrap().len() as f64;
            (x - half..x + half, y - 0.75 * size..y + 0.25 * size, line)
        });
        let boxes: Vec<_> = boxes.collect();
        assert!(boxes.len() >= 10);
        for (index, (xs, ys, line)) in boxes.iter().enumerate() {
            for (other_xs, other_ys, other) in &boxes[..index] {
                let meet =
                    [(xs, other_xs), (ys, other_ys)].map(|(one, two)| one.start < two.end && two.start < one.end);
                assert_ne!(meet, [true, true], "{line}\n{other}");
            }
        }
    }
}

#[test]
fn words_stay_text_in_every_format() {
    let grammar = r#"concrete G = { lincat S = { s : Set }; lin only : S = { s = "<b>&amp; \"\\N" }; }"#;
    let project = Project::new().with("g.cp", grammar);
    let show = |format| project.run(&["parse", "g.cp", r#"<b>&amp; "\N"#, "-f", format]).exits(0);
    show("svg").prints(">&lt;b&gt;&amp;amp;</text>");
    show("dot").prints(r#"[label="<b>&amp;amp;""#).prints(r#"[label="\"\\N""#);
    assert_eq!(show("json").json()[0]["sentence"], r#"<b>&amp; "\N"#);
}
