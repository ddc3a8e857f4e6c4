//! Specialises the rules from the start category down.
//!
//! A work list holds the phrases that some step asks for. Each rule of such a phrase gets its [`Automaton`], and each
//! move of that becomes a step, whose right side asks for more phrases. Most rules of one `lin` differ only in their
//! params, so automata are shared as *templates*, and a large grammar has few.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::automaton::Automaton;
use super::order::argument_order;
use super::term::Term;
use super::wiring::Operands;
use super::*;
use crate::grammar::lexicon::Cell;

/// The most work that one rule's cuts may take, in nodes of expressions.
const RULE_WORK: usize = 4_000_000;
/// The most work that all the cuts, steps and phrases of a plan may take.
const PLAN_WORK: usize = 60_000_000;
/// What a step or a phrase counts for in that, which goes by its size in memory.
const RECORD_COST: usize = 10;

/// An index into [`Builder::field_sets`].
type FieldSet = u32;

/// An automaton whose moves are stored in the plan.
struct Template {
    /// For each cut, its indices into [`Plan::moves`].
    cuts: Vec<Range<u32>>,
    /// For each cut, whether just one move leads to it.
    single_entrance: Vec<bool>,
    copies: bool,
}

/// How one rule's items in a cut are found. The first cut has none.
#[derive(Clone, Copy, Default)]
struct Cut {
    demand: Option<DemandId>,
    state: Option<StateId>,
    /// The argument whose phrases stand for the cut, if it has no state of its own.
    arg: Option<u32>,
}

struct Builder<'g> {
    grammar: &'g Grammar,
    plan: Plan,
    orders: FxHashMap<FunctionId, Vec<u32>>,
    work: usize,
    field_sets: IndexSet<Vec<u32>, FxBuildHasher>,
    phrases: FxHashMap<(NonterminalId, FieldSet), StateId>,
    unexpanded: Vec<(StateId, NonterminalId, FieldSet)>,
    templates: Vec<Template>,
    template_of_body: FxHashMap<(FunctionId, BodyId, FieldSet), usize>,
    template_of_terms: FxHashMap<(Vec<Term>, Vec<u32>), usize>,
    /// For each move, the fields that it asks of an argument.
    move_fields: Vec<FieldSet>,
    /// Those of the rules of periods are kept apart.
    phrase_demands: FxHashMap<(PatternId, FieldSet, bool), DemandId>,
    literal_demands: FxHashMap<(Literal, bool), DemandId>,
    step_demands: Vec<Operands>,
    /// The steps of the rules that copy a field to a place with gaps, or with its marks.
    copying_steps: Vec<StepId>,
}

impl Plan {
    /// Fails with the function at which the work ran out.
    pub(crate) fn new(grammar: &Grammar, start: CategoryId) -> Result<Self, FunctionId> {
        let period = grammar.settings().period.filter(|&period| grammar.start() == Some(start) && period != start);
        let layout = Layout::new(grammar, [start].into_iter().chain(period));
        let marks = layout.marks(grammar);
        let plan = Self {
            start,
            period,
            marking: Marking::of(grammar, &layout, &marks),
            marks,
            layout,
            states: Vec::new(),
            steps: Vec::new(),
            moves: Vec::new(),
            demands: Vec::new(),
            indexes: Vec::new(),
            parts: IndexSet::default(),
            log_weights: grammar.functions().map(|(_, function)| function.weight.ln()).collect(),
            is_weighted: grammar.functions().any(|(_, function)| function.weight != 1.0),
            lexical: FxHashMap::default(),
            empty_entries: Vec::new(),
            literals: Vec::new(),
            literals_by_word: FxHashMap::default(),
            has_variants: grammar.categories().any(|(_, category)| category.params.iter().any(|param| param.hidden)),
            neighbours: OnceLock::new(),
        };
        let mut builder = Builder {
            grammar,
            plan,
            orders: FxHashMap::default(),
            work: PLAN_WORK,
            field_sets: IndexSet::default(),
            phrases: FxHashMap::default(),
            unexpanded: Vec::new(),
            templates: Vec::new(),
            template_of_body: FxHashMap::default(),
            template_of_terms: FxHashMap::default(),
            move_fields: Vec::new(),
            phrase_demands: FxHashMap::default(),
            literal_demands: FxHashMap::default(),
            step_demands: Vec::new(),
            copying_steps: Vec::new(),
        };
        builder.plan.steps.reserve(grammar.rules().len());
        builder.step_demands.reserve(grammar.rules().len());
        builder.template_of_body.reserve(grammar.bodies().len());
        builder.phrase_demands.reserve(grammar.patterns().len());
        builder.plan.roots().for_each(|root| builder.add_roots(root));
        while let Some((goal, nonterminal, fields)) = builder.unexpanded.pop() {
            for &rule in grammar.rules_of(nonterminal) {
                builder.add_rule(goal, rule, fields).ok_or(grammar[rule].function)?;
            }
        }
        let Builder { mut plan, step_demands, copying_steps, .. } = builder;
        plan.mark_lock_keepers(copying_steps, &step_demands);
        plan.add_notes();
        plan.connect_steps(&step_demands);
        Ok(plan)
    }
}

