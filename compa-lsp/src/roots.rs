//! Finds the grammar that a file belongs to.
//!
//! All the files of a grammar share their names, so a part may use what only the file that includes it brings in. The
//! `.cp` files near it are therefore searched for the main file above it.

use std::fs;
use std::path::{Path, PathBuf};

use compa::Disk;
use compa_lower::{SourceKind, SourceLoader};
use compa_syntax::ast::Declaration;
use compa_syntax::tokens::{Token, Tokens};
use compa_syntax::{Dialect, decode, parse_module};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::files::{self, Buffer, Files, Stamp};

/// How many folders are looked into from a file upwards, besides the editor's own.
const MOST_LEVELS: usize = 4;
/// How many names are listed in one search. The editor's folder may be a whole home folder.
const MOST_NAMES: usize = 20_000;
const FOREIGN_FOLDERS: [&str; 2] = ["target", "node_modules"];

/// What the compiler is given.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Root {
    pub(crate) main: PathBuf,
    /// A file that is added as `--lexicon` does.
    pub(crate) lexicon: Option<PathBuf>,
}

impl Root {
    pub(crate) fn alone(main: &Path) -> Self {
        Self { main: main.to_owned(), lexicon: None }
    }
}

/// What is remembered of a `.cp` file.
struct Summary {
    path: PathBuf,
    stamp: Stamp,
    includes: Vec<File>,
    /// Its params, constructors, categories and opers.
    names: FxHashSet<Box<str>>,
    has_categories: bool,
}

/// A path and its identity.
type File = (PathBuf, PathBuf);

fn file(path: PathBuf) -> File {
    let identity = files::identity(&path);
    (path, identity)
}

#[derive(Default)]
pub(crate) struct Roots {
    /// The folders that the editor has open.
    pub(crate) folders: Vec<PathBuf>,
    nearby: Vec<File>,
    /// By identity.
    summaries: FxHashMap<PathBuf, Summary>,
}

