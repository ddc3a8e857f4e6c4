//! CoNLL-U out, CoNLL-U in, and `compa eval`.

use serde_json::json;

use crate::support::Project;

/// Columns are written with spaces here.
fn conllu(text: &str) -> String {
    let line = |line: &str| if line.starts_with('#') { line.to_owned() } else { line.replace(' ', "\t") };
    text.lines().map(|text| line(text.trim()) + "\n").collect::<String>() + "\n"
}

#[test]
fn raw_text_keeps_its_spelling_and_gets_multiword_tokens() {
    let run = Project::small_latin().run(&["parse", "edition.cp", "Vident Mārcus birotaque rosam.", "-f", "conllu"]);
    let expected = conllu(
        "# sent_id = 1
         # text = Vident Mārcus birotaque rosam.
         # status = parsed
         # search = complete
         1 Vident video VERB _ Number=Plur 0 root _ _
         2 Mārcus Marcus NOUN _ Case=Nom|Gender=Masc|Number=Sing 1 nsubj _ _
         3-4 birotaque _ _ _ _ _ _ _ _
         3 birota birota NOUN _ Case=Nom|Gender=Fem|Number=Sing 2 conj _ Guessed=Yes
         4 que que CCONJ _ _ 2 cc _ _
         5 rosam rosa NOUN _ Case=Acc|Gender=Fem|Number=Sing 1 obj _ SpaceAfter=No
         6 . . PUNCT _ _ 1 punct _ _",
    );
    assert_eq!(run.exits(0).stdout, expected);
}

#[test]
fn a_sentence_without_a_parse_is_still_one_tree() {
    let project = Project::small_latin();
    for sentence in ["puella rosam amat xyz ambulant", "xyz", "? !"] {
        let run =
            project.run(&["parse", "edition.cp", sentence, "-f", "conllu"]).exits(1).prints("# status = rejected");
        let treebank = compa_treebank::read(&run.stdout).unwrap();
        let words = treebank[0].words();
        assert_eq!(treebank[0].text(), sentence);
        assert_eq!(words.iter().filter(|word| word.head == Some(0)).count(), 1);
        for start in 1..=words.len() {
            let climb = |id: usize, _| if id == 0 { 0 } else { words[id - 1].head.unwrap() };
            assert_eq!((0..words.len()).fold(start, climb), 0);
        }
    }
}

const TAGGED: &str = "# sent_id = s-7
    # speaker = Iuno
    # status = old
    1 Marcus marcus PROPN x1 _ _ _ _ Line=4
    2-3 puellaque _ _ _ _ _ _ _ _
    2 puella _ _ _ _ _ _ _ _
    3 que _ _ _ _ _ _ _ _
    4 ambulant _ _ _ _ _ _ _ SpaceAfter=No
    5 . _ _ _ _ _ _ _ _";

#[test]
fn conllu_input_keeps_its_tokens_ids_and_comments() {
    let project = Project::small_latin();
    let expected = conllu(
        "# sent_id = s-7
         # speaker = Iuno
         # status = old
         # text = Marcus puellaque ambulant.
         # status = parsed
         # search = complete
         1 Marcus Marcus NOUN x1 Case=Nom|Gender=Masc|Number=Sing 4 nsubj _ Line=4
         2-3 puellaque _ _ _ _ _ _ _ _
         2 puella puella NOUN _ Case=Nom|Gender=Fem|Number=Sing 1 conj _ _
         3 que que CCONJ _ _ 1 cc _ _
         4 ambulant ambulo VERB _ Number=Plur 0 root _ SpaceAfter=No
         5 . . PUNCT _ _ 4 punct _ _",
    );
    let parse = |input: &str| project.feed(&["parse", "edition.cp", "-f", "conllu"], input).exits(0).stdout;
    assert_eq!(parse(&conllu(TAGGED)), expected);
    assert_eq!(parse(&expected), expected);
    let run = project.feed(&["parse", "edition.cp", "-f", "conllu", "--use-tags"], conllu(TAGGED));
    run.prints("1\tMarcus\tmarcus\tPROPN\tx1\t_\t4\tnsubj").prints("2\tpuella\tpuella\tNOUN");
}

#[test]
fn tags_decide_between_readings() {
    let project = Project::small_latin();
    for (first, second, relation) in [("Nom", "Acc", "nsubj"), ("Acc", "Nom", "obj")] {
        let input = conllu(&format!(
            "1 templa _ NOUN _ Case={first} _ _ _ _\n2 partes _ NOUN _ Case={second} _ _ _ _\n3 amant _ _ _ _ _ _ _ _"
        ));
        let run = project.feed(&["parse", "small-latin.cp", "-f", "conllu", "--use-tags"], input).exits(0);
        assert_eq!(compa_treebank::read(&run.stdout).unwrap()[0].words()[0].relation, relation);
    }
}

