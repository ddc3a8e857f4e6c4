use super::{Input, InputFormat, LATIN, check, read, read_with};

fn text(text: &str) -> String {
    read(InputFormat::Text, text)
}

#[test]
fn labels_leave_the_text_and_become_citations() {
    check(
        text,
        &[
            ("[1] Consul venit. [ 2 ] Miles [3]fugit.", "@1 Consul venit. | @2 Miles @3 fugit."),
            (
                "1 Caesar venit, 2 sed fugit. 3Milites laborant.",
                "@1 Caesar venit, @2 sed fugit. | @3 Milites laborant.",
            ),
            (
                "IV. Consul venit. [1] Tacet. [2] Fugit.\n\nV. [1] Redit.",
                "@4 Consul venit. | @4.1 Tacet. | @4.2 Fugit. | @5.1 Redit.",
            ),
            ("1.2.3\n\nmagnus es.\n\n1.2.4\n\nquis es?", "@1.2.3 magnus es. | @1.2.4 quis es?"),
            ("CAPUT 2\n1 Venit. 2 Fugit.", "@2.1 Venit. | @2.2 Fugit."),
            ("[1] Venit.[2]Fugit rex,[3]et manet[4].", "@1 Venit. | @2 Fugit rex, @3 et manet."),
            ("XIVb\n\nVenit.", "@14b Venit."),
            ("1. Ne tum qui[20]dem venit.\n\n2. Fugit [21] rex.", "@1 Ne tum quidem venit. | @2 Fugit rex."),
            ("[7] Venit. [8] II. Fugit. [9] Redit.", "@7 Venit. | @8 Fugit. | @9 Redit."),
            ("[1] Venit. [2] Fugit.\n\nII. [1] Redit.", "@1 Venit. | @2 Fugit. | @2.1 Redit."),
            ("XLIX. Venit.\n\nL. Sed fugit.", "@49 Venit. | @50 Sed fugit."),
        ],
    );
}

#[test]
fn numerals_and_first_names_stay() {
    for kept in [
        "Caesar cum III legionibus venit. | XII milites fugerunt. | Consul 300 equites misit.",
        "300 Fabii perierunt. | 2 milites manserunt.",
        "C. Caesar venit. | M. Tullius tacuit. | L. Catilina fugit. | D. Brutus rediit.",
        "Misit legiones 2. | Hostes fugerunt.",
        "Aberat milia passuum VIII. | Hostes fugerunt.",
        "I, puer. | Di te ament.",
        "Capta sunt [X] milia.",
    ] {
        assert_eq!(text(&kept.replace(" |", "")), kept);
    }
    check(
        text,
        &[
            (
                "1 Caesar cum 2 legionibus venit. 2 Hostes fugerunt.",
                "@1 Caesar cum 2 legionibus venit. | @2 Hostes fugerunt.",
            ),
            ("[1] Venit. 2 milites fugerunt.", "@1 Venit. | 2 milites fugerunt."),
            ("XLIX. Venit.\n\nL. Catilina fugit.", "@49 Venit. | L. Catilina fugit."),
            ("Consul misit equites 300\net pedites.", "Consul misit equites 300 et pedites."),
        ],
    );
}

#[test]
fn every_verse_has_its_number() {
    check(
        text,
        &[
            ("arma\nvirum\ncano    10\nqui\n\nvenit.", "@8 arma @9 virum @10 cano @11 qui | @12 venit."),
            ("a me\nte 5\nb\nc\nd\ne\nf se 10\ng", "@4 a me @5 te @6 b @7 c @8 d @9 e @10 f se @11 g"),
            ("II\n\na,\nb\ng\nh\n\n5   e\nf.", "@2.1 a, @2.2 b @2.3 g @2.4 h @2.5 e @2.6 f."),
            ("a\nb\ng\nh\ne\n5\nf.", "@1 a @2 b @3 g @4 h @5 e @6 f."),
        ],
    );
}

#[test]
fn speakers_leave_the_text() {
    check(
        text,
        &[
            ("EVCL. Cur me verberas? STAPH. Abi. E. Taceo EVCL. tace.", "Cur me verberas? | Abi. | Taceo | tace."),
            ("SI. abi.\nDA. abeo. DI. mane.", "abi. | abeo. | mane."),
            ("Pyrg. Quid est? Pal. Nihil est. Per. Ego scio.", "Quid est? | Nihil est. | Ego scio."),
            ("Fannius: Sunt ista.", "Sunt ista."),
            ("Medea Cur fugis?\nCreon Iam abeo.", "Cur fugis? | Iam abeo."),
            ("Dixit: Veni. Scripsit: SALVE. Tum abiit.", "Dixit: Veni. | Scripsit: SALVE. | Tum abiit."),
            ("Caesar Augustus venit. Dominus Deus dixit.", "Caesar Augustus venit. | Dominus Deus dixit."),
        ],
    );
}

