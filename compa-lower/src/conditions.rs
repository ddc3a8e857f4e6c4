//! Turns conditions on strings into params, so that the parser needs no conditions.
//!
//! A field is *watched* if a condition reads it, or if a watched field is made of it. Each watched field gets a hidden
//! param that holds its [`Filling`], and each rule is split so that its strings agree with those params. Only the
//! combinations that some derivation has are built.

use std::collections::BTreeSet;

use compa_types::program::Lin;
use compa_types::term::Operator;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::eval::{Filling, has_no_words};
use crate::exprs::{Exprs, Node, NodeId};
use crate::instances::{Instances, Rule};
use crate::limits::MAX_FUNCTION_RULES;

/// An argument and one of its fields.
type Place = (u32, u32);

/// By category, its watched fields.
pub(crate) fn watched_fields(categories: usize, lins: &[(&Lin, Instances)]) -> Vec<Vec<u32>> {
    let mut watched = vec![BTreeSet::new(); categories];
    let mut builders = vec![Vec::new(); categories];
    let mut unvisited = Vec::new();
    for (lin, instances) in lins {
        builders[lin.category].push((lin, instances));
        unvisited.extend(tested(instances).map(|(arg, field)| (lin.args[arg as usize].1, field)));
    }
    while let Some((category, field)) = unvisited.pop() {
        if watched[category].insert(field) {
            for (lin, instances) in &builders[category] {
                let places =
                    places(&instances.exprs, instances.rules.iter().map(|rule| rule.body[field as usize]), true);
                unvisited.extend(places.into_iter().map(|(arg, field)| (lin.args[arg as usize].1, field)));
            }
        }
    }
    watched.into_iter().map(Vec::from_iter).collect()
}

fn tested(instances: &Instances) -> impl Iterator<Item = Place> {
    let tests = instances.exprs.nodes().filter_map(|node| match *node {
        Node::Test { arg, field, .. } => Some((arg, field)),
        _ => None,
    });
    tests.chain(instances.rules.iter().flat_map(|rule| &rule.conditions).map(|&(arg, field, _)| (arg, field)))
}

/// The fields that some expressions test, and those that they use if `with_uses` is set.
fn places(exprs: &Exprs, roots: impl Iterator<Item = NodeId>, with_uses: bool) -> BTreeSet<Place> {
    let (mut found, mut seen) = (BTreeSet::new(), FxHashSet::default());
    let mut unvisited: Vec<NodeId> = roots.collect();
    while let Some(id) = unvisited.pop() {
        if seen.insert(id) {
            match exprs[id] {
                Node::Test { arg, field, .. } => found.extend([(arg, field)]),
                Node::Field { arg, field } if with_uses => found.extend([(arg, field)]),
                _ => {}
            }
            unvisited.extend(exprs[id].operands());
        }
    }
    found
}

/// Splits the rules that watched fields concern, and gives each a condition for every such field that it reads.
/// The error is the place of one that explodes.
pub(crate) fn split_rules(watched: &[Vec<u32>], lins: &mut [(&Lin, Instances)]) -> Result<(), usize> {
    let mut splitter = Splitter { watched, known: vec![BTreeSet::new(); watched.len()], work: 0 };
    let mut users = vec![Vec::new(); watched.len()];
    let mut unsplit = BTreeSet::new();
    for (index, (lin, _)) in lins.iter().enumerate() {
        lin.args.iter().for_each(|arg| users[arg.1].push(index));
        let mut categories = lin.args.iter().map(|arg| arg.1).chain([lin.category]);
        unsplit.extend(categories.any(|category| !watched[category].is_empty()).then_some(index));
    }
    let mut split = FxHashMap::default();
    while let Some(index) = unsplit.pop_first() {
        let (lin, Instances { exprs, rules, .. }) = &mut lins[index];
        let (mut own, before) = (Vec::new(), splitter.known[lin.category].len());
        rules.iter().try_for_each(|rule| splitter.split(lin, rule, exprs, &mut own)).ok_or(index)?;
        split.insert(index, own);
        if splitter.known[lin.category].len() > before && !watched[lin.category].is_empty() {
            unsplit.extend(&users[lin.category]);
        }
    }
    split.into_iter().for_each(|(index, rules)| lins[index].1.rules = rules.into_iter().collect());
    Ok(())
}

