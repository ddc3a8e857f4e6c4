//! Puts a grammar together, sharing whatever is equal.

use std::hash::Hash;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::lexicon::Cell;
use super::*;

type Interner<T> = IndexSet<T, FxBuildHasher>;

/// Collects the parts of a [`Grammar`]. The same calls in the same order give the same grammar.
#[derive(Debug, Default)]
pub struct GrammarBuilder {
    name: String,
    categories: Vec<Category>,
    functions: Vec<Function>,
    entries: Vec<Entry>,
    nonterminals: Interner<Nonterminal>,
    patterns: Interner<Pattern>,
    words: Interner<String>,
    exprs: Interner<Expr>,
    bodies: Interner<Vec<ExprId>>,
    rules: Interner<Rule>,
    endings: Interner<Box<str>>,
    paradigms: Interner<Vec<Cell>>,
}

impl GrammarBuilder {
    /// Starts an empty grammar.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    /// Checks the parts against each other.
    pub fn finish(self, settings: Settings) -> Result<Grammar, InvalidGrammar> {
        let words = self.words.iter().map(|word| settings.printed(word).into_owned()).collect();
        let mut tables = Tables {
            name: self.name,
            settings,
            categories: self.categories,
            functions: self.functions,
            entries: self.entries,
            nonterminals: self.nonterminals.into_iter().collect(),
            patterns: self.patterns.into_iter().collect(),
            words,
            exprs: self.exprs.into_iter().collect(),
            bodies: self.bodies.into_iter().collect(),
            rules: self.rules.into_iter().collect(),
            endings: self.endings.into_iter().collect(),
            paradigms: self.paradigms.into_iter().collect(),
        };
        tables.settings.marks = tables.find_marks();
        Grammar::new(tables)
    }

    /// Adds a category.
    pub fn category(&mut self, category: Category) -> CategoryId {
        self.categories.push(category);
        CategoryId::at(self.categories.len() - 1)
    }

    /// Adds a function, which does nothing until it has rules or entries.
    pub fn function(&mut self, function: Function) -> FunctionId {
        self.functions.push(function);
        FunctionId::at(self.functions.len() - 1)
    }

    /// The nonterminal with these param values.
    pub fn nonterminal(&mut self, category: CategoryId, values: Vec<u32>) -> NonterminalId {
        NonterminalId(intern(&mut self.nonterminals, Nonterminal { category, values }))
    }

    /// The pattern with these param values, where `None` allows any.
    pub fn pattern(&mut self, category: CategoryId, values: Vec<Option<u32>>) -> PatternId {
        PatternId(intern(&mut self.patterns, Pattern { category, values }))
    }

    /// The body with these expressions, one for each field.
    pub fn body(&mut self, fields: Vec<ExprId>) -> BodyId {
        BodyId(intern(&mut self.bodies, fields))
    }

    /// Adds a rule, unless the grammar has it already.
    pub fn rule(&mut self, function: FunctionId, result: NonterminalId, args: Vec<PatternId>, body: BodyId) -> RuleId {
        RuleId(intern(&mut self.rules, Rule { function, result, args, body }))
    }

    /// Adds a lexical entry. It means the same as a rule whose fields are choices of words, and is far smaller.
    pub fn entry(&mut self, function: FunctionId, result: NonterminalId, forms: &Forms) -> EntryId {
        let stem = forms.stem();
        let mut cells: Vec<Cell> =
            forms.iter().map(|(field, form)| Cell { field, ending: self.ending(form, stem.len()) }).collect();
        cells.sort_by_key(|cell| cell.field);
        cells.dedup();
        let paradigm = intern(&mut self.paradigms, cells);
        self.entries.push(Entry { function, result, stem: stem.into(), paradigm });
        EntryId::at(self.entries.len() - 1)
    }

    fn ending(&mut self, form: &str, stem_length: usize) -> u32 {
        if form.is_empty() {
            return Cell::EMPTY;
        }
        let ending = &form[stem_length..];
        match self.endings.get_index_of(ending) {
            Some(known) => known as u32,
            None => intern(&mut self.endings, ending.into()),
        }
    }

