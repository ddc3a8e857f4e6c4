//! Notes what each name resolves to while a grammar is checked, and makes an [`Index`] of that.

use compa_syntax::Span;
use compa_syntax::ast::{Expr, ExprKind, Literal, Name};
use rustc_hash::FxHashMap;

use super::Checker;
use super::offers::Cursor;
use crate::index::{Index, Kind, Mention};
use crate::modules::{COMPA_SCOPE, Def, DefId, Meaning};
use crate::types::{Label, TypeId};

#[derive(Default)]
pub(super) struct Notes<'a> {
    /// Each variable's name, with the place where it is met and the place where it is bound.
    variables: Vec<(&'a str, Span, Span, TypeId)>,
    /// The category of each argument of a `lin`, by its place.
    arguments: FxHashMap<Span, usize>,
    /// The category of the `lin` that is being checked.
    result: Option<usize>,
    /// Of two uses at one place, the later has chosen among the overloads.
    uses: Vec<(Span, DefId)>,
    declared_fields: Vec<Field<'a>>,
    used_fields: Vec<Field<'a>>,
    pub(super) cursor: Option<Cursor<'a>>,
}

struct Field<'a> {
    name: &'a Name,
    record: TypeId,
    /// The category that the record may have. Its type does not tell, since categories may have equal types.
    category: Option<usize>,
}

