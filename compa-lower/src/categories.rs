//! The layouts of a grammar's categories, and their names and tags for the compiled grammar.

use compa_syntax::Diagnostic;
use compa_types::program::{Lin, Program};
use compa_types::types::{TypeId, Types};
use idl_pmcfg_core::grammar::{Category, Label, Param};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::layout::{Layout, Step};
use crate::limits::MAX_CATEGORY_FIELDS;
use crate::tags;

/// The most names of fields and param values in all the categories.
const MOST_LABELS: u64 = 20 * MAX_CATEGORY_FIELDS as u64;

pub(crate) struct Categories {
    /// `None` for a category that has an error.
    layouts: Vec<Option<(Layout, Category)>>,
    /// How to read a category from a value of a GF type, and the other way round.
    from_gf: FxHashMap<(usize, TypeId), Layout>,
}

impl Categories {
    pub(crate) fn new(program: &Program, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let tags = tags::declared(program, diagnostics);
        let mut labeller = Labeller { types: &program.types, tags, used: FxHashSet::default(), labels: 0 };
        let mut faults = FxHashMap::default();
        let mut layouts = Vec::new();
        for (index, category) in program.categories.iter().enumerate() {
            let name = &category.name.text;
            let layout = Layout::new(&program.types, category.ty, category.ty, "");
            let described =
                layout.and_then(|layout| labeller.category(name, &layout).map(|described| (layout, described)));
            if let Err(reason) = &described {
                faults.insert(index, reason.clone());
                if !category.imported && !program.types.is_incomplete(category.ty) {
                    diagnostics.push(category.name.span.error(format!("`{name}` cannot be a category: {reason}")));
                }
            }
            let mut described = described.ok();
            if let Some((_, described)) = described.as_mut().filter(|_| category.linref.is_some()) {
                described.fields.push(Label::new(Category::CITATION));
            }
            layouts.push(described);
        }
        tags::warn_of_unused(program, &labeller.used, diagnostics);

        let mut entries = IndexMap::<_, Vec<&Lin>, FxBuildHasher>::default();
        for lin in &program.lins {
            if let Some(gf_type) = lin.gf_type {
                let args = lin.args.iter().map(|arg| arg.1).zip(lin.gf_args.iter().copied());
                for used in args.chain([(lin.category, gf_type)]) {
                    let users = entries.entry(used).or_default();
                    users.extend(users.last().is_none_or(|last| !std::ptr::eq(*last, lin)).then_some(lin));
                }
            } else {
                let used = lin.args.iter().map(|arg| arg.1).chain([lin.category]);
                for index in used.filter(|&index| program.categories[index].imported) {
                    let unusable = |reason| {
                        format!("GF's `{}` cannot be a category: {reason}", program.categories[index].name.text)
                    };
                    diagnostics.extend(faults.get(&index).map(|reason| lin.name.span.error(unusable(reason))));
                }
            }
        }
        let mut from_gf = FxHashMap::default();
        let mut misfits = Vec::new();
        for ((index, gf_type), lins) in entries {
            let category = &program.categories[index];
            let layout = match faults.get(&index) {
                Some(_) if !category.imported => continue,
                Some(reason) => Err(reason.clone()),
                None => Layout::new(&program.types, category.ty, gf_type, ""),
            };
            match layout {
                Ok(layout) => drop(from_gf.insert((index, gf_type), layout)),
                Err(reason) => {
                    let (name, first, count) = (&category.name.text, &lins[0].name, lins.len());
                    let kind = if lins.iter().all(|lin| lin.args.is_empty()) { "entries" } else { "functions" };
                    let entries = if count == 1 { format!("`{}`", first.text) } else { format!("its {count} {kind}") };
                    let misfit =
                        category.name.span.warning(format!("`{name}` does not fit {entries} from GF: {reason}"));
                    misfits.push(misfit.with_label(first.span.label("left out")));
                }
            }
        }
        // A lexicon may have categories that the grammar uses in its own way, but one that gives nothing is a mistake.
        let severity = if from_gf.is_empty() { Diagnostic::error() } else { Diagnostic::warning() }.severity;
        diagnostics.extend(misfits.into_iter().map(|misfit| Diagnostic { severity, ..misfit }));
        Self { layouts, from_gf }
    }

