//! Lists the names that could stand where an editor has written [`CURSOR`].

use rustc_hash::FxHashSet;

use super::Checker;
use super::notes::kind_of;
use crate::index::{CURSOR, Kind, Offer};
use crate::modules::{COMPA_SCOPE, ModuleId, ScopeId};
use crate::types::TypeId;

/// What the checker was looking for.
#[derive(Clone, Copy)]
pub(super) enum Sought {
    /// With the type that is expected.
    Name(TypeId),
    /// A pattern for this type.
    Pattern(TypeId),
    /// A field of this record.
    Field(TypeId),
    /// What follows this module's name and a dot.
    Member(ModuleId),
    Category,
}

pub(super) struct Cursor<'a> {
    sought: Sought,
    scope: ScopeId,
    /// Innermost first.
    locals: Vec<(&'a str, TypeId)>,
}

impl<'a> Checker<'a> {
    pub(super) fn note_cursor(&mut self, name: &str, sought: Sought) {
        if let Some(notes) = self.notes.as_mut().filter(|_| name == CURSOR) {
            let locals = self.locals.iter().rev().map(|local| (local.name, local.ty)).collect();
            notes.cursor = Some(Cursor { sought, scope: self.scope, locals });
        }
    }

    /// A cursor that stands where the checker did not come gets every top-level name.
    pub(super) fn offers(&mut self, cursor: Option<Cursor<'a>>) -> Vec<Offer> {
        let anywhere = || Cursor { sought: Sought::Name(TypeId::UNKNOWN), scope: COMPA_SCOPE, locals: Vec::new() };
        let Some(Cursor { sought, scope, locals }) = cursor.or_else(|| self.unread.contains(CURSOR).then(anywhere))
        else {
            return Vec::new();
        };
        let offer = |name: &str, kind, ty| Offer { name: name.into(), kind, ty, is_apt: false };
        let types = &self.program.types;
        let mut offers = Vec::new();
        if let Sought::Name(ty) | Sought::Pattern(ty) = sought {
            let constructors = types.constructors(ty).map(|id| offer(&types[id].name, Kind::Constructor, ty));
            offers.extend(constructors.map(|offer| Offer { is_apt: true, ..offer }));
        }
        match sought {
            Sought::Name(_) => {
                offers.extend(locals.into_iter().map(|(name, ty)| offer(name, Kind::Variable, ty)));
                offers.extend(self.top_level(scope));
            }
            Sought::Pattern(ty) if ty.is_vague() => {
                offers.extend(self.top_level(scope).into_iter().filter(|offer| offer.kind == Kind::Constructor));
            }
            Sought::Pattern(_) => {}
            Sought::Field(record) => {
                let fields = types.fields(record).into_iter().flat_map(|fields| fields.iter());
                let fields = fields.filter(|field| !types.is_lock(field.0));
                offers.extend(fields.map(|&(label, ty)| offer(&types[label], Kind::Field, ty)));
            }
            Sought::Member(module) => {
                for name in self.modules.names(module) {
                    let def = self.modules.exported(module, name);
                    offers.extend(def.map(|def| offer(name, kind_of(self.meaning(def)), TypeId::UNKNOWN)));
                }
            }
            Sought::Category => {
                let categories = self.program.categories.iter();
                offers.extend(categories.map(|category| offer(&category.name.text, Kind::Category, category.ty)));
            }
        }
        let mut seen = FxHashSet::from_iter([CURSOR, "_"].map(Box::<str>::from));
        offers.retain(|offer| seen.insert(offer.name.clone()));
        offers
    }

    fn top_level(&mut self, scope: ScopeId) -> Vec<Offer> {
        self.in_scope(scope, |this| {
            let names = [this.modules.names_in(scope), this.imported_names()].concat();
            let offer = |name| {
                let def = *this.defs_named(name, TypeId::UNKNOWN).first()?;
                let kind = if this.categories.contains_key(name) { Kind::Category } else { kind_of(this.meaning(def)) };
                Some(Offer { name: name.into(), kind, ty: this.cheap_type(def), is_apt: false })
            };
            names.into_iter().filter_map(offer).collect()
        })
    }
}
