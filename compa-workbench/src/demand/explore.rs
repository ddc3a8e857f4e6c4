//! Finds the phrases and productions that the root leads to.

use idl_pmcfg_core::Meter;
use idl_pmcfg_core::grammar::marks::Role;
use idl_pmcfg_core::grammar::{CategoryId, EntryId, FunctionId, NonterminalId, PatternId, RuleId};

use super::{Atom, Demand, Key, Phrase, PhraseId, Production, Shapes, Source};
use crate::budget::{Metered, Steps, Stop};
use crate::idl::IdlId;
use crate::term::{Siblings, Term};

/// Code that recurses over the arguments of a production relies on this.
const MAX_ARGUMENTS: usize = 1_000;

impl Demand<'_> {
    pub(super) fn explore(&mut self, term: Option<&Term>, meter: &mut Meter) -> Metered<()> {
        let grammar = self.grammar;
        while let Some(Key { source, fields, guide }) = self.keys.get_index(self.phrases.len()).cloned() {
            let id = self.phrases.len();
            self.phrases.push(Phrase::default());
            meter.keep(2 * (size_of::<Key>() + size_of::<Phrase>()))?;
            match source {
                Source::Root(category) => self.expand_root(id, category, guide, meter)?,
                Source::Pattern(pattern) => {
                    for &nonterminal in grammar.fillers(pattern) {
                        self.pass_up(id, nonterminal, &fields, guide, meter)?;
                    }
                }
                Source::Nonterminal(nonterminal) => {
                    let guide = term.zip(guide);
                    for &rule in grammar.rules_of(nonterminal) {
                        self.expand_rule(id, rule, &fields, guide, meter)?;
                    }
                    for &entry in grammar.entries_of(nonterminal) {
                        self.expand_entry(id, entry, guide, meter)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// A category with several fields matches any one of them.
    fn expand_root(
        &mut self,
        id: PhraseId,
        root: CategoryId,
        guide: Option<Siblings>,
        meter: &mut Meter,
    ) -> Metered<()> {
        let grammar = self.grammar;
        for (nonterminal, _) in grammar.nonterminals().filter(|(_, nonterminal)| nonterminal.category == root) {
            for field in grammar[root].sentence_fields() {
                self.pass_up(id, nonterminal, &[field], guide, meter)?;
            }
        }
        Ok(())
    }

    fn pass_up(
        &mut self,
        result: PhraseId,
        nonterminal: NonterminalId,
        fields: &[u32],
        guide: Option<Siblings>,
        meter: &mut Meter,
    ) -> Metered<()> {
        let key = Key { source: Source::Nonterminal(nonterminal), fields: fields.to_vec(), guide };
        let arg = self.keys.insert_full(key).0;
        let fields = fields.iter().map(|&field| self.shapes.idls.atom(Atom::Field { arg: 0, field })).collect();
        self.add(result, None, vec![(0, arg)], fields, meter)
    }

    fn expand_rule(
        &mut self,
        result: PhraseId,
        rule: RuleId,
        fields: &[u32],
        guide: Option<(&Term, Siblings)>,
        meter: &mut Meter,
    ) -> Metered<()> {
        let grammar = self.grammar;
        let (rule, function) = (&grammar[rule], &grammar[grammar[rule].function]);
        if rule.args.len() > MAX_ARGUMENTS {
            return Err(Stop::Invalid(format!("`{}` has more than {MAX_ARGUMENTS} arguments", function.name)));
        }
        let sharings = match guide {
            Some((term, siblings)) => term.share_out(siblings, grammar, function, meter)?,
            None => vec![vec![None; rule.args.len()]],
        };
        if sharings.is_empty() {
            return Ok(());
        }
        let exprs: Vec<_> = fields.iter().map(|&field| grammar[rule.body][field as usize]).collect();
        for (uses, shapes) in self.shapes.combinations(&exprs, meter)? {
            for guides in &sharings {
                // A `?` has no guide, and so stands only where no field is used.
                if guide.is_some() && uses.iter().any(|&(arg, _)| guides[arg as usize].is_none()) {
                    continue;
                }
                let mut args = Vec::new();
                for ((index, &pattern), &guide) in (0..).zip(&rule.args).zip(guides) {
                    let used = uses.iter().filter(|&&(arg, _)| arg == index).map(|&(_, field)| field);
                    args.extend(self.argument(pattern, used.collect(), guide).map(|phrase| (index, phrase)));
                }
                self.add(result, Some(rule.function), args, shapes.clone(), meter)?;
            }
        }
        Ok(())
    }

    /// The grammar lists only rules whose arguments have a derivation, so an erased one needs no phrase.
    fn argument(&mut self, pattern: PatternId, fields: Vec<u32>, guide: Option<Siblings>) -> Option<PhraseId> {
        let source = match *self.grammar.fillers(pattern) {
            [only] => Source::Nonterminal(only),
            _ => Source::Pattern(pattern),
        };
        (!fields.is_empty() || guide.is_some()).then(|| self.keys.insert_full(Key { source, fields, guide }).0)
    }

    fn expand_entry(
        &mut self,
        result: PhraseId,
        entry: EntryId,
        guide: Option<(&Term, Siblings)>,
        meter: &mut Meter,
    ) -> Metered<()> {
        let grammar = self.grammar;
        let function = &grammar[grammar[entry].function];
        let wanted = match guide {
            Some((term, siblings)) => !term.share_out(siblings, grammar, function, meter)?.is_empty(),
            None => function.guess.is_none(),
        };
        if !wanted {
            return meter.step();
        }
        if let Some(text) = guide.and_then(|(term, siblings)| term.literal(siblings)) {
            let Shapes { idls, words, .. } = &mut self.shapes;
            let words: Vec<_> = text.split_whitespace().map(|word| idls.atom(Atom::Word(words.word(word)))).collect();
            let fields = vec![idls.concat(&words); self.fields(result).len()];
            return self.add(result, Some(grammar[entry].function), Vec::new(), fields, meter);
        }
        let length = |form: String| form.split_whitespace().filter(|word| Role::of(word) == Role::Word).count();
        let fewest = |&field: &u32| grammar.marked_forms_of(entry, field).map(length).min();
        if let Some(words) = self.fields(result).iter().map(fewest).sum() {
            self.phrases[result].entries.push((entry, words));
        }
        meter.keep(size_of::<(EntryId, usize)>())
    }

    fn add(
        &mut self,
        result: PhraseId,
        function: Option<FunctionId>,
        args: Vec<(u32, PhraseId)>,
        fields: Vec<IdlId>,
        meter: &mut Meter,
    ) -> Metered<()> {
        meter.keep(2 * size_of::<Production>() + 32 * args.len() + 4 * fields.len())?;
        let own_words = fields.iter().map(|&shape| self.shapes.fewest_words(shape)).sum();
        self.productions.push(Production { result, function, args, fields, own_words });
        Ok(())
    }
}
