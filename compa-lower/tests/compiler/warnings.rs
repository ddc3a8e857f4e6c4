//! Nothing is accepted and then ignored: `lin`s, arguments, tags, flags and models.

use compa_lower::{MemoryLoader, compile, compile_without_model};

use crate::support::*;

const BASE: &str = r#"
  param Number = Sg | Pl;
  lincat S = { s : Set }; N = { s : Set; n : Number };
  lin it : N = { s = "it"; n = Sg }; say (head : N) : S = { s = head.s };
"#;

/// Checks that each set of declarations gets one message, which holds the given words, or none if they are empty.
#[track_caller]
fn assert_messages(cases: &[(&str, &str)]) {
    for (declarations, wanted) in cases {
        let found = messages(&compile_body(&format!("{BASE} {declarations};")));
        assert!(found.contains(wanted), "{declarations}\n{found}");
        assert_eq!(found.lines().count(), usize::from(!wanted.is_empty()), "{declarations}\n{found}");
    }
}

#[test]
fn a_lin_that_builds_nothing_says_why() {
    assert_messages(&[
        ("lin f : S = { s = \"a\" + nonExist }", "`f` builds nothing: all its forms are missing"),
        ("lin f (x : N) : S = { s = x.s ++ variants {} }", "`f` builds nothing: all its forms are missing"),
        ("lin f (x : N) : S = if x.s then skip else { s = \"a\" }", "`f` builds nothing: no arguments meet"),
        (
            "oper any : Type -> Str = \\T -> case (for x : T do x) of { \"a\" => \"b\" }; lin f : S = { s = any Str }",
            "gets `Set`",
        ),
        ("lin f : S = for x : Predef.Error do { s = \"a\" }", "`f` cannot be compiled"),
        ("lincat T = { t : Predef.Error }; lin f : T = { t = \"a\" }", "`f` cannot be compiled"),
    ]);
}

#[test]
fn a_gf_entry_that_is_lost_is_named() {
    let with = |lins: &str| {
        let concrete = format!("concrete C of A = {{ param P = X ; lincat N = {{ s : Str ; p : P }} ; lin {lins} ; }}");
        let files =
            MemoryLoader::default().with("A.gf", "abstract A = { cat N ; fun word : N ; }").with("C.gf", concrete);
        messages(&compile(&files, "C.gf".as_ref()))
    };
    assert_eq!(with("word = { s = \"a\" ; p = variants {} }"), "`word` builds nothing: one of its params is missing\n");
    assert!(with("word = { s = \"a\" ; p = X } ; word = { s = \"b\" ; p = X }").contains("defined twice"));
    assert!(with("w\u{43e}rd = { s = \"a\" ; p = X }").contains("did you mean `word`?"));
    assert_eq!(with("word = variants {} ; word = variants { }"), "");
}

#[test]
fn an_unused_argument_is_a_warning_unless_it_is_meant() {
    assert_messages(&[
        ("lin f (head : N) (obj : N) : S = { s = head.s }", "`f` never uses its argument `obj`"),
        ("lin f (head : N) (obj : N) : S = let o = obj.s in { s = head.s }", "`obj`"),
        ("lin f (head : N) (obj : N) : S = { s = let obj = head in obj.s }", "`obj`"),
        ("oper first (a, b : Str) : Str = a; lin f (head : N) (obj : N) : S = { s = first head.s obj.s }", "`obj`"),
        ("lin f (head : N) (_obj : N) : S = { s = head.s }", ""),
        ("lin f (head : N) (obj : N) : S = if obj.n == Sg then { s = head.s } else skip", ""),
        ("lin f (head : N) (obj : N) : N = obj ** { s = head.s }", ""),
        ("lin f (head : N) (obj : N) : S = { s = if obj.s then head.s else [] }", ""),
        ("lincat Unit = {}; lin unit : Unit = {}; f (u : Unit) : S = { s = \"a\" }", ""),
    ]);
}

#[test]
fn tags_are_checked() {
    let strings = [
        ("NOUN Case=Acc,Nom|Number[psor]=Sing Person=3 Gender= _", ""),
        ("noun", "did you mean `NOUN`?"),
        ("NOUM", "did you mean `NOUN`?"),
        ("N\u{41e}UN", "did you mean `NOUN`?"),
        ("Plur", "`Plur` is neither"),
        ("number=plur", "did you mean `Number=Plur`?"),
        ("Case=Nom,Number=Sing", "not a well-formed"),
        ("Case=Nom;", "not a well-formed"),
        ("Case=Nom,Nom", "not a well-formed"),
        ("=Nom", "not a well-formed"),
        ("NOUN VERB", "the part of speech is given twice"),
        ("Case=Nom Case=Acc", "`Case=Acc` overrides `Case=Nom`"),
    ];
    for (tags, wanted) in strings {
        assert_messages(&[
            (&format!("tags N = \"{tags}\""), wanted),
            (&format!("lin @tags \"{tags}\" f : S = {{ s = \"a\" }}"), wanted),
        ]);
    }
    assert_messages(&[
        ("tags Number = \"Number=Sing\"", "`Number` is no constructor, category or field"),
        ("tags it = \"PRON\"", "`it` is no constructor, category or field"),
        ("param Mood = Ind | Sub; tags Ind = \"Mood=Ind\"", "no category holds `Ind`"),
        ("tags N = \"NOUN\"; N = \"Foreign=Yes\"", "`N` is set twice"),
        ("lin @tags \"X\" f (x : N) : S = { s = x.s }", "`@tags` has no effect here"),
    ]);
}