#[test]
fn a_bad_line_is_named_after_the_sentences_before_it() {
    let input = conllu(TAGGED) + "1\tMarcus\t_\n";
    let run = Project::small_latin().feed(&["parse", "edition.cp", "-f", "conllu"], input);
    run.exits(2).prints("# sent_id = s-7").says("standard input: line 11: expected 10 columns");
}

#[test]
fn eval_scores_heads_relations_gaps_and_the_oracle() {
    // The first sentence has one relation that the grammar names otherwise, and the second is ambiguous.
    let crossing = "1 cetera ceterus ADJ _ _ 4 det _ _\n2 labuntur labor VERB _ _ 0 root _ _
        3 celeri celer ADJ _ _ 5 amod _ _\n4 caelestia caelestia NOUN _ _ 2 nsubj:pass _ _\n5 motu motus NOUN _ _ 2 obl _ _";
    let ambiguous = |first, second| {
        conllu(&format!("1 templa _ _ _ _ 3 {first} _ _\n2 partes _ _ _ _ 3 {second} _ _\n3 amant _ _ _ _ 0 root _ _"))
    };
    let gold = conllu(crossing)
        + &ambiguous("nsubj", "obj")
        + &ambiguous("obj", "nsubj")
        + &conllu("1 vae _ _ _ _ 0 root _ _");
    let project = Project::small_latin().with("gold.conllu", gold);
    let scores = &project.run(&["eval", "small-latin.cp", "gold.conllu", "-f", "json"]).exits(0).json()[0];
    let keys = ["coverage", "known", "uas", "las", "oracle_las", "discontinuous_uas", "discontinuous_las"];
    assert_eq!(keys.map(|key| scores[key].as_f64().unwrap()), [75.0, 91.67, 100.0, 75.0, 91.67, 100.0, 50.0]);
    assert_eq!(scores["errors"][0], json!({ "gold": "det", "found": "amod", "same_head": true, "count": 1 }));
    assert_eq!(scores["unknown"], json!([{ "word": "vae", "count": 1 }]));
    project.run(&["eval", "small-latin.cp", "gold.conllu"]).prints("det taken for amod");
}

#[test]
fn eval_needs_all_heads_of_a_sentence_or_none() {
    let half = "1\tMarcus\t_\t_\t_\t_\t_\t_\t_\t_\n2\tambulat\t_\t_\t_\t_\t0\troot\t_\t_\n\n";
    let project = Project::small_latin().with("half.conllu", half);
    project.run(&["eval", "edition.cp", "half.conllu"]).exits(2).says("a word of sentence 1 has no head");
}

/// The CoNLL-U for this input.
fn reparsed(input: &str) -> String {
    Project::small_latin().feed(&["parse", "edition.cp", "-f", "conllu"], input).exits(0).stdout
}

const MARCUS: &str = "1 Marcus _ _ _ _ _ _ _ _\n2 ambulat _ _ _ _ _ _ _ _";

#[test]
fn comments_that_come_alone_do_not_decide_the_format() {
    /// Gives one line at each call, as a slow pipe does.
    struct Lines(std::vec::IntoIter<String>);
    impl std::io::Read for Lines {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.next().unwrap_or_default().as_bytes().read(buffer)
        }
    }
    let project = Project::small_latin();
    let parser = compa::Parser::new(&compa::load(project.path("edition.cp")).unwrap(), Default::default()).unwrap();
    let texts = |input: String| {
        let lines: Vec<_> = input.split_inclusive('\n').map(str::to_owned).collect();
        let stream = parser.stream(compa::Input::reader(Lines(lines.into_iter())));
        stream.map(|sentence| sentence.unwrap().text).collect::<Vec<_>>()
    };
    assert_eq!(texts(conllu(&format!("# author = Cato\n\n# draft\n{MARCUS}"))), ["Marcus ambulat"]);
    assert_eq!(texts("# draft\nMarcus ambulat\n".into()), ["# draft", "Marcus ambulat"]);
    assert_eq!(texts("# draft".into()), ["# draft"]);
}

#[test]
fn other_layouts_give_the_same_tree() {
    let expected = reparsed(&conllu(MARCUS));
    for input in [
        "# global.columns = FORM ID\nMarcus 1\nambulat 2",
        "# global.columns = FORM\nMarcus\nambulat",
        "1 Marcus Marcus N _ m 2 SB 2 SB\n2 ambulat ambulo V _ sg 0 PRED 0 PRED",
        "1 Marcus Marcus N _ m 2 SB\n2 ambulat ambulo V _ sg 0 PRED",
    ] {
        assert_eq!(reparsed(&conllu(input)), expected, "{input}");
    }
    reparsed("1\tMarcus\tMarcus\tN\tNe\tm\t2\tSB\t2\tSB\n2\tambulat\tambulo\tV\tV\tsg\t0\tPRED\t0\tPRED\n");
}

