//! Small random grammars over the words `a` and `b`, with every operator, copying, erasure, empty strings and cycles.

use fastrand::Rng;
use idl_pmcfg_core::Grammar;
use idl_pmcfg_core::grammar::*;

pub(crate) const WORDS: [&str; 2] = ["a", "b"];
const VALUES: u32 = 2;

pub(crate) fn grammar(seed: u64) -> Grammar {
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
                    random
                        .choice(["", "a", "b", "a b", "b b", "-"])
                        .filter(|&form| form != "-")
                        .inspect(|form| forms.push(field, form));
                }
                builder.entry(function, result, &forms);
                continue;
            }
            let mut pattern = |arg: &(CategoryId, u32)| {
                builder.pattern(arg.0, vec![Some(random.u32(..3 * VALUES)).filter(|&value| value < VALUES)])
            };
            let patterns = args.iter().map(&mut pattern).collect();
            let body = (0..fields).map(|_| expr(&mut builder, &mut random, &args, 2)).collect();
            let body = builder.body(body);
            builder.rule(function, result, patterns, body);
        }
    }
    builder.finish(Settings::default()).expect("the parts agree")
}

fn expr(builder: &mut GrammarBuilder, random: &mut Rng, args: &[(CategoryId, u32)], depth: u32) -> ExprId {
    let kind = random.u32(if depth == 0 { 0..6 } else { 4..16 });
    // The parser has a way of its own with rules that only interleave two arguments.
    if depth == 2 && args.len() == 2 && random.u32(..3) == 0 {
        let fields = (0..).zip(args).map(|(arg, category)| builder.field(arg, random.u32(..category.1))).collect();
        return builder.interleave(fields);
    }
    let mut operands = |count| (0..count).map(|_| expr(builder, random, args, depth - 1)).collect::<Vec<_>>();
    match kind {
        0 => builder.words(""),
        2..=4 if !args.is_empty() => {
            let arg = random.usize(..args.len());
            builder.field(arg as u32, random.u32(..args[arg].1))
        }
        1..=5 => builder.words(WORDS[random.usize(..WORDS.len())]),
        _ => {
            let operands = operands(2);
            let combined = match kind % 3 {
                0 => builder.concat(operands),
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
