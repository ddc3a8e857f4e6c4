//! Enters the declarations of a COMPĀ file.

use compa_syntax::Diagnostic;
use compa_syntax::ast::{self, Declaration, Name};

use super::{COMPA_SCOPE, DefId, Meaning, Modules, merged};

impl<'a> Modules<'a> {
    pub(super) fn declare_compa(&mut self, file: &'a ast::Module, diagnostics: &mut Vec<Diagnostic>) {
        for declaration in &file.declarations {
            match declaration {
                Declaration::Param(name, constructors) => {
                    let param = self.declare_once(name, Meaning::Param(constructors, COMPA_SCOPE), diagnostics);
                    for (index, constructor) in constructors.iter().enumerate() {
                        self.declare_once(&constructor.name, Meaning::ParamValue(param, index), diagnostics);
                    }
                }
                Declaration::Lincat(ast::Binding { names, value: Some(value), .. }) => {
                    for name in names {
                        self.declare_once(name, Meaning::Lincat((value, COMPA_SCOPE)), diagnostics);
                    }
                }
                Declaration::Oper(binding) => {
                    let meaning = self.oper(binding, COMPA_SCOPE);
                    for name in &binding.names {
                        self.declare_once(name, meaning, diagnostics);
                    }
                }
                _ => {}
            }
        }
    }

    fn declare_once(&mut self, name: &'a Name, meaning: Meaning<'a>, diagnostics: &mut Vec<Diagnostic>) -> DefId {
        let def = self.add_named(name, meaning);
        let first = *self.modules[self.scopes[COMPA_SCOPE].module].defs.entry(&name.text).or_insert(def);
        if first != def {
            match merged(self.defs[first].meaning, meaning) {
                Some(whole) => self.defs[first].meaning = whole,
                None => {
                    let error = name.span.error(format!("`{}` is declared twice", name.text));
                    diagnostics.push(error.with_label(self.defs[first].span.label("it is first declared here")));
                }
            }
        }
        def
    }
}