#[test]
fn the_next_word_decides_a_doubtful_end() {
    check(
        text,
        &[
            ("«Veni!» inquit Caesar. «Veni!» Miles tacuit.", "«Veni!» inquit Caesar. | «Veni!» | Miles tacuit."),
            ("tacuit. 'quid?' inquit. 'veni.' tum abiit.", "tacuit. | 'quid?' inquit. | 'veni.' | tum abiit."),
            ("« Veni ! » Miles tacuit . . . Abiit.", "« Veni ! » | Miles tacuit . . . | Abiit."),
            (
                "Emit vinum etc. et abiit. Emit vinum etc. Tum abiit.",
                "Emit vinum etc. et abiit. | Emit vinum etc. | Tum abiit.",
            ),
            ("Venit cum Xrp. suo. Venit XIIII. Kal. Caesar.", "Venit cum Xrp. suo. | Venit XIIII. Kal. Caesar."),
            ("Caesar exer-\ncitum duxit, urbem-\nquid?", "Caesar exercitum duxit, urbem- quid?"),
            ("Caesar exer\u{ad}\ncitum duxit.", "Caesar exercitum duxit."),
            ("Venit a. d. V. Id. Mart. cum rege.", "Venit a. d. V. Id. Mart. cum rege."),
            ("Venit a. d. VII. Idus Iun. et III. K. Mai. fugit.", "Venit a. d. VII. Idus Iun. et III. K. Mai. fugit."),
            ("Misit legiones V. Cn. Pompeius fugit.", "Misit legiones V. | Cn. Pompeius fugit."),
            ("Scr. Romae m. Iun. a. 694. Vale.", "Scr. Romae m. Iun. a. 694. | Vale."),
            ("Venit,\n\net fugit\n\nmanet", "Venit, et fugit | manet"),
            ("DE BELLO\nLIBER I\nGallia magna est.\n\n* * *\n\nFinis", "DE BELLO LIBER I | Gallia magna est. | Finis"),
        ],
    );
    let split = Input::text("Venit; fugit: manet, tacet.").split_at(";:");
    assert_eq!(read_with(&LATIN, split), "Venit; | fugit: | manet, tacet.");
}

#[test]
fn text_without_punctuation_is_parted_by_its_numbers() {
    let verses: String = (1..=40).map(|number| format!("{number} et dixit ei ")).collect();
    assert!(text(&verses).ends_with(" | @39 et dixit ei | @40 et dixit ei"));
    let verses: String = (1..=40).map(|number| format!("<a. {number}> et dixit ei;\n")).collect();
    assert!(read(InputFormat::Tess, verses).ends_with(" | @39 et dixit ei; | @40 et dixit ei;"));
}

#[test]
fn a_saved_page_loses_its_links() {
    let page =
        "Caesar: Book I\n\t\n\n\n\n LIBER I\n\n 1 2 3 4\n\n1\n2\n3\n\n[ 1 ] Venit.\n\n Caesar\n The Latin Library";
    assert_eq!(text(page), "LIBER I | @1 Venit.");
    assert_eq!(text("Pliny the Younger\n\n\n\n\n LIBER I\n\nVenit."), "LIBER I | Venit.");
}

#[test]
fn marks_alone_are_no_sentence_however_many() {
    assert_eq!(text(&format!("{}\n\n1 Venit.", "* ".repeat(20_000))), "@1 Venit.");
}

#[test]
fn markup_in_text_is_named() {
    let found = text("Venit <cum> rege.\n<p>C&aelig;sar <i>fugit</i>.</p>");
    assert!(found.starts_with("Venit <cum> rege. | Cæsar fugit. | warning: the input has the markup `<p>` in line 2"));
    let found = text("<html><title>A page</title>Venit.");
    assert!(found.starts_with("Venit. | warning: the input has markup, so it is read as --input-format html"));
}

#[test]
fn a_grammar_without_the_flags_keeps_everything() {
    let grammar = crate::load(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/small-latin.cp")).unwrap();
    let parser = crate::Parser::new(&grammar, crate::Options::default()).unwrap();
    let found = read_with(&parser, Input::text("TITLE\n[1] a-\nb    5\n«c!» d,\n\n1 2 3. EVCL. e ."));
    assert_eq!(found, "TITLE [1] a- b 5 «c!» | d, | 1 2 3. | EVCL. | e .");
}
