//! Sources past a limit are refused with its name, and large sources within the limits compile.

use compa_lower::MemoryLoader;

use crate::support::*;

#[track_caller]
fn assert_refused(body: &str, cause: &str) {
    let compilation = compile_body(&format!("param P = A | B; lincat S = {{ s : Set }}; {body}"));
    let found = messages(&compilation);
    assert!(compilation.grammar.is_none() && found.contains(cause), "{}", &found[..found.floor_char_boundary(1000)]);
}

fn each(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

#[test]
fn deep_nesting() {
    let nested = [
        ("(", ")"),
        ("`", ""),
        ("not ", ""),
        ("{ s = ", "}"),
        ("for v : P do ", ""),
        ("", " ! A"),
        ("", ".s"),
        ("[] ++ (", ")"),
    ];
    for (open, close) in nested {
        let string = format!("{}\"a\"{}", open.repeat(20_000), close.repeat(20_000));
        assert_refused(&format!("lin f : S = {{ s = {string} }};"), "nests more than 500 levels deep");
    }
    assert_refused(&format!("lincat T = {}Set;", "P => ".repeat(20_000)), "nests more than 500 levels deep");
    assert_refused(
        &format!("oper f = table {{ {} => [] }};", ["?"; 20_000].join(" + ")),
        "nests more than 500 levels deep",
    );
}

#[test]
fn an_endless_run_of_brackets_or_tokens() {
    assert_refused(&format!("lin f : S = {};", "(".repeat(200_000)), "nests more than 500 levels deep");
    assert_refused(&format!("lin f : S = {};", "a ".repeat(2_000_000)), "more than 2000000 tokens");
}

#[test]
fn long_chains_are_not_nesting() {
    for (operand, operator) in [("\"a\"", " ++ "), ("x.s", " ++ "), ("\"a\"", " + "), ("x.s", " \\/ ")] {
        let chain = vec![operand; 100_000].join(operator);
        assert_eq!(
            grammar(&format!("lincat S = {{ s : Set }}; lin f (x : S) : S = {{ s = {chain} }};")).rules().len(),
            1
        );
    }
}

#[test]
fn forty_fors_that_all_reach_the_result() {
    let (fields, fors) = (each(40, |n| format!("p{n} : P;")), each(40, |n| format!("for v{n} : P do ")));
    let values = each(40, |n| format!("p{n} = v{n};"));
    assert_refused(&format!("lincat T = {{ {fields} }}; lin many : T = {fors} {{ {values} }};"), "`many` explodes");
}

#[test]
fn strings_that_double() {
    for (start, operator) in [("\"a\"", "+"), ("\"a\"", "++"), ("\"a\" || \"b\"", "||"), ("\"a\" \\/ \"b\"", "+")] {
        let opers = each(60, |n| format!("o{} : Str = o{n} {operator} o{n};", n + 1));
        assert_refused(&format!("oper o0 : Str = {start}; {opers} lin big : S = {{ s = o60 }};"), "`big` explodes");
    }
}

#[test]
fn recursion_that_does_not_end() {
    assert_refused(
        "oper f : Str -> Str = \\x -> f (x + \"a\"); lin w : S = { s = f [] };",
        "the recursion in `f` does not end",
    );
    assert_refused(
        "oper t : P => Str = \\\\p => t ! p; lin w : S = { s = t ! A };",
        "the recursion in `t` does not end",
    );
    assert_refused("oper r : S = { s = r.s }; lin w : S = r;", "`w` is defined in terms of itself");
    let doubling = "oper f : Str -> Str = \\x -> case x of { ? + rest => f rest + f rest; _ => [] };";
    assert_refused(
        &format!("{doubling} lin w : S = {{ s = f \"{}\" }};", "a".repeat(60)),
        "the recursion in `f` takes more than",
    );
    assert_refused("oper T : Type -> Type = \\X -> T X; lincat U = T Set;", "levels deep");
}

#[test]
fn types_that_double() {
    assert_refused(&format!("lincat T = {}Set;", "P => ".repeat(40)), "more than 100000 fields");
    let params = each(40, |n| format!("Q{} = C{n} Q{n} Q{n};", n + 1));
    assert_refused(&format!("param Q0 = X | Y; {params}"), "has more than 1000000000 values");
    let synonyms = each(60, |n| format!("T{} = {{ a : T{n}; b : T{n} }};", n + 1));
    assert_refused(&format!("oper T0 = Set; {synonyms}"), "more than 100000 parts");
    let values = each(60, |n| format!("v{} = <v{n}, v{n}>;", n + 1));
    assert_refused(&format!("oper v0 = skip; {values}"), "more than 100000 parts");
}

#[test]
fn long_chains_of_definitions() {
    assert_refused(&format!("oper {} o5000 = [];", each(5_000, |n| format!("o{n} = o{};", n + 1))), "levels deep");
    let includes =
        |files: MemoryLoader, n| files.with(format!("{n}.cp"), format!("concrete G = {{ include \"{}.cp\"; }}", n + 1));
    let compilation = compile_among((0..300).fold(MemoryLoader::default(), includes), "include \"0.cp\";");
    assert_eq!(messages(&compilation), "files include each other more than 200 deep\n");
}

#[test]
fn a_flood_of_errors_is_counted() {
    assert_refused(
        &format!("lin {}", each(2_000, |n| format!("f : S = {{ s = x{n} }};"))),
        "1500 more errors are not shown",
    );
}

#[test]
fn the_same_source_gives_the_same_bytes() {
    let words = each(3_000, |n| format!("w{n} : N = noun \"x{n}us\";"));
    let [first, second] = [(); 2].map(|()| grammar(&format!("{} {words}", crate::language::EXTENDED)).to_bytes());
    assert!(first == second);
}
