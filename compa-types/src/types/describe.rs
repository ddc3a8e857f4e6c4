//! Writes types and param values as a grammar would.

use super::{ConstructorId, Type, TypeId, Types};

/// Past this many bytes, the rest of a record type is left out.
const LONGEST: usize = 160;

impl Types {
    pub fn describe(&self, ty: TypeId) -> String {
        let mut text = String::new();
        self.write(ty, &mut text);
        text
    }

    fn write(&self, ty: TypeId, text: &mut String) {
        match self[ty] {
            _ if text.len() > 2 * LONGEST => text.push('…'),
            Type::Unknown | Type::Any => text.push('_'),
            Type::Set => text.push_str("Set"),
            Type::Int => text.push_str("Int"),
            Type::Sort => text.push_str("Type"),
            Type::Pattern => text.push_str("pattern Str"),
            Type::Range(count) => text.push_str(&format!("Ints {}", count - 1)),
            Type::Param(param) => text.push_str(&self[param].name),
            Type::Variable(_, name) => text.push_str(&self[name]),
            Type::Table(from, to) | Type::Function { from, to, .. } => {
                let is_arrow = matches!(self[from], Type::Table(..) | Type::Function { .. });
                text.push_str(if is_arrow { "(" } else { "" });
                self.write(from, text);
                text.push_str(if is_arrow { ")" } else { "" });
                text.push_str(if matches!(self[ty], Type::Table(..)) { " => " } else { " -> " });
                self.write(to, text);
            }
            Type::Record(ref fields) => {
                if let Some(category) = fields.iter().rev().find_map(|field| self[field.0].strip_prefix("lock_")) {
                    return text.push_str(category);
                }
                let is_tuple = fields.iter().zip(1..).all(|(field, place)| self[field.0] == format!("p{place}"));
                if is_tuple
                    && fields.len() > 1
                    && fields.iter().all(|field| matches!(self[field.1], Type::Param(_) | Type::Set))
                {
                    return text
                        .push_str(&fields.iter().map(|field| self.describe(field.1)).collect::<Vec<_>>().join(" * "));
                }
                text.push('{');
                for (index, &(label, ty)) in fields.iter().enumerate() {
                    text.push_str(if index == 0 { " " } else { "; " });
                    if text.len() > LONGEST {
                        text.push('…');
                        break;
                    }
                    text.push_str(&self[label]);
                    text.push_str(" : ");
                    self.write(ty, text);
                }
                text.push_str(if fields.is_empty() { "}" } else { " }" });
            }
        }
    }

    /// The value with this number, as in `Fin Act (Ag Sg P1)`. `visit` sees the name of each constructor in it.
    pub fn spell(&self, ty: TypeId, value: u32, visit: &mut impl FnMut(&str)) -> String {
        match self[ty] {
            Type::Param(param) => self.spell_constructor(self.constructor_at(param, value), value, visit),
            Type::Record(ref fields) => {
                let parts = self.digits(fields.iter().map(|field| field.1), self.size(ty).unwrap_or(1), value);
                let parts: Vec<String> = parts.map(|(ty, value)| self.spell(ty, value, visit)).collect();
                format!("<{}>", parts.join(", "))
            }
            _ => value.to_string(),
        }
    }

    pub fn spell_constructor(&self, constructor: ConstructorId, value: u32, visit: &mut impl FnMut(&str)) -> String {
        let mut text = self[constructor].name.to_string();
        visit(&text);
        for (ty, value) in self.arguments(constructor, value) {
            text.push(' ');
            text.push_str(&as_argument(self.spell(ty, value, visit)));
        }
        text
    }
}

/// Adds the parentheses that a value or a pattern needs after a constructor.
pub(crate) fn as_argument(text: String) -> String {
    if text.contains(' ') && !text.starts_with('<') { format!("({text})") } else { text }
}