impl<'a> Checker<'a> {
    fn note(&mut self, write: impl FnOnce(&mut Notes<'a>)) {
        self.notes.as_mut().map(write);
    }

    pub(super) fn note_local(&mut self, index: usize, span: Span) {
        let super::Local { name, span: binder, ty, .. } = self.locals[index];
        self.note(|notes| notes.variables.push((name, span, binder, ty)));
    }

    pub(super) fn note_argument(&mut self, name: &Name, category: Option<usize>) {
        self.note(|notes| notes.arguments.extend(category.map(|category| (name.span, category))));
    }

    pub(super) fn note_result(&mut self, category: Option<usize>) {
        self.note(|notes| notes.result = category);
    }

    pub(super) fn note_use(&mut self, span: Span, def: Option<&DefId>) {
        self.note(|notes| notes.uses.extend(def.map(|&def| (span, def))));
    }

    pub(super) fn note_declared_fields(&mut self, names: impl Iterator<Item = &'a Name>, record: TypeId) {
        self.note(|notes| notes.declared_fields.extend(names.map(|name| Field { name, record, category: None })));
    }

    /// A field of a `record`. It is taken from the value `owner`, or else it is being given or matched.
    pub(super) fn note_field(&mut self, name: &'a Name, record: TypeId, owner: Option<&Expr>) {
        let Some(notes) = &self.notes else { return };
        let category = match owner.map(|owner| &owner.kind) {
            None => notes.result,
            Some(ExprKind::Name(owner)) => {
                self.local(owner).and_then(|index| notes.arguments.get(&self.locals[index].span).copied())
            }
            Some(_) => None,
        };
        self.note(|notes| notes.used_fields.push(Field { name, record, category }));
    }

    /// `texts` has the text of each file.
    pub(super) fn index(&mut self, texts: &[&str]) -> Index {
        self.note_settings();
        let Some(notes) = self.notes.take() else { return Index::default() };
        let mut mentions = Vec::new();
        let mut add = |name: &str, mention: Mention| {
            mentions.extend(written_at(name, mention.span, texts).map(|span| Mention { span, ..mention }));
        };
        for &(name, span, binder, ty) in &notes.variables {
            let category = notes.arguments.get(&binder).copied();
            add(name, Mention { span, definition: Some(binder), kind: Kind::Variable, ty, category });
        }
        for def in 0..self.modules.defs.len() {
            let Def { name, span, meaning } = self.modules.defs[def];
            let ty = self.cheap_type(def);
            add(name, Mention { span, definition: Some(span), kind: kind_of(meaning), ty, category: None });
        }
        for lin in &self.program.lins {
            let (span, ty) = (lin.name.span, self.program.categories[lin.category].ty);
            add(&lin.name.text, Mention { span, definition: Some(span), kind: Kind::Lin, ty, category: None });
        }
        self.mention_uses(&notes, &mut add);
        self.mention_fields(&notes, &mut add);
        mentions.reverse();
        mentions.sort_by_key(|mention| mention.span);
        mentions.dedup_by_key(|mention| mention.span);
        Index { mentions, offers: self.offers(notes.cursor) }
    }

    /// The checker leaves flags and tags to the compiler, but they name things too.
    fn note_settings(&mut self) {
        let flags = self.program.flags.iter().filter_map(|flag| match &flag.value {
            Some((Literal::Name(category), span)) => Some((&**category, *span)),
            _ => None,
        });
        let tags = self.program.tags.iter().map(|tag| (&*tag.name.text, tag.name.span));
        let own = &self.modules.modules[self.modules.scopes[COMPA_SCOPE].module].defs;
        let uses: Vec<_> = flags.chain(tags).filter_map(|(name, span)| Some((span, *own.get(name)?))).collect();
        self.note(|notes| notes.uses.extend(uses));
    }

    /// The type of what a COMPĀ file declares. To work out all of GF's would mean to check whole modules.
    pub(super) fn cheap_type(&mut self, def: DefId) -> TypeId {
        let own = &self.modules.modules[self.modules.scopes[COMPA_SCOPE].module].defs;
        if own.get(self.modules.defs[def].name) == Some(&def) { self.type_of(def) } else { TypeId::UNKNOWN }
    }

    fn mention_uses(&mut self, notes: &Notes<'a>, add: &mut dyn FnMut(&str, Mention)) {
        let mut declared = FxHashMap::<&str, Vec<DefId>>::default();
        for (id, def) in self.modules.defs.iter().enumerate() {
            if matches!(def.meaning, Meaning::Param(..) | Meaning::ParamValue(..) | Meaning::Lincat(_)) {
                declared.entry(def.name).or_default().push(id);
            }
        }
        for &(span, used) in &notes.uses {
            let Def { name, span: place, meaning } = self.modules.defs[used];
            let def = match declared.get(name).filter(|_| place == Span::default()) {
                Some(namesakes) => self.declaration_of(meaning, namesakes),
                None => used,
            };
            let Def { span: place, meaning, .. } = self.modules.defs[def];
            let definition = Some(place).filter(|&place| place != Span::default());
            let ty = self.type_of(used);
            add(name, Mention { span, definition, kind: kind_of(meaning), ty, category: None });
        }
    }

    /// Which of these declarations lies behind a type or a constructor that a grammar has taken over from GF.
    fn declaration_of(&mut self, meaning: Meaning, namesakes: &[DefId]) -> DefId {
        let name = self.modules.defs[namesakes[0]].name;
        let category = self.categories.get(name).map(|&category| self.program.categories[category].name.span);
        let exact = namesakes.iter().find(|&&def| match meaning {
            Meaning::Constructor(constructor) => self.constructor(def) == Some(constructor),
            _ if category.is_some() => Some(self.modules.defs[def].span) == category,
            Meaning::Type(ty) => self.denoted(def) == Some(ty),
            _ => false,
        });
        *exact.unwrap_or(&namesakes[0])
    }

    /// Types are compared by their structure, so a field has no one declaration. It is given the likeliest: that in its
    /// category's `lincat`, else the first in an equal record, else the first of its type, else the first of its name.
    fn mention_fields(&mut self, notes: &Notes<'a>, add: &mut dyn FnMut(&str, Mention)) {
        let lincats = self.modules.defs.iter().filter_map(|def| match def.meaning {
            Meaning::Lincat((value, _)) => Some((def.span, value.span)),
            _ => None,
        });
        let lincats: FxHashMap<Span, Span> = lincats.collect();
        let mut describe = |field: &Field| {
            let label = self.program.types.label(&field.name.text);
            let ty = self.program.types.field(field.record, label).unwrap_or(TypeId::UNKNOWN);
            (ty, [(label, Some(field.record), Some(ty)), (label, None, Some(ty)), (label, None, None)])
        };
        let mention = |field: &Field, definition, ty| Mention {
            span: field.name.span,
            definition,
            kind: Kind::Field,
            ty,
            category: None,
        };
        let mut places = FxHashMap::<(Label, Option<TypeId>, Option<TypeId>), Vec<Span>>::default();
        for field in &notes.declared_fields {
            let (ty, keys) = describe(field);
            keys.into_iter().for_each(|key| places.entry(key).or_default().push(field.name.span));
            add(&field.name.text, mention(field, Some(field.name.span), ty));
        }
        places.values_mut().for_each(|places| places.sort_unstable());
        for field in &notes.used_fields {
            let (ty, keys) = describe(field);
            let lincat = field.category.and_then(|category| lincats.get(&self.program.categories[category].name.span));
            let likeliest = keys.iter().find_map(|key| places.get(key)).map(|places| {
                let own = lincat.and_then(|lincat| {
                    let next = places.get(places.partition_point(|place| place < lincat))?;
                    (next.file() == lincat.file() && lincat.range().contains(&next.range().start)).then_some(*next)
                });
                own.unwrap_or(places[0])
            });
            add(&field.name.text, mention(field, likeliest, ty));
        }
    }
}

/// The place of a name that fills `span`, or ends it as in `Module.name`. The parser makes up some names, such as the
/// fields of a tuple, and those have none.
fn written_at(name: &str, span: Span, texts: &[&str]) -> Option<Span> {
    let (written, end) = (texts.get(span.file())?.get(span.range())?, span.range().end);
    if written == name || written.trim_matches('\'') == name {
        return Some(span);
    }
    written.strip_suffix(name)?.ends_with('.').then(|| Span::new(span.file(), end - name.len()..end))
}

pub(super) fn kind_of(meaning: Meaning) -> Kind {
    match meaning {
        Meaning::Param(..) | Meaning::Type(_) => Kind::Param,
        Meaning::ParamValue(..) | Meaning::Constructor(_) => Kind::Constructor,
        Meaning::Lincat(_) | Meaning::Cat => Kind::Category,
        Meaning::Lin(_) | Meaning::Fun(_) => Kind::Lin,
        _ => Kind::Oper,
    }
}
