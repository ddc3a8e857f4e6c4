//! Small random grammars over the words `a` and `b`, with every operator, copying, erasure, empty strings and cycles.
//! Some have marks too.

use fastrand::Rng;
use idl_pmcfg_core::Grammar;
use idl_pmcfg_core::grammar::*;

pub(crate) const WORDS: [&str; 2] = ["a", "b"];
const VALUES: u32 = 2;

/// What a grammar may say about neighbouring words.
#[derive(Default)]
struct Neighbours {
    /// Strings with marks or punctuation.
    strings: Vec<String>,
    has_clitics: bool,
    /// Whether it has no interleave. The parser has a way of its own with marks in such a grammar.
    is_ordered: bool,
}

impl Neighbours {
    fn string(&self, random: &mut Rng) -> Option<&str> {
        (!self.strings.is_empty() && random.u32(..3) == 0).then(|| &*self.strings[random.usize(..self.strings.len())])
    }
}

pub(crate) fn grammar(seed: u64) -> Grammar {
    grammar_with(seed, &Neighbours::default(), 0)
}

/// The seed's last bits say which kinds of mark it has.
pub(crate) fn grammar_with_marks(seed: u64) -> Grammar {
    grammar_with_ballast(seed, 0)
}

/// The same grammar, with so many more rules for words that no sentence has.
pub(crate) fn grammar_with_ballast(seed: u64, ballast: usize) -> Grammar {
    use marks::*;
    let [wanted, refused] = [WANTED, REFUSED].map(|kind| format!("{kind}a{END}"));
    let kinds = [
        vec![
            format!("{BIND}"),
            format!("{BIND} a"),
            format!("b {BIND}"),
            format!("{SOFT_BIND} b"),
            format!("{SOFT_SPACE}"),
        ],
        vec![
            format!("b {AFTER}{wanted}"),
            format!("a {AFTER}{refused}"),
            format!("{LONE}{wanted}"),
            format!("{LONE}{refused}"),
        ],
        vec![",".to_owned(), ", a".to_owned(), "b ,".to_owned()],
    ];
    let strings = (0..).zip(kinds).filter(|(bit, _)| seed >> bit & 1 == 1).flat_map(|(_, strings)| strings).collect();
    grammar_with(seed, &Neighbours { strings, has_clitics: seed & 8 == 0, is_ordered: seed & 16 != 0 }, ballast)
}

fn grammar_with(seed: u64, neighbours: &Neighbours, ballast: usize) -> Grammar {
    let mut random = Rng::with_seed(seed);
    let mut builder = GrammarBuilder::new("Random");
    let mut categories = Vec::new();
    for name in ["S", "A", "B"] {
        let fields = random.u32(1..=2);
        let mut param = Param::new("p", (0..VALUES).map(|value| Label::new(format!("P{value}"))).collect());
        param.hidden = random.bool();
        let labels = (0..fields).map(|field| Label::new(format!("f{field}"))).collect();
        categories.push((builder.category(Category::new(name, labels, vec![param])), fields));
    }
    for index in 0..random.usize(4..=7) {
        let (category, fields) = categories[index % categories.len()];
        let arity = if (1..=2).contains(&index) { 0 } else { random.usize(0..=5).div_ceil(2) };
        let args: Vec<_> = (0..arity).map(|_| categories[random.usize(..5).div_ceil(2)]).collect();
        let arguments = args.iter().map(|arg| Argument::new(["head", "x"][random.usize(..2)], arg.0)).collect();
        let mut function = Function::new(format!("f{index}"), arguments, category);
        function.weight = [1.0, 0.5, 0.3][random.usize(..3)];
        let function = builder.function(function);
        for _ in 0..random.u32(1..=2) {
            let result = builder.nonterminal(category, vec![random.u32(..VALUES)]);
            if arity == 0 && random.bool() {
                let mut forms = Forms::default();
                for field in (0..fields).flat_map(|field| [field; 2]) {
                    let form =
                        neighbours.string(&mut random).or_else(|| random.choice(["", "a", "b", "a b", "b b", "-"]));
                    form.filter(|&form| form != "-").inspect(|form| forms.push(field, form));
                }
                builder.entry(function, result, &forms);
                continue;
            }
            let mut pattern = |arg: &(CategoryId, u32)| {
                builder.pattern(arg.0, vec![Some(random.u32(..3 * VALUES)).filter(|&value| value < VALUES)])
            };
            let patterns = args.iter().map(&mut pattern).collect();
            let body = (0..fields).map(|_| expr(&mut builder, &mut random, &args, neighbours, 2)).collect();
            let body = builder.body(body);
            builder.rule(function, result, patterns, body);
        }
    }
    let (start, fields) = categories[0];
    for index in 0..ballast {
        let function = builder.function(Function::new("ballast", Vec::new(), start));
        let (result, word) = (builder.nonterminal(start, vec![0]), builder.words(&format!("c{index}")));
        let body = builder.body(vec![word; fields as usize]);
        builder.rule(function, result, Vec::new(), body);
    }
    let mut settings = Settings::default();
    settings.punctuation = ",".to_owned();
    builder.finish(settings).expect("the parts agree")
}

fn expr(
    builder: &mut GrammarBuilder,
    random: &mut Rng,
    args: &[(CategoryId, u32)],
    neighbours: &Neighbours,
    depth: u32,
) -> ExprId {
    let kind = random.u32(if depth == 0 { 0..6 } else { 4..16 });
    // The parser has a way of its own with rules that only interleave two arguments.
    if depth == 2 && args.len() == 2 && !neighbours.is_ordered && random.u32(..3) == 0 {
        let fields = (0..).zip(args).map(|(arg, category)| builder.field(arg, random.u32(..category.1))).collect();
        return builder.interleave(fields);
    }
    let mut operands =
        |count| (0..count).map(|_| expr(builder, random, args, neighbours, depth - 1)).collect::<Vec<_>>();
    match kind {
        0 => builder.words(""),
        2..=4 if !args.is_empty() => {
            let arg = random.usize(..args.len());
            builder.field(arg as u32, random.u32(..args[arg].1))
        }
        1..=5 => builder.words(neighbours.string(random).unwrap_or_else(|| WORDS[random.usize(..WORDS.len())])),
        _ => {
            let operands = operands(2);
            let combined = match kind % 3 {
                _ if neighbours.has_clitics && random.u32(..4) == 0 => builder.second(operands[0], operands[1]),
                0 => builder.concat(operands),
                1 if neighbours.is_ordered => builder.concat(operands),
                1 => builder.interleave(operands),
                _ => builder.choice(operands),
            };
            if kind >= 13 { builder.lock(combined) } else { combined }
        }
    }
}

/// Every sentence of at most `length` words.
pub(crate) fn sentences(length: usize) -> Vec<Vec<&'static str>> {
    let spelt = |length: usize| {
        (0..1 << length).map(move |bits: usize| (0..length).map(|place| WORDS[bits >> place & 1]).collect())
    };
    (0..=length).flat_map(spelt).collect()
}

/// Short sentences with glued words and with commas.
pub(crate) fn written_sentences() -> Vec<String> {
    let mut all = vec!["a".to_owned(), "b".to_owned(), ",".to_owned()];
    let mut next = 0;
    while all[next].replace(' ', "").len() < 4 {
        let start = all[next].clone();
        let ends = [" a", " b", " ,", "a", "b"].into_iter().take(if start.ends_with(',') { 3 } else { 5 });
        all.extend(ends.map(|end| [&start, end].concat()));
        next += 1;
    }
    all.retain(|sentence| sentence.contains(['a', 'b']));
    all
}
