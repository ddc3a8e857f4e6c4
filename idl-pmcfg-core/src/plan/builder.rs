//! Specialises the rules from the start category down.
//!
//! A work list holds the phrases that some step asks for. Each rule of such a phrase gets its [`Template`], and each
//! move of that becomes a step, whose right side asks for more phrases.

use rustc_hash::FxHashSet;
use smallvec::smallvec;

use super::templates::{FieldSet, Need, Template, Templates};
use super::*;
use crate::grammar::lexicon::Cell;

/// The most work that all the cuts, steps and phrases of a plan may take.
const PLAN_WORK: usize = 60_000_000;
/// What a step or a phrase counts for in that, which goes by its size in memory.
const RECORD_COST: usize = 10;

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
    work: usize,
    templates: Templates,
    phrases: FxHashMap<(NonterminalId, FieldSet), StateId>,
    unexpanded: Vec<(StateId, NonterminalId, FieldSet)>,
    /// Those of the rules of periods are kept apart.
    phrase_demands: FxHashMap<(PatternId, FieldSet, bool), DemandId>,
    literal_demands: FxHashMap<(u32, bool), DemandId>,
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
            operands: Vec::new(),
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
            arrangements: OnceLock::new(),
        };
        let mut builder = Builder {
            grammar,
            plan,
            work: PLAN_WORK,
            templates: Templates::default(),
            phrases: FxHashMap::default(),
            unexpanded: Vec::new(),
            phrase_demands: FxHashMap::default(),
            literal_demands: FxHashMap::default(),
            copying_steps: Vec::new(),
        };
        builder.plan.steps.reserve(grammar.rules().len());
        builder.plan.operands.reserve(grammar.rules().len());
        builder.phrase_demands.reserve(grammar.patterns().len());
        builder.plan.roots().for_each(|root| builder.add_roots(root));
        while let Some((goal, nonterminal, fields)) = builder.unexpanded.pop() {
            for &rule in grammar.rules_of(nonterminal) {
                builder.add_rule(goal, rule, fields).ok_or(grammar[rule].function)?;
            }
        }
        let Builder { mut plan, copying_steps, .. } = builder;
        plan.mark_lock_keepers(copying_steps);
        plan.add_notes();
        plan.connect_steps();
        Ok(plan)
    }
}

impl Builder<'_> {
    fn add_roots(&mut self, start: CategoryId) {
        for (nonterminal, _) in self.grammar.nonterminals().filter(|(_, nonterminal)| nonterminal.category == start) {
            for field in self.grammar[start].sentence_fields() {
                let fields = self.templates.field_sets.insert_full(vec![field]).0 as FieldSet;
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
        let fields = self.templates.field_sets[field_set as usize].clone();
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
        let Some(instance) = self.templates.instance(self.grammar, &mut self.plan, rule, fields, &mut self.work)?
        else {
            return Some(());
        };
        let Template { cuts: moves, single_entrance, copies } = &*instance.template;
        let in_period = Some(self.grammar[rule.result].category) == self.plan.period;
        let mut cuts = SmallVec::<[Cut; 4]>::from_elem(Cut::default(), moves.len());
        let mut needs = instance.needs.iter();
        for (from, moves) in moves.iter().enumerate() {
            for (action, &need) in moves.clone().zip(&mut needs) {
                self.work = self.work.checked_sub(RECORD_COST)?;
                let right = self.demand(rule, need, in_period);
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
                        self.plan.states.push(State { width: *width, demands: smallvec![demand], ..State::default() });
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
                self.plan.operands.push([cuts[from].demand, right]);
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

    fn demand(&mut self, rule: &Rule, need: Need, in_period: bool) -> Option<DemandId> {
        let next = self.plan.demands.len() as DemandId;
        let (demand, suppliers) = match need {
            Need::Nothing => return None,
            Need::Argument(arg, fields) => {
                let pattern = rule.args[arg as usize];
                let demand = *self.phrase_demands.entry((pattern, fields, in_period)).or_insert(next);
                let fillers = if demand == next { self.grammar.fillers(pattern) } else { &[] };
                (demand, fillers.iter().map(|&filler| self.phrase(filler, fields)).collect())
            }
            Need::Literal(index) => {
                let demand = *self.literal_demands.entry((index, in_period)).or_insert(next);
                let literal = (demand == next).then(|| self.templates.literals[index as usize].clone());
                (demand, Vec::from_iter(literal.map(|literal| self.add_literal(literal, rule))))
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
