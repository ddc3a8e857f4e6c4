//! The open files, and an analysis of each grammar that one of them belongs to.

use std::sync::Arc;

use compa_lower::inspection::Parsed;
use compa_syntax::Dialect;
use serde_json::Value;

use crate::analysis::{Analysis, Extent};
use crate::files::{self, Buffer, Files};
use crate::roots::{Root, Roots};
use crate::text::Text;
use crate::uri;

#[derive(Default)]
pub(crate) struct Workspace {
    pub(crate) files: Files,
    pub(crate) analyses: Vec<Analysis>,
    /// For each buffer, the index of its analysis. It holds after [`Self::refresh`].
    pub(crate) homes: Vec<usize>,
    pub(crate) parsed: Parsed,
    roots: Roots,
    edits: u64,
    /// Whether a buffer has come, gone or changed since the last refresh.
    is_edited: bool,
    /// Whether files may have come or gone.
    pub(crate) needs_search: bool,
}

impl Workspace {
    pub(crate) fn change_folders(&mut self, added: &[&str], removed: &[&str]) {
        self.roots.folders.retain(|folder| removed.iter().all(|&uri| uri::to_path(uri) != *folder));
        self.roots.folders.extend(added.iter().map(|uri| uri::to_path(uri)));
        self.needs_search = true;
    }

    /// The index of a buffer. An editor need not spell a URI as it did before.
    pub(crate) fn find(&self, uri: &str) -> Option<usize> {
        let path = uri::to_path(uri);
        self.files.buffers.iter().position(|buffer| buffer.path == path)
    }

    /// Opens a buffer, or gives it a new text.
    pub(crate) fn set(&mut self, uri: &str, version: &Value, text: Text) {
        self.edits += 1;
        self.is_edited = true;
        let path = uri::to_path(uri);
        let (identity, version, text) = (files::identity(&path), version.clone(), Arc::new(text));
        let buffer = Buffer { uri: uri.to_owned(), path, identity, version, edit: self.edits, text };
        match self.find(uri) {
            Some(index) => self.files.buffers[index] = buffer,
            None => {
                self.files.buffers.push(buffer);
                self.needs_search = true;
            }
        }
    }

    pub(crate) fn close(&mut self, uri: &str) {
        self.find(uri).map(|index| self.files.buffers.remove(index));
        (self.is_edited, self.needs_search) = (true, true);
    }

    fn update_roots(&mut self) {
        if std::mem::take(&mut self.needs_search) {
            self.roots.search(&self.files);
        }
        self.roots.update(&self.files);
    }

    /// The grammar of a buffer, without analysing it.
    pub(crate) fn root_of(&mut self, buffer: usize) -> Root {
        self.update_roots();
        self.root_among(&self.files.buffers[buffer], &self.analyses)
    }

    fn root_among(&self, buffer: &Buffer, analyses: &[Analysis]) -> Root {
        // Only the compiler knows where it finds a GF module.
        let user = analyses.iter().find(|analysis| is_gf(buffer) && analysis.file(&buffer.identity).is_some());
        user.map_or_else(|| self.roots.root_of(buffer, &self.files), |analysis| analysis.root.clone())
    }

    /// Analyses again what has changed, and says whether anything had.
    pub(crate) fn refresh(&mut self) -> bool {
        if !self.is_edited && !self.needs_search && self.analyses.iter().all(|old| old.is_current(&self.files)) {
            return false;
        }
        self.is_edited = false;
        self.update_roots();
        let (mut earlier, mut analyses) = (std::mem::take(&mut self.analyses), Vec::<Analysis>::new());
        let mut buffers: Vec<(usize, &Buffer)> = self.files.buffers.iter().enumerate().collect();
        buffers.sort_by_key(|(_, buffer)| is_gf(buffer));
        let mut homes = vec![0; buffers.len()];
        for (index, buffer) in buffers {
            let root = self.root_among(buffer, &analyses);
            homes[index] = analyses.iter().position(|analysis| analysis.root == root).unwrap_or(analyses.len());
            if homes[index] == analyses.len() {
                let old = earlier.iter().position(|old| old.root == root).map(|old| earlier.swap_remove(old));
                analyses.push(match old {
                    Some(old) if old.is_current(&self.files) => old,
                    old => Analysis::new(root, self.files.clone(), Extent::Edited(old.as_ref()), &mut self.parsed),
                });
            }
        }
        (self.analyses, self.homes) = (analyses, homes);
        true
    }

    /// The work that makes an analysis whole, if one is not.
    pub(crate) fn unfinished(&self) -> Option<impl FnOnce() -> Analysis + Send + use<>> {
        let root = self.analyses.iter().find(|analysis| !analysis.is_whole)?.root.clone();
        let files = self.files.clone();
        Some(move || Analysis::new(root, files, Extent::Whole, &mut Parsed::default()))
    }

    /// Takes the result of that work, unless an edit has come in between.
    pub(crate) fn finish(&mut self, whole: Analysis) {
        let partial = self.analyses.iter_mut().find(|analysis| analysis.root == whole.root);
        if let Some(partial) = partial.filter(|_| whole.is_current(&self.files)) {
            *partial = whole;
        }
    }
}

fn is_gf(buffer: &Buffer) -> bool {
    files::dialect(&buffer.path) == Some(Dialect::Gf)
}
