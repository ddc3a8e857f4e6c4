//! Abstract trees in GF's notation: `f (g a) ?`.

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::{CategoryId, Function, Grammar, Guess};
use rustc_hash::FxHashMap;

use crate::budget::{Metered, Steps, Stop};
use crate::spelling::did_you_mean;

/// A term whose functions exist in a grammar. Node 0 has the whole term as its only child, and a child comes after its
/// parent.
pub(crate) struct Term {
    nodes: Vec<Node>,
}

#[derive(Default)]
struct Node {
    name: String,
    /// The text of a number or a string. Its name is then that of the function for such literals.
    literal: Option<String>,
    children: Vec<usize>,
    /// The categories that it can have. `?` can have any.
    categories: Vec<CategoryId>,
}

/// Some neighbouring children of a node. A visible phrase stands for one child, and a hidden one for any number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Siblings {
    parent: usize,
    from: usize,
    to: usize,
}

const ERASED: &str = "?";

impl Term {
    pub(crate) const WHOLE: Siblings = Siblings { parent: 0, from: 0, to: 1 };

    pub(crate) fn read(text: &str, grammar: &Grammar) -> Metered<Self> {
        let mut term = Self::parse(text).map_err(|fault| Stop::Invalid(format!("the term {fault}")))?;
        for (_, function) in grammar.functions() {
            if let Some(kind) = function.guess.filter(|guess| guess.is_literal()) {
                term.nodes.iter_mut().for_each(|node| node.take_as_literal(kind, function));
            }
        }
        term.check(grammar).map_err(Stop::Invalid)?;
        Ok(term)
    }

    /// The categories that the whole term can have.
    pub(crate) fn categories(&self) -> &[CategoryId] {
        &self.nodes[1].categories
    }

    /// The text of one child, if it is a literal.
    pub(crate) fn literal(&self, siblings: Siblings) -> Option<&str> {
        self.nodes[*self.nodes[siblings.parent].children.get(siblings.from)?].literal.as_deref()
    }

    /// Each way to share out `siblings` over the arguments of `function`, where `None` stands for a `?`.
    pub(crate) fn share_out(
        &self,
        siblings: Siblings,
        grammar: &Grammar,
        function: &Function,
        meter: &mut Meter,
    ) -> Metered<Vec<Vec<Option<Siblings>>>> {
        let mut all = siblings;
        if !grammar[function.category].hidden {
            let parent = self.nodes[siblings.parent].children[siblings.from];
            if self.nodes[parent].name != function.name {
                return Ok(Vec::new());
            }
            all = Siblings { parent, from: 0, to: self.nodes[parent].children.len() };
        }
        let mut partial = vec![(all.from, Vec::new())];
        for arg in &function.args {
            let mut longer = Vec::new();
            for (from, shares) in partial {
                let mut take = |to, share| longer.push((to, [&shares[..], &[share]].concat()));
                if grammar[arg.category].hidden {
                    (from..=all.to).for_each(|to| take(to, Some(Siblings { from, to, ..all })));
                } else if from < all.to {
                    let child = &self.nodes[self.nodes[all.parent].children[from]];
                    if child.fits(arg.category) {
                        take(from + 1, (child.name != ERASED).then_some(Siblings { from, to: from + 1, ..all }));
                    }
                }
                meter.hold(longer.len() * function.args.len() * size_of::<Option<Siblings>>())?;
            }
            partial = longer;
        }
        Ok(partial.into_iter().filter(|&(end, _)| end == all.to).map(|(_, shares)| shares).collect())
    }