struct Splitter<'a> {
    watched: &'a [Vec<u32>],
    /// By category, the fillings that its watched fields can have together.
    known: Vec<BTreeSet<Vec<Filling>>>,
    work: usize,
}

impl Splitter<'_> {
    fn spend(&mut self, work: usize) -> Option<()> {
        self.work = self.work.saturating_add(work);
        (self.work < 200 * MAX_FUNCTION_RULES).then_some(())
    }

    fn split(&mut self, lin: &Lin, rule: &Rule, exprs: &mut Exprs, split: &mut Vec<Rule>) -> Option<()> {
        let own = &self.watched[lin.category];
        let mut read = places(exprs, rule.body.iter().copied(), false);
        read.extend(places(exprs, own.iter().map(|&field| rule.body[field as usize]), true));
        read.extend(rule.conditions.iter().map(|&(arg, field, _)| (arg, field)));
        let options: Vec<Vec<_>> =
            (0..).zip(&lin.args).map(|(arg, (_, category))| self.options(rule, arg, *category, &read)).collect();
        self.spend(lin.args.iter().map(|arg| self.known[arg.1].len()).sum())?;
        for args in combinations(&options)? {
            let mut fillings = FxHashMap::default();
            let mut base = Rule { conditions: Vec::new(), ..rule.clone() };
            for (arg, pattern) in args.into_iter().enumerate() {
                let fields = self.watched[lin.args[arg].1].iter().zip(pattern);
                fillings.extend(fields.filter_map(|(&field, &filling)| Some(((arg as u32, field), filling?))));
            }
            base.conditions.extend(fillings.iter().map(|(&(arg, field), &filling)| (arg, field, filling)));
            base.conditions.sort_unstable();
            let mut resolver =
                Resolver { exprs, fillings, resolved: FxHashMap::default(), parts: FxHashMap::default() };
            base.body.iter_mut().for_each(|node| *node = resolver.resolve(*node));
            let parts: Vec<Vec<_>> = own.iter().map(|&field| resolver.fillings_of(base.body[field as usize])).collect();
            self.spend(resolver.resolved.len() + resolver.parts.len())?;
            for parts in combinations(&parts)? {
                let mut rule = base.clone();
                for (&field, &&(filling, node)) in own.iter().zip(&parts) {
                    rule.values.push(filling as u32);
                    rule.body[field as usize] = node;
                }
                self.known[lin.category].insert(parts.iter().map(|part| part.0).collect());
                self.spend(16 + rule.body.len())?;
                split.push(rule);
            }
            (split.len() <= MAX_FUNCTION_RULES).then_some(())?;
        }
        Some(())
    }

    /// The fillings that an argument's watched fields can have under a rule, with `None` for those not read.
    fn options(&self, rule: &Rule, arg: u32, category: usize, read: &BTreeSet<Place>) -> Vec<Vec<Option<Filling>>> {
        let fields = &self.watched[category];
        if fields.is_empty() {
            return vec![Vec::new()];
        }
        let is_allowed = |(&field, &filling)| {
            rule.conditions.iter().all(|&test| (test.0, test.1) != (arg, field) || test.2 == filling)
        };
        let allowed = self.known[category].iter().filter(|fillings| fields.iter().zip(*fillings).all(is_allowed));
        let as_read = |(&field, &filling)| read.contains(&(arg, field)).then_some(filling);
        Vec::from_iter(
            allowed.map(|fillings| fields.iter().zip(fillings).map(as_read).collect()).collect::<BTreeSet<_>>(),
        )
    }
}

/// Every way to take one item from each list, unless there are too many.
fn combinations<T>(lists: &[Vec<T>]) -> Option<impl Iterator<Item = Vec<&T>>> {
    let count = lists.iter().fold(1usize, |count, list| count.saturating_mul(list.len()));
    let pick = move |mut number: usize| {
        let next = |list: &'_ Vec<T>| {
            let index = number % list.len();
            number /= list.len();
            index
        };
        lists.iter().map(next).zip(lists).map(|(index, list)| &list[index]).collect()
    };
    (count <= MAX_FUNCTION_RULES).then(|| (0..count).map(pick))
}

