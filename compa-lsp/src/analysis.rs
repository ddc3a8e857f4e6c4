//! What the compiler has found out about one grammar, at one moment.

use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::{fs, io};

use compa::Disk;
use compa_lower::SourceLoader;
use compa_lower::inspection::{Inspection, Parsed};
use compa_syntax::tokens::{Token, Tokens};
use compa_syntax::{Diagnostic, Dialect, Span};
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde_json::{Value, json};

use crate::files::{self, Files, Stamp};
use crate::roots::Root;
use crate::text::Text;
use crate::uri;

/// A grammar with no more bytes of source is compiled whole at every change.
const SMALL_GRAMMAR: usize = 100_000;
/// The name of the main file that includes a grammar and a lexicon.
const JOINED: &str = "<joined>";

pub(crate) struct Analysis {
    pub(crate) root: Root,
    pub(crate) files: Files,
    pub(crate) inspection: Inspection,
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// Whether all its `lin`s were compiled.
    pub(crate) is_whole: bool,
    /// By identity, every file that was read or looked for.
    stamps: FxHashMap<PathBuf, Stamp>,
    /// The identity of each source, and its text once that is needed.
    sources: Vec<(PathBuf, OnceLock<Arc<Text>>)>,
    copy_of_built_in: OnceLock<Option<PathBuf>>,
}

/// Which `lin`s of a large grammar are compiled.
pub(crate) enum Extent<'a> {
    Whole,
    /// Those of the buffers that have changed since an earlier analysis.
    Edited(Option<&'a Analysis>),
}

impl Analysis {
    pub(crate) fn new(root: Root, files: Files, extent: Extent, parsed: &mut Parsed) -> Self {
        let (inspection, stamps) = inspect(&root, &files, parsed);
        let sources = inspection.sources.iter().map(|(path, _)| (files::identity(path), OnceLock::new())).collect();
        let (diagnostics, copy_of_built_in) = (inspection.diagnostics.clone(), OnceLock::new());
        let mut analysis =
            Self { root, files, inspection, diagnostics, is_whole: true, stamps, sources, copy_of_built_in };
        if analysis.is_gf_part() {
            // The error that it has no words stands at its own name, as that counts as the `include` of a main file.
            let name = analysis.inspection.links.iter().find(|(span, file)| span.file() == 0 && *file == 0);
            let is_at_name = |found: &Diagnostic| found.labels.first().map(span_of) == name.map(|link| link.0);
            analysis.diagnostics.retain(|found| !is_at_name(found));
        } else {
            analysis.compile(extent);
        }
        analysis
    }

    /// Whether the main file is a GF module that only others make words from.
    fn is_gf_part(&self) -> bool {
        let is_gf = files::dialect(&self.root.main) == Some(Dialect::Gf);
        let first = is_gf.then(|| Tokens::new(self.source(0), Dialect::Gf).all.first().map(|first| first.1));
        matches!(first.flatten(), Some(Token::Abstract | Token::Incomplete | Token::Interface))
    }

    fn compile(&mut self, extent: Extent) {
        let is_small = self.inspection.sources.iter().map(|(_, text)| text.len()).sum::<usize>() <= SMALL_GRAMMAR;
        let is_wanted = |(identity, _): &(PathBuf, _)| match extent {
            Extent::Edited(earlier) if !is_small => {
                let old = earlier.and_then(|earlier| earlier.stamps.get(identity));
                self.files.buffer(identity).is_some() && old != self.stamps.get(identity)
            }
            _ => true,
        };
        let wanted: Vec<bool> = self.sources.iter().map(is_wanted).collect();
        self.is_whole = !wanted.contains(&false);
        self.inspection.compile(&|lin| wanted[lin.name.span.file()], &mut self.diagnostics);
    }

    /// Whether none of its files has changed.
    pub(crate) fn is_current(&self, files: &Files) -> bool {
        self.stamps.iter().all(|(identity, stamp)| files.stamp(identity) == *stamp)
    }

    /// The number of a file among the sources.
    pub(crate) fn file(&self, identity: &Path) -> Option<usize> {
        self.sources.iter().position(|source| source.0 == identity)
    }

    pub(crate) fn identity(&self, file: usize) -> &Path {
        &self.sources[file].0
    }

    pub(crate) fn path(&self, file: usize) -> &Path {
        self.inspection.sources.iter().nth(file).map_or(Path::new(""), |(path, _)| path)
    }

    /// The text of a file as the compiler has read it.
    pub(crate) fn source(&self, file: usize) -> &str {
        self.inspection.sources.iter().nth(file).map_or("", |(_, text)| text)
    }