    pub(crate) fn layout(&self, category: usize) -> Option<&Layout> {
        self.layouts[category].as_ref().map(|(layout, _)| layout)
    }

    /// How to read the result of a `lin`.
    pub(crate) fn result(&self, lin: &Lin) -> Option<&Layout> {
        lin.gf_type.map_or_else(|| self.layout(lin.category), |ty| self.from_gf.get(&(lin.category, ty)))
    }

    /// How a `lin` sees its arguments.
    pub(crate) fn arguments(&self, lin: &Lin) -> Option<Vec<&Layout>> {
        let layout = |(index, &(_, category)): (usize, &(_, usize))| match lin.gf_args.get(index) {
            Some(&ty) => self.from_gf.get(&(category, ty)),
            None => self.layout(category),
        };
        lin.args.iter().enumerate().map(layout).collect()
    }

    /// The names of the fields and params of all categories.
    pub(crate) fn member_names(&self) -> impl Iterator<Item = &str> {
        self.layouts.iter().flatten().flat_map(|(_, category)| {
            let fields = category.fields.iter().map(|field| &*field.name);
            fields.chain(category.params.iter().map(|param| &*param.name))
        })
    }

    pub(crate) fn param_name(&self, category: usize, param: u32) -> &str {
        self.layouts[category].as_ref().map_or("", |(_, category)| &category.params[param as usize].name)
    }

    /// The category for the compiled grammar, with a hidden param for each watched field.
    pub(crate) fn compiled(&self, category: usize, watched: &[u32]) -> Option<Category> {
        let mut category = self.layouts[category].as_ref()?.1.clone();
        for &field in watched {
            let values = ["empty", "words", "missing"].map(Label::new).into();
            let mut param = Param::new(category.fields[field as usize].name.clone(), values);
            param.hidden = true;
            category.params.push(param);
        }
        Some(category)
    }
}

struct Labeller<'p> {
    types: &'p Types,
    tags: FxHashMap<&'p str, &'p str>,
    /// The names whose tags have been asked for.
    used: FxHashSet<&'p str>,
    labels: u64,
}

impl<'p> Labeller<'p> {
    fn tags_of(&mut self, name: &str) -> Option<&'p str> {
        let (name, tags) = self.tags.get_key_value(name)?;
        self.used.insert(name);
        Some(tags)
    }

    fn category(&mut self, name: &str, layout: &Layout) -> Result<Category, String> {
        let mut category = Category::new(name, Vec::new(), Vec::new());
        category.tags = self.tags_of(name).unwrap_or_default().to_owned();
        if self.labels <= MOST_LABELS {
            layout.for_each_leaf(&mut Vec::new(), &mut |path, ty| {
                let values = ty.and_then(|ty| self.types.size(ty)).unwrap_or(0);
                self.labels += u64::from(values) + 1 + path.len() as u64 / 8;
                match ty {
                    _ if self.labels > MOST_LABELS => {}
                    Some(ty) => {
                        let values = (0..values).map(|value| self.label(&[Step::Key(ty, value)])).collect();
                        category.params.push(Param::new(self.label(path).name, values));
                    }
                    None => category.fields.push(self.label(path)),
                }
            });
        }
        if self.labels > MOST_LABELS {
            return Err(format!("the categories have more than {MOST_LABELS} fields and param values in all"));
        }
        Ok(category)
    }

    fn label(&mut self, path: &[Step]) -> Label {
        let (types, mut tags) = (self.types, Vec::new());
        let mut visit = |name: &str| tags.extend(self.tags_of(name));
        let steps = path.iter().map(|&step| match step {
            Step::Field(label) => {
                visit(&types[label]);
                types[label].to_owned()
            }
            Step::Key(ty, value) => types.spell(ty, value, &mut visit),
        });
        let name = steps.collect::<Vec<_>>().join(" ");
        let mut label = Label::new(if name.is_empty() { "s".to_owned() } else { name });
        label.tags = tags.join(" ");
        label
    }
}
