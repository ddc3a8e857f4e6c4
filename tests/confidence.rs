//! `--confidence`.

use crate::support::{Project, repository};

#[test]
fn without_a_model_it_is_the_share_of_the_parses() {
    let args = ["parse", &repository("examples/small-latin.cp"), "puella magna cum rosa ambulat", "--confidence"];
    let run = Project::new().run(&[&args[..], &["-f", "conllu"]].concat()).exits(0);
    assert_eq!(run.columns(&[9]), ["Conf=1.00", "Conf=0.50", "Conf=1.00", "Conf=1.00", "Conf=1.00"]);
    let json = Project::new().run(&[&args[..], &["-f", "json"]].concat()).json();
    assert_eq!(json[0]["trees"][0]["words"][1]["confidence"], 0.5);
    for format in ["tree", "arcs", "words", "dot", "svg"] {
        Project::new().run(&[&args[..], &["-f", format]].concat()).exits(0).prints("? (0.50)");
    }
}

#[test]
fn a_plain_sentence_is_surer_than_a_salad() {
    let mean = |sentence| {
        let misc = Project::new().run(&["parse", "latin", "-f", "conllu", "--confidence", sentence]).columns(&[9]);
        misc.iter().map(|misc| misc["Conf=".len()..][..4].parse::<f64>().unwrap()).sum::<f64>() / misc.len() as f64
    };
    assert!(mean("Caesar magnum exercitum in Galliam duxit") > 0.85);
    assert!(mean("quam sine rebus ut id bona ferri illi") < 0.7);
}

#[test]
fn an_old_confidence_does_not_outlive_its_arc() {
    let input = "1\tcano\t_\t_\t_\t_\t_\t_\t_\tConf=0.10|Ref=1\n\n";
    assert_eq!(Project::new().feed(&["parse", "latin", "-f", "conllu"], input).columns(&[9]), ["Ref=1"]);
}
