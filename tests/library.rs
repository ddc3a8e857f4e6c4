//! The crate `compa`, as another front end uses it.

use std::io::{self, Read};

use compa::{Error, Format, Input, InputFormat, Options, Output, Parser, Source, Status};

use crate::support::Project;

const TEXT: &str = "Vident Marcus birotaque rosam. Marcus\nambulat. Xyz ambulat?";

fn parser(project: &Project) -> Parser {
    Parser::new(&compa::load(project.path("edition.cp")).unwrap(), Options::default()).unwrap()
}

#[test]
fn the_library_writes_what_the_command_prints() {
    let project = Project::small_latin();
    let printed = |format| project.feed(&["parse", "edition.cp", "--input-format", "text", "-f", format], TEXT).stdout;
    let parser = parser(&project);
    for &(format, name, _) in <Format as compa::Choice>::ALL {
        let mut written = Vec::new();
        assert_eq!(parser.write(Input::text(TEXT), &Output::new(format), &mut written).unwrap(), 1);
        assert_eq!(String::from_utf8(written).unwrap(), printed(name));
    }
    assert_eq!(parser.annotate(TEXT).unwrap().to_conllu(), printed("conllu"));
}

#[test]
fn a_document_has_sentences_of_words() {
    let sentences = parser(&Project::small_latin()).annotate(TEXT).unwrap().sentences;
    let statuses: Vec<_> = sentences.iter().map(|sentence| sentence.status).collect();
    assert_eq!(statuses, [Status::Parsed, Status::Parsed, Status::Rejected]);
    assert_eq!(sentences[2].message.as_deref(), Some("no parse: unknown word `Xyz`"));
    let word = &sentences[0].words[2];
    assert_eq!((word.id, &*word.form, word.head, &*word.relation, word.guessed), (3, "birota", 2, "conj", true));
    assert_eq!(word.feature("Case"), Some("Nom"));
}

#[test]
fn a_stream_is_lazy_and_ends_with_its_fault() {
    struct Endless;
    impl Read for Endless {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            "Marcus ambulat\n".as_bytes().read(buffer)
        }
    }
    let parser = parser(&Project::small_latin());
    assert_eq!(parser.stream(Input::reader(Endless)).take(500).flatten().count(), 500);
    let faulty = Input::text("1\tMarcus\t_\t_\t_\t_\t_\t_\t_\t_\n\n1\tMarcus\n").format(InputFormat::Conllu);
    let results: Vec<_> =
        parser.stream(faulty).map(|result| result.map_or_else(|e| e.to_string(), |s| s.text)).collect();
    assert_eq!(
        results,
        ["Marcus", "cannot read the input: line 3: expected 10 columns with tabs between them, found 2"]
    );
}

#[test]
fn a_grammars_errors_are_values_with_places() {
    let project = Project::new().with("g.cp", "concrete G = { lincat S = { s : Set };\n lin é : T = { s = \"a\" }; }");
    let Err(Error::Grammar(diagnostics)) = Source::new(project.path("g.cp")).check() else { panic!("it compiles") };
    let first = diagnostics.iter().next().unwrap();
    let label = &first.labels[0];
    assert!(first.is_error && label.file.ends_with("g.cp"));
    assert_eq!((label.start.line, label.start.column, label.end.column), (2, 10, 11));
}

#[test]
fn colours_are_left_out_of_text_with_control_characters() {
    let (parser, mut output) = (parser(&Project::small_latin()), Output::new(Format::Tree));
    output.colour = true;
    let first_line = |sentence: &str| {
        let mut written = Vec::new();
        parser.write(Input::sentences([sentence]), &output, &mut written).unwrap();
        String::from_utf8(written).unwrap().lines().next().unwrap().to_owned()
    };
    assert_eq!(first_line("Marcus"), "\u{1b}[1mMarcus\u{1b}[0m");
    assert_eq!(first_line("\u{1b}[1mMarcus"), "␛[1mMarcus");
}

#[test]
fn many_inputs_give_a_document_each_until_one_fails() {
    let parser = parser(&Project::small_latin());
    let tokens = [vec!["birotaque".to_owned(), "ambulat".to_owned()]];
    let inputs = || [Ok(Input::text(TEXT)), Ok(Input::text("")), Input::tokens(&tokens)].into_iter();
    let mut documents = Vec::new();
    let mut all = inputs().chain([Input::tokens(&[vec![" ".to_owned()]])]).chain(inputs());
    let ended = parser.annotate_each(&mut all, &mut |document| {
        documents.push(document);
        Ok(())
    });
    assert!(ended.unwrap_err().to_string().starts_with("in sentence 1, token 1 is blank"));
    let singly = inputs().map(|input| parser.stream(input.unwrap()).collect::<Result<_, _>>().unwrap());
    assert_eq!(documents, singly.collect::<Vec<compa::Document>>());
    assert_eq!(documents[2].sentences[0].words[0].form, "birotaque");
}

#[test]
fn a_flag_stops_the_workbench() {
    let parser = parser(&Project::small_latin());
    let (grammar, mut budget) = (parser.grammar(), compa_workbench::Budget::default());
    budget.cancel = Some(std::sync::Arc::new(true.into()));
    let mut sink = |_: &str| std::ops::ControlFlow::Continue(());
    let ended = compa_workbench::generate(grammar.core(), grammar.start(None).unwrap(), 9, &budget, &mut sink);
    assert_eq!(ended, Err(compa_workbench::Error::Cancelled));
}