impl Roots {
    /// Lists the `.cp` files in the editor's folders, and those beside and above the open files.
    pub(crate) fn search(&mut self, files: &Files) {
        let above = files.buffers.iter().flat_map(|buffer| buffer.path.ancestors().skip(1).take(MOST_LEVELS));
        let above: FxHashSet<&Path> = above.collect();
        let mut folders: Vec<(PathBuf, bool)> = above.into_iter().map(|folder| (folder.to_owned(), false)).collect();
        folders.extend(self.folders.iter().map(|folder| (folder.clone(), true)));
        let (mut next, mut names) = (0, 0..MOST_NAMES);
        self.nearby.clear();
        while let Some((folder, is_deep)) = folders.get(next).cloned() {
            next += 1;
            for (entry, _) in fs::read_dir(folder).into_iter().flatten().flatten().zip(&mut names) {
                let (path, name) = (entry.path(), entry.file_name());
                let is_own =
                    name.to_str().is_some_and(|name| !name.starts_with('.') && !FOREIGN_FOLDERS.contains(&name));
                if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                    folders.extend((is_deep && is_own).then_some((path, true)));
                } else if SourceKind::of(&path) == Some(SourceKind::Compa) {
                    self.nearby.push(file(path));
                }
            }
        }
    }

    /// Reads again those of the files that have changed, and follows their includes.
    pub(crate) fn update(&mut self, files: &Files) {
        let mut unread = vec![file(files::built_in())];
        unread.extend(self.nearby.iter().cloned());
        unread.extend(files.buffers.iter().map(|buffer| (buffer.path.clone(), buffer.identity.clone())));
        let mut old = std::mem::take(&mut self.summaries);
        while let Some((path, identity)) = unread.pop() {
            if !self.summaries.contains_key(&identity) && files::dialect(&path) == Some(Dialect::Compa) {
                let stamp = files.stamp(&identity);
                let known = old.remove(&identity).filter(|known| known.stamp == stamp);
                let summary = known.unwrap_or_else(|| Summary::new(files, path, stamp));
                unread.extend(summary.includes.iter().cloned());
                self.summaries.insert(identity, summary);
            }
        }
    }

    /// Of several grammars that include the file, one whose main file is open comes first, and then the largest.
    pub(crate) fn root_of(&self, buffer: &Buffer, files: &Files) -> Root {
        let mut includers = FxHashMap::<&Path, Vec<&Path>>::default();
        for (identity, summary) in &self.summaries {
            summary.includes.iter().for_each(|(_, part)| includers.entry(part).or_default().push(identity));
        }
        let above = reached(&buffer.identity, |part| includers.get(part).cloned().unwrap_or_default());
        let mains = above.into_iter().filter(|&file| file != buffer.identity && !includers.contains_key(file));
        if let Some(main) = mains.max_by_key(|&main| (files.buffer(main).is_some(), self.parts(main).len(), main)) {
            return Root::alone(&self.summaries[main].path);
        }
        let is_host = |file: &&Path| !includers.contains_key(file) && file.parent() == buffer.identity.parent();
        let host = self.host(buffer, self.summaries.keys().map(PathBuf::as_path).filter(is_host));
        host.map_or(Root::alone(&buffer.path), |main| Root { main, lexicon: Some(buffer.path.clone()) })
    }

    fn parts<'s>(&'s self, main: &'s Path) -> Vec<&'s Summary> {
        let includes = |file: &Path| self.summaries.get(file).into_iter().flat_map(|summary| &summary.includes);
        let parts = reached(main, |file| includes(file).map(|(_, part)| part.as_path()).collect());
        parts.into_iter().filter_map(|part| self.summaries.get(part)).collect()
    }

    /// A file that includes nothing and has no categories can only be meant for `--lexicon`. It is given to the grammar
    /// that declares most of its names: one of its `neighbours`, or the built-in one.
    fn host<'s>(&'s self, buffer: &Buffer, neighbours: impl Iterator<Item = &'s Path>) -> Option<PathBuf> {
        let own = self.summaries.get(&buffer.identity).filter(|own| own.includes.is_empty() && !own.has_categories)?;
        let tokens = Tokens::new(buffer.text.normal(), Dialect::Compa).all.into_iter();
        let names = tokens.filter_map(|(_, token, _)| if let Token::Name(name) = token { Some(name) } else { None });
        let (names, built_in): (FxHashSet<&str>, _) = (names.collect(), files::built_in());
        let fit = |main: &Path| {
            let parts = self.parts(main);
            let declared = parts.iter().flat_map(|part| &part.names).filter(|&name| names.contains(&**name));
            let clashes = declared.clone().any(|name| own.names.contains(name));
            let count = Some(declared.count()).filter(|&count| count > 0 && !clashes)?;
            Some((count, main != built_in, self.summaries.get(main)?.path.clone()))
        };
        neighbours.filter_map(fit).chain(fit(&built_in)).max().map(|(_, _, path)| path)
    }
}

/// `start`, and all that steps lead to from there.
fn reached<'p>(start: &'p Path, steps: impl Fn(&'p Path) -> Vec<&'p Path>) -> FxHashSet<&'p Path> {
    let (mut found, mut unvisited) = (FxHashSet::default(), vec![start]);
    while let Some(file) = unvisited.pop() {
        if found.insert(file) {
            unvisited.extend(steps(file));
        }
    }
    found
}

impl Summary {
    fn new(files: &Files, path: PathBuf, stamp: Stamp) -> Self {
        let text = decode(&files.read(&path).unwrap_or_default()).text;
        let (mut includes, mut names, mut has_categories) = (Vec::new(), Vec::new(), false);
        for declaration in parse_module(&text, 0, Dialect::Compa).0.declarations {
            has_categories |= matches!(declaration, Declaration::Lincat(_));
            match declaration {
                Declaration::Include(name) | Declaration::IncludeRules(name, _) => {
                    let beside = || files::simplified(&path.with_file_name(&*name.text));
                    includes.push(file(Disk.built_in(&name.text).unwrap_or_else(beside)));
                }
                Declaration::Param(name, constructors) => {
                    names.extend(constructors.into_iter().map(|constructor| constructor.name).chain([name]));
                }
                Declaration::Lincat(binding) | Declaration::Oper(binding) => names.extend(binding.names),
                _ => {}
            }
        }
        Self { path, stamp, includes, names: names.into_iter().map(|name| name.text).collect(), has_categories }
    }
}
