//! Escapes, table extension, and the wording of syntax errors.

use compa_lower::{Compilation, MemoryLoader, compile};
use compa_syntax::{Dialect, parse_module};

use crate::language::EXTENDED;
use crate::support::*;

/// A GF lexicon of one word, which has a form for each case.
fn gf_word(table: &str) -> Compilation {
    let concrete = format!(
        r#"concrete C of A = {{ param Case = Nom | Acc | Obl Bool ; Bool = Yes | No ; lincat N = {{ s : Case => Str }} ;
           oper plain : Case => Str = table {{ Nom => "n" ; Acc => "a" ; _ => "o" }} ;
           lin word = {{ s = {table} }} ; }}"#
    );
    let files = MemoryLoader::default().with("A.gf", "abstract A = { cat N ; fun word : N ; }").with("C.gf", concrete);
    compile(&files, "C.gf".as_ref())
}

fn gf_forms(table: &str) -> String {
    forms(&accepted(gf_word(table)), "word")
}

#[test]
fn gf_strings_have_decimal_escapes() {
    let table = r#"table Case ["\955\972\947o\962" ; "\\65\"\'" ; "a\tb\nc" ; "Ro\772ma"]"#;
    assert_eq!(gf_forms(table), "λόγoς, \\65\"', a b c, Rōma");
    assert_eq!(gf_forms(r#"\\_ => case "caf\233" of { x + "é" => x ; _ => "no" }"#), "caf, caf, caf, caf");
    for code in ["55296", "1114112", "9999999999"] {
        let found = messages(&gf_word(&format!(r#"\\_ => "\{code}""#)));
        assert_eq!(found, format!("`\\{code}` is not the decimal code of a character\n"));
    }
}

#[test]
fn compa_strings_have_no_decimal_escapes() {
    let word = |string: &str| compile_body(&format!("lincat S = {{ s : Set }}; lin word : S = {{ s = {string} }};"));
    assert_eq!(forms(&accepted(word(r#""\\65\/\"""#)), "word"), "\\65/\"");
    assert_eq!(messages(&word(r#""\65""#)), "`\\65` is not an escape: write `\\\\` for a backslash\n");
}

#[test]
fn a_table_may_be_extended() {
    assert_eq!(gf_forms(r#"plain ** { Acc => "x" }"#), "n, x, o, o");
    assert_eq!(gf_forms(r#"plain ** { Nom | Obl No => "x" ; Nom => "y" ; }"#), "x, a, o, x");
    assert_eq!(gf_forms(r#"plain ** { Obl b => "x" } ** { Obl Yes => plain ! Nom }"#), "n, a, n, x");
    assert_eq!(gf_forms(r#"\\c => plain ** { Nom => "x" } ! c"#), "x, a, o, o");
    assert_eq!(gf_forms(r#"({ a = "a" } ** { t : Case => Str = plain }).t"#), "n, a, o, o", "this is a record");

    let compilation = compile_body(
        r#"param P = A | B; lincat S = { s : Set }; X = { s : { p : P } => Set };
           lin x : X = { s = \\k => "old" };
               y (x : X) : S = { s = (x.s ** { { p = B } => "new" }) ! { p = A } ++ (x.s ** { { p = B } => "new" }) ! { p = B } };"#,
    );
    assert_eq!(messages(&compilation), "");
    assert_language(&accepted(compilation), &["old new"], &["old old", "new new"]);
}

#[test]
fn syntax_errors_say_what_would_help() {
    let first = |body: &str| messages(&compile_body(body)).lines().next().unwrap().to_owned();
    assert_eq!(first("lin a : S = { s = [] ;\n b : S = a;"), "expected `}`, found `;`");
    assert_eq!(first("oper a = for x : P ++ Q do b;"), "expected `,` or `do`, found `++`");
    assert_eq!(first("oper a = b + not c;"), "expected `(`, found `not`");
    assert_eq!(first("param P = A Q = B;"), "expected `;`, found `Q`");
    assert_eq!(
        first("tags = b;"),
        "expected `include`, `flags`, `terms`, `param`, `lincat`, `oper` or `lin`, found `tags`"
    );
    let (_, errors) = parse_module("abstract A = B ; C ** {}", 0, Dialect::Gf);
    assert!(errors[0].message.contains("`{`") && errors[0].message.matches(';').count() == 1, "{}", errors[0].message);
}

#[test]
fn no_syntax_error_expects_what_it_found() {
    let compa = format!("concrete G = {{{EXTENDED}}}");
    let gf = GF_MODULES.iter().map(|&(_, text)| (text, Dialect::Gf));
    let mut errors = 0;
    for (text, dialect) in gf.chain([(&*compa, Dialect::Compa)]) {
        for (at, character) in text.char_indices().filter(|(_, c)| c.is_ascii_punctuation()) {
            for slip in ["", ";", &format!("{character} {character}"), " in ", " of {"] {
                let damaged = [&text[..at], slip, &text[at + 1..]].concat();
                for error in parse_module(&damaged, 0, dialect).1 {
                    let Some((expected, found)) = error.message.split_once(", found ") else { continue };
                    assert!(!expected.contains(found), "{} in\n{damaged}", error.message);
                    errors += 1;
                }
            }
        }
    }
    assert!(errors > 1000);
}
