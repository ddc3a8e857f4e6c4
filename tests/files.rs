//! Files as people save them, and files that must not be lost.

use std::fs;

use crate::support::Project;

const GRAMMAR: &str =
    "concrete G = {\n  -- poëtae\n  lincat S = { s : Set };\n  lin a : S = { s = \"poëta\" || \"canit\" };\n}\n";
const SENTENCES: &str = "poëta canit\ncanit poëta\n";
const SUITE: &str = "# poëtae\npoëta canit\n  = a\n* poëta\n";
const CONLLU: &str = "# sent_id = 1\n1\tpoëta\t_\t_\t_\t_\t0\troot\t_\t_\n2\tcanit\t_\t_\t_\t_\t1\tdep\t_\t_\n\n";

fn ways_to_save(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{feff}{text}");
    vec![
        ("byte-order mark", marked.clone().into()),
        ("UTF-16 LE", marked.replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("UTF-16 BE", marked.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("UTF-16 without a mark", text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("NFD", text.replace('ë', "e\u{308}").into()),
        ("tabs", text.replace("a c", "a\tc").replace("  ", "\t").into()),
        ("no-break spaces", text.replace("a c", "a\u{a0}c").replace("  ", "\u{a0}\u{a0}").into()),
        ("blank lines", format!("\n \n{text}\n\n").into()),
        ("no last newline", text.trim_end().into()),
        ("Windows-1252", text.chars().map(|letter| letter as u8).collect()),
    ]
}

#[test]
fn every_way_of_saving_gives_the_same_result() {
    let folder = "mes grammaires d’été";
    let [grammar, sentences, suite, conllu] =
        ["g.cp", "s.txt", "g.suite", "t.conllu"].map(|name| format!("{folder}/{name}"));
    let cases = [
        (&grammar, GRAMMAR, vec!["parse", &grammar, "poëta canit"]),
        (&sentences, SENTENCES, vec!["parse", &grammar, "--input", &sentences]),
        (&suite, SUITE, vec!["test", &grammar, &suite]),
        (&conllu, CONLLU, vec!["parse", &grammar, "--input", &conllu, "-f", "conllu"]),
        (&conllu, CONLLU, vec!["eval", &grammar, &conllu]),
    ];
    for (file, text, args) in cases {
        let project = Project::new().with(&grammar, GRAMMAR).with(file, text);
        let expected = project.run(&args).exits(0).stdout;
        for (way, bytes) in ways_to_save(text) {
            project.write(file, bytes);
            let run = project.run(&args).exits(0);
            assert_eq!(run.stdout, expected, "{file} with {way}");
            assert_eq!(run.stderr.contains("Windows-1252"), way == "Windows-1252", "{file} with {way}");
        }
    }
}

#[test]
fn input_that_is_no_sentences_is_refused() {
    let project = Project::new().with("g.cp", GRAMMAR);
    project.run(&["parse", "g.cp", "--input", "absent.txt"]).exits(2).says("cannot read absent.txt");
    project.run(&["parse", "g.cp", "--input", "."]).exits(2).says("cannot read .");
    project.feed(&["parse", "g.cp"], vec![0; 3 << 20]).exits(2).says("it is not text");
    project.feed(&["parse", "g.cp"], "a ".repeat(1 << 20)).exits(2).says("line 1: the sentence is past the limit");
}

#[test]
fn a_compiled_grammar_parses_like_its_source_and_is_the_same_every_time() {
    let project = Project::new().with("g.cp", GRAMMAR).with("elsewhere/h.cp", GRAMMAR);
    project.run(&["compile", "g.cp"]).exits(0);
    project.run(&["compile", "elsewhere/h.cp", "-o", "no-ending"]).exits(0);
    assert_eq!(project.read("g.cpgf"), project.read("no-ending"));
    let parse = |grammar| project.feed(&["parse", grammar], SENTENCES).exits(0);
    assert_eq!(parse("g.cpgf"), parse("g.cp"));
    assert_eq!(parse("no-ending"), parse("g.cp"));
}

#[test]
fn a_bad_artifact_is_refused_with_its_cause() {
    let project = Project::new().with("g.cp", GRAMMAR);
    project.run(&["compile", "g.cp"]).exits(0);
    let good = project.read("g.cpgf");
    let with_byte = |place: usize, byte: u8| [&good[..place], &[byte], &good[place + 1..]].concat();
    for (name, bytes, cause) in [
        ("empty.cpgf", Vec::new(), "truncated"),
        ("cut.cpgf", good[..good.len() - 1].to_vec(), "truncated"),
        ("damaged.cpgf", with_byte(30, !good[30]), "checksum"),
        ("newer.cpgf", with_byte(8, 99), "format version 99"),
        ("source.cpgf", GRAMMAR.into(), "not a compiled grammar"),
        ("gf.pgf", vec![0, 2, 0, 1, 0, 1, b'G'], "GF's .pgf"),
    ] {
        project.write(name, bytes);
        project.run(&["parse", name, "poëta canit"]).exits(2).says(name).says(cause);
    }
    fs::File::create(project.path("huge.cpgf")).unwrap().set_len(2 << 30).unwrap();
    project.run(&["check", "huge.cpgf"]).exits(2).says("larger than the limit");
}

#[test]
fn a_failed_compile_leaves_the_old_output_and_no_litter() {
    let project = Project::new().with("g.cp", "concrete G = { lin }}").with("g.cpgf", "old").with("good.cp", GRAMMAR);
    project.run(&["compile", "g.cp", "-o", "g.cpgf"]).exits(2);
    project.run(&["compile", "good.cp", "-o", "absent/g.cpgf"]).exits(2).says("cannot write absent/g.cpgf");
    assert_eq!(project.read("g.cpgf"), b"old");
    assert_eq!(fs::read_dir(project.path(".")).unwrap().count(), 3);
}

#[test]
fn compile_never_overwrites_a_source() {
    let project = Project::new().with("g.cp", GRAMMAR).with("main", "concrete M = { include \"g.cp\"; }");
    for (grammar, output) in [("g.cp", "g.cp"), ("main", "./main"), ("main", "g.cp")] {
        project.run(&["compile", grammar, "-o", output]).exits(2).says("cannot write");
    }
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("g.cp", project.path("link.cpgf")).unwrap();
        project.run(&["compile", "main", "-o", "link.cpgf"]).exits(2).says("would overwrite g.cp");
    }
    assert_eq!(project.read("g.cp"), GRAMMAR.as_bytes());
}

#[cfg(unix)]
#[test]
fn a_compile_that_is_killed_while_writing_leaves_the_old_output() {
    let project = Project::new().with("latin.cpgf", "old");
    // The system ends a process whose file grows past this limit.
    let mut command = project.program("sh".as_ref());
    command.args(["-c", "ulimit -c 0; ulimit -f 1; exec \"$0\" compile latin", env!("CARGO_BIN_EXE_compa")]);
    assert_eq!(crate::support::Run::of(&mut command, b"").status, None);
    assert_eq!(project.read("latin.cpgf"), b"old");
}

#[test]
fn check_draws_errors_or_lists_them() {
    let project = Project::new().with("g.cp", GRAMMAR.replace("a : S", "é : T"));
    project.run(&["check", "g.cp"]).exits(2).says("g.cp:4:11").says("lin é : T");
    let short = project.run(&["check", "g.cp", "--message-format", "short"]).exits(2).stderr;
    assert!(short.starts_with("g.cp:4:11: error: ") && short.lines().count() == 1, "{short}");
    project.run(&["parse", "Arma virumque cano."]).exits(2).says("GRAMMAR is a file, or `latin`");
    project.run(&["check", "absent.cp"]).exits(2).says("absent.cp");
}