    pub(crate) fn spelling(&self, span: Span) -> &str {
        self.source(span.file()).get(span.range()).unwrap_or_default()
    }

    pub(crate) fn text(&self, file: usize) -> &Text {
        self.sources[file].1.get_or_init(|| {
            if let Some(buffer) = self.files.buffer(self.identity(file)) {
                return buffer.text.clone();
            }
            let written = self.files.read(self.path(file)).ok().and_then(|bytes| String::from_utf8(bytes).ok());
            let text = written.map(|written| Text::new(written.trim_start_matches('\u{feff}').to_owned()));
            let text = text.filter(|text| text.normal() == self.source(file));
            Arc::new(text.unwrap_or_else(|| Text::new(self.source(file).to_owned())))
        })
    }

    /// Whether the user can edit it.
    pub(crate) fn is_own(&self, file: usize) -> bool {
        !files::is_built_in(self.path(file)) && self.path(file) != Path::new(JOINED)
    }

    pub(crate) fn uri(&self, file: usize) -> Option<String> {
        match self.files.buffer(self.identity(file)) {
            Some(buffer) => Some(buffer.uri.clone()),
            None if self.is_own(file) => {
                // After a link to a folder, `..` does not lead where it seems to.
                let (short, real) = (files::simplified(self.path(file)), self.identity(file));
                Some(uri::from_path(if files::identity(&short) == real { &short } else { real }))
            }
            None => {
                let folder = self.copy_of_built_in.get_or_init(|| self.copy_built_in()).as_ref()?;
                Some(uri::from_path(&folder.join(built_in_name(self.path(file))?)))
            }
        }
    }

    pub(crate) fn location(&self, span: Span) -> Option<Value> {
        Some(json!({ "uri": self.uri(span.file())?, "range": self.text(span.file()).range(span.range()) }))
    }

    /// An editor shows only files, so the built-in sources are written to the cache, in a folder for their version.
    fn copy_built_in(&self) -> Option<PathBuf> {
        let sources = self.inspection.sources.iter().filter_map(|(path, text)| Some((built_in_name(path)?, text)));
        let sources: Vec<(PathBuf, &str)> = sources.collect();
        let cache = compa::files::own_folder("XDG_CACHE_HOME", ".cache")?;
        let folder = cache.join(format!("latin-{:016x}", FxBuildHasher.hash_one(&sources)));
        for (path, text) in sources.iter().map(|(name, text)| (folder.join(name), text)) {
            if !path.exists() {
                fs::create_dir_all(path.parent()?).ok()?;
                compa::files::write_atomically(&path, text.as_bytes()).ok()?;
                let mut permissions = fs::metadata(&path).ok()?.permissions();
                permissions.set_readonly(true);
                fs::set_permissions(&path, permissions).ok()?;
            }
        }
        Some(folder)
    }
}

fn built_in_name(path: &Path) -> Option<PathBuf> {
    Some(files::simplified(path.strip_prefix(files::built_in().parent()?).ok()?))
}

pub(crate) fn span_of(label: &codespan_reporting::diagnostic::Label<usize>) -> Span {
    Span::new(label.file_id, label.range.clone())
}

/// Checks names and types, and says which files that took.
pub(crate) fn inspect(root: &Root, files: &Files, parsed: &mut Parsed) -> (Inspection, FxHashMap<PathBuf, Stamp>) {
    let loader = Loader { root, files, stamps: Mutex::default() };
    let main = if root.lexicon.is_some() { Path::new(JOINED) } else { &root.main };
    let inspection = Inspection::new(&loader, main, parsed);
    (inspection, loader.stamps.into_inner().unwrap_or_else(PoisonError::into_inner))
}

struct Loader<'a> {
    root: &'a Root,
    files: &'a Files,
    stamps: Mutex<FxHashMap<PathBuf, Stamp>>,
}

impl SourceLoader for Loader<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        if path == Path::new(JOINED) {
            return Ok(br#"concrete Joined = { include "<main>"; "<lexicon>"; }"#.into());
        }
        let identity = files::identity(path);
        let stamp = self.files.stamp(&identity);
        self.stamps.lock().unwrap_or_else(PoisonError::into_inner).insert(identity, stamp);
        self.files.read(path)
    }

    fn built_in(&self, name: &str) -> Option<PathBuf> {
        match (name, &self.root.lexicon) {
            ("<main>", Some(_)) => Some(self.root.main.clone()),
            ("<lexicon>", lexicon) => lexicon.clone(),
            _ => Disk.built_in(name),
        }
    }

    fn gf_folders(&self) -> Vec<PathBuf> {
        Disk.gf_folders()
    }

    fn identity(&self, path: &Path) -> PathBuf {
        files::identity(path)
    }
}
