//! Tokens are split at their enclitics, and budgets hold before the search and after it.

use idl_pmcfg_core::grammar::*;
use idl_pmcfg_core::{Grammar, Lexicon, Limit, Meter, ParseOptions, Parser, Status};

/// Any row of its words is a sentence, and its words may mix.
fn any_row(enclitics: &[&str], words: &[&str]) -> Grammar {
    let mut builder = GrammarBuilder::new("Row");
    let [(s, row), (w, word)] = ["S", "W"].map(|name| {
        let category = builder.category(Category::new(name, vec![Label::new("s")], Vec::new()));
        (category, builder.nonterminal(category, Vec::new()))
    });
    for &form in words {
        let (mut function, mut forms) = (Function::new(form.replace(' ', "_"), Vec::new(), w), Forms::default());
        function.guess = form.starts_with('*').then_some(if form == "*" { Guess::Capital } else { Guess::Word });
        forms.push(0, form);
        let function = builder.function(function);
        builder.entry(function, word, &forms);
    }
    for (name, args) in [("one", vec![w]), ("more", vec![s, w])] {
        let fields = (0..args.len() as u32).map(|arg| builder.field(arg, 0)).collect();
        let (field, patterns) =
            (builder.interleave(fields), args.iter().map(|&arg| builder.pattern(arg, Vec::new())).collect());
        let function = Function::new(name, args.iter().map(|&arg| Argument::new("x", arg)).collect(), s);
        let (function, body) = (builder.function(function), builder.body(vec![field]));
        builder.rule(function, row, patterns, body);
    }
    let mut settings = Settings::default();
    settings.enclitics = enclitics.iter().map(|&enclitic| enclitic.to_owned()).collect();
    builder.finish(settings).unwrap()
}

/// The ways in which the parses split a sentence, sorted.
fn splits(grammar: &Grammar, sentence: &str) -> Vec<String> {
    let parser = Parser::new(grammar, grammar.start().unwrap()).unwrap();
    let parse = parser.parse(&parser.lexicon().tokenize(sentence), &ParseOptions::default());
    let forms = |tree: idl_pmcfg_core::Tree| tree.words().iter().map(|word| &*word.form).collect::<Vec<_>>().join(" ");
    parse.trees().map(forms).collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}

fn analyses(grammar: &Grammar, form: &str) -> Vec<String> {
    let describe = |analysis: idl_pmcfg_core::Analysis| {
        let (form, part) = (analysis.reading.unwrap().form(grammar), if analysis.is_part { " (part)" } else { "" });
        [vec![form], analysis.enclitics].concat().join("+") + part
    };
    Lexicon::new(grammar).analyses(form, true).into_iter().map(describe).collect()
}

#[test]
fn a_word_may_have_several_enclitics_that_overlap() {
    let grammar = any_row(&["li", "pa", "lipa", "a"], &["kurdu", "kurdulip", "-li", "-pa", "-lipa", "-a"]);
    assert_eq!(splits(&grammar, "kurdulipa"), ["kurdu li pa", "kurdu lipa", "kurdulip a"]);
    assert_eq!(splits(&grammar, "kurdupalipa"), ["kurdu pa li pa", "kurdu pa lipa"]);
    assert_eq!(analyses(&grammar, "kurdupali"), ["kurdu+pa+li"]);
    assert!(splits(&grammar, "wardalipa").is_empty());
}

#[test]
fn an_enclitic_may_stand_on_or_inside_a_form_of_several_words() {
    let grammar = any_row(&["ve"], &["ius civile novum", "-ve"]);
    assert_eq!(splits(&grammar, "iusve civile novum"), ["ius ve civile novum"]);
    assert_eq!(splits(&grammar, "ius civileve novumve"), ["ius civile ve novum ve"]);
    assert_eq!(analyses(&grammar, "ius civileve novum"), ["ius civile novum+ve"]);
    assert_eq!(analyses(&grammar, "iusve"), ["ius civile novum+ve (part)"]);
    assert_eq!(analyses(&grammar, "novumve"), ["ius civile novum+ve (part)"]);
    assert!(analyses(&grammar, "ius novum").is_empty());
}

#[test]
fn look_up_guesses_what_the_parser_guesses() {
    let grammar = any_row(&["ve"], &["*us", "*", "-ve"]);
    assert_eq!(splits(&grammar, "lupusve"), ["lupus ve"]);
    assert_eq!(analyses(&grammar, "lupusve"), ["lupus+ve"]);
    assert_eq!(analyses(&grammar, "ǅak"), ["ǅak"]);
    assert!(analyses(&grammar, "ǆak").is_empty());
}

#[test]
fn a_given_token_stays_whole_and_can_be_split() {
    let grammar = any_row(&["ve", "ne"], &["bis", "ter", "-ve", "-ne"]);
    let parser = Parser::new(&grammar, grammar.start().unwrap()).unwrap();
    let sentence = parser.lexicon().sentence_of([("bis", None), ("tervene", None)]);
    for tree in parser.parse(&sentence, &ParseOptions::default()).trees() {
        assert_eq!(tree.words().iter().map(|word| &word.form).collect::<Vec<_>>(), ["bis", "tervene"]);
        assert_eq!(tree.words().iter().filter(|word| word.head.is_none()).count(), 1);
        assert_eq!(tree.split().words().iter().map(|word| &word.form).collect::<Vec<_>>(), ["bis", "ter", "ve", "ne"]);
    }
}

#[test]
fn look_up_stops_at_the_memory_budget_and_every_word_still_gets_a_head() {
    let grammar = any_row(&[], &["*us"]);
    let parser = Parser::new(&grammar, grammar.start().unwrap()).unwrap();
    let mut options = ParseOptions::default();
    options.memory = 10_000;
    let parse = parser.parse(&parser.lexicon().tokenize(&"lupus ".repeat(500)), &options);
    assert_eq!((parse.status(), parse.limit(), parse.stats().items), (Status::Limit, Some(Limit::Memory), 0));
    assert!(parse.guessed_tokens().len() < 100);
    assert_eq!(parse.analysis().iter().filter(|word| word.head.is_some()).count(), 499);
}

#[test]
fn listing_stops_at_the_memory_budget() {
    let grammar = any_row(&[], &["a"]);
    let parser = Parser::new(&grammar, grammar.start().unwrap()).unwrap();
    let parse = parser.parse(&parser.lexicon().tokenize(&"a ".repeat(8)), &ParseOptions::default());
    let (mut trees, mut meter, mut listed) = (parse.trees(), Meter::new(None, 100_000), 0);
    let limit = loop {
        match trees.next_within(&mut meter) {
            Ok(tree) => listed += u64::from(tree.expect("the budget ends the list").words().len() == 8),
            Err(limit) => break limit,
        }
    };
    assert_eq!((limit, parse.count().unwrap().to_u64()), (Limit::Memory, Some(40_320)));
    assert!((1..1_000).contains(&listed));
}