#[test]
fn the_extra_columns_of_conllu_plus_go_into_misc() {
    let output = reparsed(&conllu("# global.columns = ID MY:NAME FORM MISC\n1 B-PER Marcus Line=4\n2 _ ambulat _"));
    assert!(output.contains("\tnsubj\t_\tLine=4|MY:NAME=B-PER\n") && output.contains("\troot\t_\t_\n"), "{output}");
    let run = Project::small_latin().feed(&["parse", "edition.cp"], conllu("# global.columns = ID LEMMA\n1 a"));
    run.exits(2).says("line 1: `global.columns` does not name FORM");
}

#[test]
fn the_users_comments_stay_and_ours_are_replaced() {
    let theirs = "# status = rejected\n# message = ask Quintus\n# search = by hand\n";
    let project = Project::small_latin();
    let parse = |input: String| project.feed(&["parse", "edition.cp", "-f", "conllu"], input).stdout;
    let failed = parse(conllu(&format!("{theirs}{}", MARCUS.replace("ambulat", "xyz"))));
    assert!(failed.starts_with(theirs) && failed.contains("# message = joined fragments"), "{failed}");
    assert_eq!(parse(failed.replace("xyz", "ambulat")), parse(conllu(&format!("{theirs}{MARCUS}"))));
}

#[test]
fn a_new_id_is_none_of_the_users() {
    let ids = |given: &[&str]| {
        let comment = |id: &str| if id.is_empty() { String::new() } else { format!("# sent_id = {id}\n") };
        let output = reparsed(&given.iter().map(|id| comment(id) + &conllu(MARCUS)).collect::<String>());
        output.lines().filter_map(|line| line.strip_prefix("# sent_id = ")).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(ids(&["", ""]), "1 2");
    assert_eq!(ids(&["", "1", "4", ""]), "compa-1 1 4 compa-4");
    assert_eq!(ids(&["", "compa-1", ""]), "compa-2 compa-1 compa-3");
}

#[test]
fn a_given_token_with_an_enclitic_works_in_every_format() {
    let input = conllu("1 ambulant _ _ _ _ _ _ _ _\n2 Marcus _ _ _ _ _ _ _ _\n3 puellaque _ _ _ _ _ _ _ _");
    let project = Project::small_latin();
    for format in ["tree", "arcs", "words", "term", "json", "conllu", "dot", "svg"] {
        let run = project.feed(&["parse", "edition.cp", "-f", format, "--trace", "--details"], &input).exits(0);
        let text = format!("{}{}", run.stdout, run.stderr);
        assert!(text.contains("read cc.s at {3}") && !text.contains("fit none"), "{text}");
        if format == "conllu" {
            run.prints("\n3\tpuellaque\tpuella\t");
        } else if format == "tree" {
            assert!(run.stdout.lines().any(|line| line.contains("Conj que ") && line.ends_with("puellaque")), "{text}");
        }
    }
}

#[test]
fn an_enclitic_in_a_given_token_is_not_described_by_its_hosts_form() {
    let input = conllu("1 ambulant _ _ _ _ _ _ _ _\n2 Marcus _ _ _ _ _ _ _ _\n3 puellaque _ _ _ _ _ _ _ _");
    let object = conllu(
        "1 Marcus _ _ _ _ _ _ _ _\n2 rosam _ _ _ _ _ _ _ _\n3 puellamque _ _ _ _ _ _ _ _\n4 amat _ _ _ _ _ _ _ _",
    );
    let run = Project::small_latin().feed(&["parse", "edition.cp"], input + &object).exits(0);
    let run = run.prints("N puella (Sg Nom)").prints("N puella (Sg Acc)");
    assert!(!run.stdout.contains("Conj que ("), "{}", run.stdout);
}

#[test]
fn eval_pairs_words_as_the_shared_task_does() {
    for (gold, pairs) in [
        // A word with a space is neither of the two that it is split into.
        ("1 Marcus~puella _ _ _ _ 2 nsubj _ _\n2 ambulat _ _ _ _ 0 root _ _", "1 of 2"),
        // In a multiword token the forms count, in any case, and not their places.
        ("1-2 rosam _ _ _ _ _ _ _ _\n1 ad _ _ _ _ 2 case _ _\n2 Rosam _ _ _ _ 0 root _ _", "1 of 2"),
        ("1-2 rosam _ _ _ _ _ _ _ _\n1 ro _ _ _ _ 2 case _ _\n2 sam _ _ _ _ 0 root _ _", "0 of 2"),
    ] {
        let project = Project::small_latin().with("gold.conllu", conllu(gold).replace('~', " "));
        let scores = project.run(&["eval", "edition.cp", "gold.conllu"]).exits(0).stdout;
        assert!(scores.lines().any(|line| line.starts_with("Words") && line.ends_with(pairs)), "{gold}\n{scores}");
    }
}