    fn parse(text: &str) -> std::result::Result<Self, &'static str> {
        let mut nodes = vec![Node::default()];
        // For each open parenthesis and for the whole text: the node above it, and its own node once that has a name.
        let mut open: Vec<(usize, Option<usize>)> = vec![(0, None)];
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let (token, after) = rest.split_at(token_length(rest));
            rest = after.trim_start();
            let depth = open.len() - 1;
            let (above, head) = open[depth];
            match token {
                "(" => open.push((head.unwrap_or(above), None)),
                ")" if depth == 0 => return Err("has a `)` that closes nothing"),
                ")" if head.is_none() => return Err("has parentheses with nothing in them"),
                ")" => {
                    open.pop();
                    open[depth - 1].1 = open[depth - 1].1.or(head);
                }
                name => {
                    let id = nodes.len();
                    nodes.push(Node { name: name.to_owned(), ..Node::default() });
                    nodes[head.unwrap_or(above)].children.push(id);
                    open[depth].1.get_or_insert(id);
                }
            }
        }
        match (&open[..], nodes.get(1)) {
            ([_, _, ..], _) => Err("has a `(` that is not closed"),
            (_, None) => Err("is empty"),
            (_, Some(whole)) if whole.name == ERASED => Err("is only a `?`, which stands for an erased argument"),
            _ if nodes.iter().any(|node| node.name == ERASED && !node.children.is_empty()) => {
                Err("gives arguments to a `?`")
            }
            _ => Ok(Self { nodes }),
        }
    }

    fn check(&mut self, grammar: &Grammar) -> std::result::Result<(), String> {
        let mut named = FxHashMap::<&str, Vec<&Function>>::default();
        for (_, function) in grammar.functions().filter(|(_, function)| !grammar[function.category].hidden) {
            named.entry(&function.name).or_default().push(function);
        }
        for id in (1..self.nodes.len()).rev() {
            let name = &*self.nodes[id].name;
            if name == ERASED {
                continue;
            }
            let Some(functions) = named.get(name) else {
                return Err(format!(
                    "the grammar has no function `{name}`{}",
                    did_you_mean(name, named.keys().copied())
                ));
            };
            let faults: Vec<_> = functions.iter().map(|function| self.misfit(id, function, grammar)).collect();
            let fitting = functions.iter().zip(&faults).filter(|(_, fault)| fault.is_none());
            let mut categories: Vec<CategoryId> = fitting.map(|(function, _)| function.category).collect();
            categories.sort_unstable();
            categories.dedup();
            match (&categories[..], &faults[..]) {
                ([], [Some(fault)]) => return Err(fault.clone()),
                ([], _) => return Err(format!("none of the functions named `{name}` takes these arguments")),
                _ => self.nodes[id].categories = categories,
            }
        }
        Ok(())
    }

    /// Why a node is not an application of `function`. What stands for a hidden argument is checked later.
    fn misfit(&self, id: usize, function: &Function, grammar: &Grammar) -> Option<String> {
        let Node { name, children, .. } = &self.nodes[id];
        if function.args.iter().any(|arg| grammar[arg.category].hidden) {
            return None;
        }
        if children.len() != function.args.len() {
            let wanted = crate::wording::counted(function.args.len(), "argument");
            return Some(format!("`{name}` takes {wanted}, and the term gives it {}", children.len()));
        }
        let children = children.iter().map(|&child| &self.nodes[child]);
        let (arg, child) = function.args.iter().zip(children).find(|(arg, child)| !child.fits(arg.category))?;
        let (wanted, found) = (&grammar[arg.category].name, &grammar[child.categories[0]].name);
        Some(format!("`{name}` needs {wanted} as its argument `{}`, but `{}` gives {found}", arg.name, child.name))
    }
}

impl Node {
    fn take_as_literal(&mut self, kind: Guess, function: &Function) {
        let text = match kind {
            Guess::String => self.name.strip_prefix('"').and_then(|inner| inner.strip_suffix('"')).map(unescaped),
            _ => kind.has_literal(&self.name).then(|| self.name.clone()),
        };
        if text.is_some() {
            (self.name, self.literal) = (function.name.clone(), text);
        }
    }

    fn fits(&self, category: CategoryId) -> bool {
        self.name == ERASED || self.categories.contains(&category)
    }
}

fn unescaped(text: &str) -> String {
    let mut signs = text.chars();
    std::iter::from_fn(|| signs.next().and_then(|sign| if sign == '\\' { signs.next() } else { Some(sign) })).collect()
}

/// A token is a parenthesis, a name or a literal. One in quotes may hold spaces and parentheses.
fn token_length(text: &str) -> usize {
    let mut escaped = false;
    let closes = |&(_, c): &(usize, char)| {
        let is_plain = !std::mem::replace(&mut escaped, false);
        escaped = is_plain && c == '\\';
        is_plain && text.starts_with(c)
    };
    let quoted = text.strip_prefix(['\'', '"']).and_then(|inner| inner.char_indices().find(closes));
    let plain = || text.find(|c: char| c.is_whitespace() || c == '(' || c == ')').unwrap_or(text.len()).max(1);
    quoted.map_or_else(plain, |(end, _)| end + 2)
}