#[test]
fn terms_are_checked() {
    let wordings = [
        ("[n = Sg] [not Number[psor] == Case of head.obj] {s} {lemma?} \\\\| {role of role} |", ""),
        ("{head", "a `{` is never closed"),
        ("[Case = Nom", "a `[` is never closed"),
        ("head}", "a `}` closes nothing"),
        ("{}", "names nothing"),
        ("{Case = Nom}", "`Case = Nom` is not like"),
        ("{head..obj}", "`head..obj` is not like"),
        ("a \\\\", "a backslash ends the text"),
        ("{lema}", "did you mean `lemma`?"),
        ("{Case of obj}", "`obj` is no word"),
    ];
    for (wording, wanted) in wordings {
        assert_messages(&[
            (&format!("terms form = \"{wording}\""), wanted),
            (&format!("terms \"obl:arg\" = \"{wording}\""), wanted),
            (&format!("lin @role \"{wording}\" f (x : N) : S = {{ s = x.s }}"), wanted),
        ]);
    }
    assert_messages(&[
        ("terms form = \"a\"; form = \"b\"", "`form` is set twice"),
        ("terms form = 3", "`form` takes a string"),
        ("terms \"obl_arg\" = \"a\"", "a relation is written as CoNLL-U has it"),
        ("terms note = \"\"; lin @note \"a\" f : S = { s = \"a\" }", ""),
        ("lin @haeding \"a\" f : S = { s = \"a\" }", "did you mean `heading`?"),
        ("lin @gloss \"a\" f (x : N) : S = { s = x.s }", "`@gloss` has no effect here"),
        ("oper terms : Str -> Str; terms x = x + \"s\"; lin f : S = { s = terms \"a\" }", ""),
    ]);
}

#[test]
fn flags_and_attributes_without_effect_are_named() {
    assert_messages(&[
        ("flags search = Exact; search = Pruned", "`search` is set twice"),
        ("lin @weight 2 @weight 3 f : S = { s = \"a\" }", "`weight` is set twice"),
        ("flags coding = latin1", "`coding` has no effect"),
        ("flags coding = utf8", ""),
        ("flags same_letters = \"v=u v=w\"", "`v=w` has no effect"),
        ("flags same_letters = \"V=u\"; ignore_case = True", "`ignore_case` makes it"),
        ("flags same_letters = \"\u{301}=x\"; ignore_marks = True", "`ignore_marks` takes"),
        ("flags same_letters = \"V=u ä=ae\"", ""),
        ("flags enclitics = \"ne, ve\"", "`ne,` is read as one enclitic"),
    ]);
}

#[test]
fn a_lookalike_letter_is_pointed_out_in_every_kind_of_name() {
    assert_messages(&[
        (
            "lin f : \u{405} = { s = \"a\" }",
            "`S`? It has a Latin `S` (U+0053) where this has a Cyrillic `\u{405}` (U+0405)",
        ),
        ("lincat \u{391} = S; lin f : S = <{ s = \"a\" } : A>", "`\u{391}`? It has a Greek"),
        ("lin f (x : N) : S = { s = \u{445}.s }", "did you mean `x`?"),
        ("lin f (x : N) : S = { s = x.\u{455} }", "did you mean `s`?"),
        ("lin f (x : N) : S = case x of { { \u{455} = w } => { s = w } }", "did you mean `s`?"),
        ("lin f : N = { s = \"a\"; n = \u{3a1}\u{4cf} }", "did you mean `Pl`?"),
        ("lin f (x : N) : S = { s = case x.n of { Sg => x.s; \u{420}l => [] } }", "did you mean `Pl`?"),
        ("oper o : Str = \"a\"; lin f : S = { s = \u{3bf} }", "did you mean `o`?"),
        ("oper o : \u{405}\u{435}t = \"a\"", "did you mean `Set`?"),
        ("oper o : Str = \u{3a1}redef.tk 1 \"a\"", "did you mean `Predef`?"),
        ("oper o : Str = Predef.t\u{3ba} 1 \"a\"", "did you mean `tk`?"),
        ("lin f (h\u{435}ad : N) : S = { s = h\u{435}ad.s }", "did you mean `head`?"),
        ("tags \u{39d} = \"NOUN\"", "did you mean `N`?"),
        ("flags startcat = \u{405}", "did you mean `S`?"),
        ("flags search = \u{415}\u{445}\u{430}\u{441}t", "did you mean `Exact`?"),
        ("flags m\u{43e}del = \"\"", "did you mean `model`?"),
    ]);
    let files = MemoryLoader::default().with("a.cp", "concrete A = {}");
    assert!(messages(&compile_among(files, "include \"\u{430}.cp\";")).contains("did you mean `a.cp`?"));
}

#[test]
fn a_damaged_model_is_an_error_at_its_flag_except_for_training() {
    let source = format!("concrete G = {{ flags model = \"g.model\"; {BASE} }}");
    let files = MemoryLoader::default().with("g.cp", &*source);
    let whole = model();
    for bytes in [&b""[..], b"weights", &whole[..whole.len() - 1]] {
        let files = files.clone().with("g.model", bytes);
        let compilation = compile(&files, "g.cp".as_ref());
        assert!(
            compilation.grammar.is_none() && messages(&compilation).starts_with("cannot open the model `g.model`: ")
        );
        assert_eq!(&source[compilation.diagnostics[0].labels[0].range.clone()], "\"g.model\"");
        assert_eq!(accepted(compile_without_model(&files, "g.cp".as_ref())).settings().model, None);
    }
    assert!(compile(&files, "g.cp".as_ref()).grammar.is_none());
    accepted(compile_without_model(&files, "g.cp".as_ref()));
}