    /// The words of `text`, which is in NFC, one after another.
    pub fn words(&mut self, text: &str) -> ExprId {
        let words = text
            .split_whitespace()
            .map(|word| {
                let word = WordId(intern(&mut self.words, word.to_owned()));
                self.expr(Expr::Word(word))
            })
            .collect();
        self.concat(words)
    }

    /// A field of an argument.
    pub fn field(&mut self, arg: u32, field: u32) -> ExprId {
        self.expr(Expr::Field { arg, field })
    }

    /// `a ++ b ++ …`. Nested concatenations are flattened, so pass a long chain in one call.
    pub fn concat(&mut self, operands: Vec<ExprId>) -> ExprId {
        self.product(operands, Expr::Concat)
    }

    /// `a || b || …`, flattened like [`concat`](Self::concat).
    pub fn interleave(&mut self, operands: Vec<ExprId>) -> ExprId {
        self.product(operands, Expr::Interleave)
    }

    /// `a \/ b \/ …`, flattened and without repeats. With no operand it is a missing form.
    pub fn choice(&mut self, operands: Vec<ExprId>) -> ExprId {
        let mut distinct = Interner::default();
        for operand in operands {
            match self.exprs.get_index(operand.index()) {
                Some(Expr::Choice(inner)) => distinct.extend(inner.iter().copied()),
                _ => distinct.extend([operand]),
            }
        }
        if distinct.len() == 1 { distinct[0] } else { self.expr(Expr::Choice(distinct.into_iter().collect())) }
    }

    /// `` `a ``.
    pub fn lock(&mut self, operand: ExprId) -> ExprId {
        match self.exprs.get_index(operand.index()) {
            Some(Expr::Word(_) | Expr::Lock(_)) => operand,
            Some(Expr::Concat(inner) | Expr::Choice(inner)) if inner.is_empty() => operand,
            _ => self.expr(Expr::Lock(operand)),
        }
    }

    /// `Predef.second host clitic`: the words of `clitic` directly after the first word of `host`.
    pub fn second(&mut self, host: ExprId, clitic: ExprId) -> ExprId {
        let is_void = |operand: ExprId| {
            let operand = self.exprs.get_index(operand.index());
            matches!(operand, Some(Expr::Concat(inner) | Expr::Choice(inner)) if inner.is_empty())
        };
        if is_void(host) || is_void(clitic) {
            return self.concat(vec![host, clitic]);
        }
        let mark = self.words(marks::SECOND);
        self.expr(Expr::Interleave(vec![host, clitic, mark]))
    }

    fn is_second(&self, expr: &Expr) -> bool {
        let last = expr.operands().get(2).and_then(|last| self.exprs.get_index(last.index()));
        matches!(last, Some(Expr::Word(word)) if self.words[word.index()] == marks::SECOND)
    }

    fn product(&mut self, operands: Vec<ExprId>, operator: fn(Vec<ExprId>) -> Expr) -> ExprId {
        // Flattening stops here, or doubling a string again and again would fill the memory before it is refused.
        const LONGEST_SPLICE: usize = 256;
        let kind = std::mem::discriminant(&operator(Vec::new()));
        let mut flat = Vec::with_capacity(operands.len());
        for operand in operands {
            match self.exprs.get_index(operand.index()) {
                Some(Expr::Choice(inner)) if inner.is_empty() => return operand,
                Some(Expr::Concat(inner)) if inner.is_empty() => {}
                Some(inner @ Expr::Interleave(_)) if self.is_second(inner) => flat.push(operand),
                Some(inner) if std::mem::discriminant(inner) == kind && inner.operands().len() <= LONGEST_SPLICE => {
                    flat.extend(inner.operands());
                }
                _ => flat.push(operand),
            }
        }
        match flat[..] {
            [] => self.expr(Expr::Concat(flat)),
            [only] => only,
            _ => self.expr(operator(flat)),
        }
    }

    fn expr(&mut self, expr: Expr) -> ExprId {
        ExprId(intern(&mut self.exprs, expr))
    }
}

fn intern<T: Hash + Eq>(table: &mut Interner<T>, value: T) -> u32 {
    table.insert_full(value).0 as u32
}
