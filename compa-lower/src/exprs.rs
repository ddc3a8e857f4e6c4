//! The expressions of one `lin`'s rules, each stored once, on their way into the grammar.

use compa_types::term::Operator;
use idl_pmcfg_core::grammar::{ExprId, Forms, GrammarBuilder};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

pub(crate) type NodeId = u32;

/// Its operands have smaller ids than itself.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Node {
    /// Any number, with single spaces between them.
    Words(Box<str>),
    Field {
        arg: u32,
        field: u32,
    },
    Operation(Operator, Vec<NodeId>),
    /// A case for each [`Filling`](crate::eval::Filling) of an argument's field.
    Test {
        arg: u32,
        field: u32,
        cases: Vec<NodeId>,
    },
}

impl Node {
    pub(crate) fn operands(&self) -> &[NodeId] {
        match self {
            Self::Words(_) | Self::Field { .. } => &[],
            Self::Operation(_, operands) | Self::Test { cases: operands, .. } => operands,
        }
    }
}

#[derive(Default)]
pub(crate) struct Exprs {
    nodes: IndexSet<Node, FxBuildHasher>,
}

impl std::ops::Index<NodeId> for Exprs {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id as usize]
    }
}

impl Exprs {
    pub(crate) fn add(&mut self, node: Node) -> NodeId {
        self.nodes.insert_full(node).0 as NodeId
    }

    pub(crate) fn nodes(&self) -> impl ExactSizeIterator<Item = &Node> {
        self.nodes.iter()
    }

    /// The forms of an entry, if each of these fields is a choice of fixed strings.
    pub(crate) fn forms(&self, body: &[NodeId]) -> Option<Forms> {
        let mut forms = Forms::default();
        for (field, &root) in (0..).zip(body) {
            let (mut unvisited, mut seen) = (vec![root], FxHashSet::default());
            while let Some(id) = unvisited.pop() {
                match &self[id] {
                    _ if !seen.insert(id) => {}
                    Node::Words(words) => forms.push(field, words),
                    Node::Operation(Operator::Choice, options) => unvisited.extend(options.iter().rev()),
                    _ => return None,
                }
            }
        }
        Some(forms)
    }

    /// Adds an expression to the grammar. `emitted` remembers those that are there.
    pub(crate) fn emit(
        &self,
        id: NodeId,
        builder: &mut GrammarBuilder,
        emitted: &mut FxHashMap<NodeId, ExprId>,
    ) -> ExprId {
        if let Some(&known) = emitted.get(&id) {
            return known;
        }
        let operands: Vec<ExprId> =
            self[id].operands().iter().map(|&operand| self.emit(operand, builder, emitted)).collect();
        let expr = match self[id] {
            Node::Words(ref words) => builder.words(words),
            Node::Field { arg, field } => builder.field(arg, field),
            Node::Operation(Operator::Concat, _) => builder.concat(operands),
            Node::Operation(Operator::Interleave, _) => builder.interleave(operands),
            Node::Operation(Operator::Lock, _) => builder.lock(operands[0]),
            // Conditions split an operation into halves.
            Node::Operation(Operator::Second, _) => match operands[..] {
                [host, clitic] => builder.second(host, clitic),
                _ => builder.concat(operands),
            },
            // Tests are resolved before a rule is emitted.
            Node::Operation(Operator::Choice, _) | Node::Test { .. } => builder.choice(operands),
        };
        emitted.insert(id, expr);
        expr
    }
}