/// Rewrites expressions for arguments whose fillings are known.
struct Resolver<'a> {
    exprs: &'a mut Exprs,
    fillings: FxHashMap<Place, Filling>,
    resolved: FxHashMap<NodeId, NodeId>,
    parts: FxHashMap<NodeId, Parts>,
}

/// An expression's empty strings and its others, each as an expression if there are any.
#[derive(Clone, Copy, Default)]
struct Parts {
    empty: Option<NodeId>,
    words: Option<NodeId>,
}

impl Resolver<'_> {
    /// The expression without its tests.
    fn resolve(&mut self, id: NodeId) -> NodeId {
        if let Some(&known) = self.resolved.get(&id) {
            return known;
        }
        let resolved = match self.exprs[id].clone() {
            Node::Test { arg, field, cases } => self.resolve(cases[self.fillings[&(arg, field)] as usize]),
            Node::Operation(operator, operands) => {
                let operands = operands.into_iter().map(|operand| self.resolve(operand)).collect();
                self.exprs.add(Node::Operation(operator, operands))
            }
            _ => id,
        };
        self.resolved.insert(id, resolved);
        resolved
    }

    /// Each filling that an expression can have, with the strings that have it.
    fn fillings_of(&mut self, id: NodeId) -> Vec<(Filling, NodeId)> {
        match self.parts(id) {
            Parts { empty: None, words: None } => vec![(Filling::Missing, id)],
            Parts { empty, words } => [(Filling::Empty, empty), (Filling::Words, words)]
                .into_iter()
                .filter_map(|(filling, node)| Some((filling, node?)))
                .collect(),
        }
    }

    fn parts(&mut self, id: NodeId) -> Parts {
        if let Some(&known) = self.parts.get(&id) {
            return known;
        }
        let whole = |filling| Parts {
            empty: (filling == Filling::Empty).then_some(id),
            words: (filling == Filling::Words).then_some(id),
        };
        let parts = match self.exprs[id].clone() {
            Node::Words(words) => whole(if has_no_words(&words) { Filling::Empty } else { Filling::Words }),
            Node::Field { arg, field } | Node::Test { arg, field, .. } => whole(self.fillings[&(arg, field)]),
            Node::Operation(operator, operands) => {
                let below: Vec<Parts> = operands.iter().map(|&operand| self.parts(operand)).collect();
                match operator {
                    Operator::Choice => Parts {
                        empty: self.choice(below.iter().filter_map(|part| part.empty).collect()),
                        words: self.choice(below.iter().filter_map(|part| part.words).collect()),
                    },
                    _ if below.iter().any(|part| part.empty.or(part.words).is_none()) => Parts::default(),
                    _ if below.iter().any(|part| part.empty.is_none()) => whole(Filling::Words),
                    _ => self.nullable_parts(operator, &operands, &below),
                }
            }
        };
        self.parts.insert(id, parts);
        parts
    }

    /// The parts of an operation whose operands can all be empty: it has words if its left or its right half has.
    fn nullable_parts(&mut self, operator: Operator, operands: &[NodeId], below: &[Parts]) -> Parts {
        let mut join = |operands: &[Option<NodeId>]| {
            let operands = operands.iter().copied().collect::<Option<_>>()?;
            Some(self.exprs.add(Node::Operation(operator, operands)))
        };
        if let [only] = below {
            return Parts { empty: join(&[only.empty]), words: join(&[only.words]) };
        }
        let middle = operands.len() / 2;
        let whole_right = join(&operands[middle..].iter().copied().map(Some).collect::<Vec<_>>());
        let left = self.nullable_parts(operator, &operands[..middle], &below[..middle]);
        let right = self.nullable_parts(operator, &operands[middle..], &below[middle..]);
        let mut pair =
            |a: Option<NodeId>, b: Option<NodeId>| Some(self.exprs.add(Node::Operation(operator, vec![a?, b?])));
        let (empty, words) =
            (pair(left.empty, right.empty), [pair(left.words, whole_right), pair(left.empty, right.words)]);
        Parts { empty, words: self.choice(words.into_iter().flatten().collect()) }
    }

    fn choice(&mut self, options: Vec<NodeId>) -> Option<NodeId> {
        (!options.is_empty()).then(|| self.exprs.add(Node::Operation(Operator::Choice, options)))
    }
}
