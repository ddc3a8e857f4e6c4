//! What formatted files look like.

use compa_fmt::format;

/// The lines between the header and the last `}`.
#[track_caller]
fn body(declarations: &str) -> String {
    let formatted = format(format!("concrete G = {{ {declarations} }}").as_bytes()).unwrap();
    formatted.strip_prefix("concrete G = {").unwrap().strip_suffix("}\n").unwrap().to_owned()
}

#[test]
fn indentation_and_spaces_are_not_the_writers() {
    let sample = include_str!("forms.cp");
    // The insides of strings and comments stay as they are.
    let is_inside = |line: &str| line.contains("second") || line.contains("over two");
    let roughen = |line: &str| match is_inside(line) {
        true => format!("{line}\n"),
        false => format!("\t{} \n", line.trim().replace(" : ", ":").replace("\\\\", " \\\\ ").replace(" => ", "=>")),
    };
    let rough = sample.lines().map(roughen).collect::<String>().replace("first \n", "first\n");
    assert_eq!(format(rough.replace(", \n", ",\n").as_bytes()).unwrap(), sample);
}

#[test]
fn sections_and_declarations_get_their_own_lines() {
    assert_eq!(
        body("include \"a.cp\";\"b.cp\"; tags A=\"x\";B=\"y\"; lin\n\n\na:S=x;b:S=y\n;\n\n\n\nc:S={\n\ns=z}\n\n"),
        r#"
  include "a.cp"; "b.cp";
  tags
    A = "x";  B = "y";
  lin
    a : S = x;
    b : S = y;

    c : S = {
      s = z
    }
"#
    );
}

#[test]
fn long_rules_are_broken_at_their_loosest_joints() {
    let long = |name: &str| format!("{name}.s ! Nominative ! head.gender ! head.number ++ {name}.clitic");
    let (a, b, c) = (long("subject"), long("object"), long("adverb"));
    assert_eq!(
        body(&format!("lin short (subject : NP) (object : NP) (head : V) (adverb : Adverb) : Clause = {{ s = {a} }};")),
        format!(
            "\n  lin\n    short (subject : NP) (object : NP) (head : V) (adverb : Adverb) : Clause =\n      {{ s = {a} }};\n"
        )
    );
    assert_eq!(
        body(&format!(r"lin f (head : V) : S = {{ s = {a} \/ {b} || {c}; t = if head.b then {a} else {b} }};")),
        format!(
            r"
  lin
    f (head : V) : S = {{
      s =
        {a}
        \/ {b}
        || {c};
      t =
        if head.b then {a}
        else {b}
    }};
"
        )
    );
}

#[test]
fn line_ends_are_kept_and_the_text_is_normalised() {
    let formatted = format("\u{feff}concrete G =\r\n{ lin a : S = \"a\u{304}\" }".as_bytes()).unwrap();
    assert_eq!(formatted, "concrete G = {\r\n  lin\r\n    a : S = \"ā\"\r\n}\r\n");
}

#[test]
fn what_cannot_be_read_for_certain_is_refused() {
    let error = format("concrete G = {\n  lin ā : S = { s = };\n}".as_bytes()).unwrap_err();
    assert_eq!(error.place, Some((2, 21)), "{error}");
    assert!(format(b"concrete G = { lin a : S = \"po\xebta\" }").unwrap_err().message.contains("UTF-8"));
    assert!(format(b"").is_err());
}

#[test]
fn deep_and_long_expressions_come_to_an_end() {
    let deep = format!("{}x{}", "{ a = f (".repeat(100), ") }".repeat(100));
    let long = vec!["x.s"; 20_000].join(" ++ ");
    for value in [deep, long] {
        let formatted = format(format!("concrete G = {{ oper o = {value} }}").as_bytes()).unwrap();
        assert!(formatted.lines().count() > 20);
        assert_eq!(format(formatted.as_bytes()).unwrap(), formatted);
    }
}