impl Builder<'_> {
    fn add_roots(&mut self, start: CategoryId) {
        for (nonterminal, _) in self.grammar.nonterminals().filter(|(_, nonterminal)| nonterminal.category == start) {
            for field in 0..self.grammar[start].fields.len() as u32 {
                let fields = self.field_sets.insert_full(vec![field]).0 as FieldSet;
                let root = self.phrase(nonterminal, fields);
                self.plan.states[root as usize].is_root = true;
            }
        }
    }

    fn phrase(&mut self, nonterminal: NonterminalId, field_set: FieldSet) -> StateId {
        if let Some(&known) = self.phrases.get(&(nonterminal, field_set)) {
            return known;
        }
        let (grammar, plan) = (self.grammar, &mut self.plan);
        let id = plan.states.len() as StateId;
        let fields = self.field_sets[field_set as usize].clone();
        let slots: Vec<_> =
            fields.iter().map(|&field| plan.layout.slot(grammar[nonterminal].category, field)).collect();
        let entries = grammar.entries_of(nonterminal);
        if !entries.is_empty() {
            fields.iter().for_each(|&field| plan.lexical.entry((nonterminal, field)).or_default().push(id));
        }
        if slots.iter().all(|&slot| plan.layout.nullable[slot]) {
            let is_empty = |entry, field| grammar.cells_of(entry, field).iter().any(|cell| cell.ending == Cell::EMPTY);
            let empty = entries.iter().filter(|&&entry| fields.iter().all(|&field| is_empty(entry, field)));
            plan.empty_entries.extend(empty.map(|&entry| (id, entry)));
        }
        self.work = self.work.saturating_sub(RECORD_COST + fields.len());
        let width = fields.len() as u32;
        plan.states.push(State {
            phrase: Some(Box::new(Phrase { nonterminal, fields, slots })),
            width,
            ..State::default()
        });
        self.phrases.insert((nonterminal, field_set), id);
        self.unexpanded.push((id, nonterminal, field_set));
        id
    }

    fn add_rule(&mut self, goal: StateId, id: RuleId, fields: FieldSet) -> Option<()> {
        let rule = &self.grammar[id];
        let template = self.template(rule, fields)?;
        let in_period = Some(self.grammar[rule.result].category) == self.plan.period;
        let mut cuts = SmallVec::<[Cut; 4]>::from_elem(Cut::default(), self.templates[template].cuts.len());
        for from in 0..cuts.len() {
            for action in self.templates[template].cuts[from].clone() {
                self.work = self.work.checked_sub(RECORD_COST)?;
                let right = self.demand(rule, action as usize, in_period);
                let Template { single_entrance, copies, .. } = &self.templates[template];
                let Move { source, program, target, width, .. } = &self.plan.moves[action as usize];
                let arg = if let Source::Argument { arg, .. } = source { Some(*arg) } else { None };
                let changes_nothing =
                    from == 0 && arg.is_some() && program.iter().copied().eq((0..*width).map(Op::Right));
                let target = match *target {
                    None => goal,
                    Some(next) if changes_nothing && single_entrance[next] => {
                        cuts[next] = Cut { demand: right, state: None, arg };
                        continue;
                    }
                    Some(next) => cuts[next].state.unwrap_or_else(|| {
                        let (state, demand) = (self.plan.states.len() as StateId, self.plan.demands.len() as DemandId);
                        self.plan.states.push(State { width: *width, demands: vec![demand], ..State::default() });
                        self.plan.demands.push(Demand { in_period, ..Demand::default() });
                        cuts[next] = Cut { demand: Some(demand), state: Some(state), arg: None };
                        state
                    }),
                };
                let only_applies = match program[..] {
                    [Op::Left(0), Op::Right(0), operator] | [Op::Right(0), Op::Left(0), operator] => Some(operator),
                    _ => None,
                };
                self.copying_steps.extend(copies.then_some(self.plan.steps.len() as StepId));
                self.step_demands.push([cuts[from].demand, right]);
                let (function, left_arg) = (rule.function, cuts[from].arg);
                let part = self.plan.parts.insert_full((function, arg)).0 as u32;
                self.plan.steps.push(Step {
                    rule: id,
                    function,
                    action,
                    arg,
                    part,
                    left_arg,
                    target,
                    goal,
                    only_applies,
                });
            }
        }
        Some(())
    }

    fn template(&mut self, rule: &Rule, fields: FieldSet) -> Option<usize> {
        if let Some(&known) = self.template_of_body.get(&(rule.function, rule.body, fields)) {
            return Some(known);
        }
        let (grammar, layout, function) = (self.grammar, &self.plan.layout, &self.grammar[rule.function]);
        let mut terms = Vec::new();
        for &field in &self.field_sets[fields as usize] {
            let contiguous = !layout.loose[layout.slot(function.category, field)];
            terms.push(Term::new(grammar, layout, function, grammar[rule.body][field as usize], contiguous));
            self.work = self.work.checked_sub(terms[terms.len() - 1].size())?;
        }
        let key = (terms, self.orders.entry(rule.function).or_insert_with(|| argument_order(grammar, rule)).clone());
        let template = match self.template_of_terms.get(&key) {
            Some(&known) => known,
            None => {
                let mut work = RULE_WORK;
                let automaton = Automaton::new(key.0.clone(), &key.1, &mut work)?;
                self.work = self.work.checked_sub(RULE_WORK - work)?;
                self.template_of_terms.insert(key, self.templates.len());
                self.store(automaton);
                self.templates.len() - 1
            }
        };
        self.template_of_body.insert((rule.function, rule.body, fields), template);
        Some(template)
    }

    fn store(&mut self, automaton: Automaton) {
        let mut entrances = vec![0; automaton.cuts.len()];
        let (mut cuts, mut copies) = (Vec::new(), false);
        for moves in automaton.cuts {
            let first = self.plan.moves.len() as u32;
            for action in moves {
                action.target.into_iter().for_each(|target| entrances[target] += 1);
                let has_marks = self.plan.marking.is_some();
                copies |= matches!(action.source, Source::Copy { contiguous, .. } if has_marks || !contiguous);
                let fields =
                    if let Source::Argument { fields, .. } = &action.source { fields.clone() } else { Vec::new() };
                self.move_fields.push(self.field_sets.insert_full(fields).0 as FieldSet);
                self.plan.moves.push(action);
            }
            cuts.push(first..self.plan.moves.len() as u32);
        }
        let single_entrance = entrances.into_iter().map(|count| count == 1).collect();
        self.templates.push(Template { cuts, single_entrance, copies });
    }

    fn demand(&mut self, rule: &Rule, action: usize, in_period: bool) -> Option<DemandId> {
        let next = self.plan.demands.len() as DemandId;
        let (demand, suppliers) = match &self.plan.moves[action].source {
            Source::Copy { .. } => return None,
            Source::Argument { arg, .. } => {
                let (pattern, fields) = (rule.args[*arg as usize], self.move_fields[action]);
                let demand = *self.phrase_demands.entry((pattern, fields, in_period)).or_insert(next);
                let fillers = if demand == next { self.grammar.fillers(pattern) } else { &[] };
                (demand, fillers.iter().map(|&filler| self.phrase(filler, fields)).collect())
            }
            Source::Literal(literal) => {
                let literal = literal.clone();
                let demand = *self.literal_demands.entry((literal.clone(), in_period)).or_insert(next);
                (demand, Vec::from_iter((demand == next).then(|| self.add_literal(literal, rule))))
            }
        };
        if demand == next {
            self.work = self.work.saturating_sub(suppliers.len());
            self.plan.demands.push(Demand { has_several_states: suppliers.len() > 1, in_period, ..Demand::default() });
            suppliers.into_iter().for_each(|state| self.plan.states[state as usize].demands.push(demand));
        }
        Some(demand)
    }

    fn add_literal(&mut self, literal: Literal, rule: &Rule) -> StateId {
        let (grammar, plan) = (self.grammar, &mut self.plan);
        let index = plan.literals.len() as u32;
        let is_nullable = |&part: &ExprId| plan.layout.is_nullable(grammar, &grammar[rule.function], part);
        let mut keys = Vec::from_iter(literal.parts.iter().all(is_nullable).then_some(None));
        let (mut unread, mut seen) = (literal.parts.clone(), FxHashSet::default());
        while let Some(expr) = unread.pop() {
            match &grammar[expr] {
                _ if !seen.insert(expr) => {}
                Expr::Word(word) => keys.push(Some(*word)),
                operator => unread.extend(operator.operands()),
            }
        }
        self.work = self.work.saturating_sub(seen.len());
        keys.into_iter().for_each(|key| plan.literals_by_word.entry(key).or_default().push(index));
        plan.literals.push((literal, plan.states.len() as StateId));
        plan.states.push(State { width: 1, ..State::default() });
        plan.states.len() as StateId - 1
    }
}
