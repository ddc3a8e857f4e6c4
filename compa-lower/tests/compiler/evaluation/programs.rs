//! Random programs that are well typed, and their source text.

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Str,
    Bool,
    Table,
    Record,
}

impl Type {
    fn random(rng: &mut Rng) -> Self {
        [Self::Str, Self::Str, Self::Bool, Self::Table, Self::Record][rng.usize(0..5)]
    }

    fn source(self) -> &'static str {
        ["Str", "Bool", "(Bool => Str)", "{ s : Str; p : Bool }"][self as usize]
    }
}

pub(super) struct Expr {
    pub(super) kind: Kind,
    pub(super) parts: Vec<Expr>,
    pub(super) ty: Type,
}

pub(super) enum Kind {
    Words(&'static [&'static str]),
    Truth(bool),
    Skip,
    /// Counted from the outermost.
    Variable(usize),
    Concat,
    Glue,
    Choice,
    Variants,
    Equal,
    And,
    If,
    /// `if` on a string.
    IfFilled,
    /// `case` on a string, by itself or in a tuple.
    IfA {
        in_tuple: bool,
    },
    For,
    /// A `for` over the oper's type argument. Its variable is what the oper's table gives for the value.
    ForArgument,
    Let,
    /// With the table that goes with the type argument, unless the caller hands on its own.
    Call(usize, Option<Vec<bool>>),
    Constant(usize),
    Abstraction,
    Row,
    Select,
    Record,
    Project,
}

pub(super) struct Oper {
    /// A function takes a type `T`, a table `T => Bool`, and this.
    argument: Option<Type>,
    pub(super) body: Expr,
}

pub(super) struct Program {
    pub(super) opers: Vec<Oper>,
    /// A value that `let` names, and the word's record and table, which see it.
    pub(super) word: [Expr; 3],
}

struct Generator<'a> {
    rng: &'a mut Rng,
    opers: &'a [Oper],
    variables: Vec<Type>,
    has_type_argument: bool,
}

impl Generator<'_> {
    fn expr(&mut self, ty: Type, depth: u32) -> Expr {
        use Type::*;
        let other = Type::random(self.rng);
        // The kind, the types of its parts, and that of a variable which the last part sees.
        let (kind, types, bound) = match (if depth == 0 { 0 } else { self.rng.u32(0..20) }, ty) {
            (0..=2, _) => return self.leaf(ty),
            (3, _) => (Kind::If, vec![Bool, ty, ty], None),
            (4, _) => (Kind::IfFilled, vec![Str, ty, ty], None),
            (5, _) => (Kind::IfA { in_tuple: self.rng.bool() }, vec![Str, ty, ty], None),
            (6, _) => (Kind::Variants, vec![ty, ty], None),
            (7, _) => (Kind::For, vec![ty], Some(Bool)),
            (8 | 9, _) if self.has_type_argument => (Kind::ForArgument, vec![ty], Some(Bool)),
            (10, _) => (Kind::Let, vec![other, ty], Some(other)),
            (8..=13, _) if let Some(oper) = self.pick(self.opers.iter().map(|oper| oper.body.ty), ty) => {
                let table = (0..self.rng.usize(2..5)).map(|_| self.rng.bool()).collect();
                let table = Some(table).filter(|_| !self.has_type_argument || self.rng.bool());
                match self.opers[oper].argument {
                    Some(argument) => (Kind::Call(oper, table), vec![argument], None),
                    None => (Kind::Constant(oper), vec![], None),
                }
            }
            (14, Str | Bool) => (Kind::Project, vec![Record], None),
            (15, Str) => (Kind::Select, vec![Table, Bool], None),
            (16, Str) => (Kind::Glue, vec![Str, Str], None),
            (17, Str) => (Kind::Choice, vec![Str, Str], None),
            (_, Str) => (Kind::Concat, vec![Str, Str], None),
            (_, Bool) => (if self.rng.bool() { Kind::Equal } else { Kind::And }, vec![Bool, Bool], None),
            (_, Table) => (Kind::Abstraction, vec![Str], Some(Bool)),
            (_, Record) => (Kind::Record, vec![Str, Bool], None),
        };
        let mut parts = Vec::new();
        for (index, &part) in types.iter().enumerate() {
            let outer = self.variables.len();
            self.variables.extend(bound.filter(|_| index + 1 == types.len()));
            parts.push(self.expr(part, depth - 1));
            self.variables.truncate(outer);
        }
        Expr { kind, parts, ty }
    }

    fn leaf(&mut self, ty: Type) -> Expr {
        const WORDS: [&[&str]; 8] = [&["a"], &["b"], &["c"], &[""], &["a", ""], &["a", "b"], &["", "b"], &["a", "b"]];
        let variable = self.pick(self.variables.clone().into_iter(), ty).filter(|_| self.rng.u32(0..4) > 0);
        let (kind, parts) = match (variable, ty) {
            (Some(variable), _) => (Kind::Variable(variable), vec![]),
            _ if self.rng.u32(0..30) == 0 => (Kind::Skip, vec![]),
            (_, Type::Str) if self.rng.u32(0..30) == 0 => (Kind::Words(&[]), vec![]),
            (_, Type::Str) => (Kind::Words(WORDS[self.rng.usize(..WORDS.len())]), vec![]),
            (_, Type::Bool) => (Kind::Truth(self.rng.bool()), vec![]),
            (_, Type::Table) => (Kind::Row, vec![self.leaf(Type::Str), self.leaf(Type::Str)]),
            (_, Type::Record) => (Kind::Record, vec![self.leaf(Type::Str), self.leaf(Type::Bool)]),
        };
        Expr { kind, parts, ty }
    }

    fn pick(&mut self, types: impl Iterator<Item = Type>, wanted: Type) -> Option<usize> {
        let fitting: Vec<usize> = types.enumerate().filter(|&(_, ty)| ty == wanted).map(|(index, _)| index).collect();
        self.rng.choice(fitting)
    }
}

impl Program {
    pub(super) fn random(rng: &mut Rng) -> Self {
        let mut opers = Vec::new();
        for _ in 0..4 {
            let (argument, ty) = ((rng.u32(0..4) > 0).then(|| Type::random(rng)), Type::random(rng));
            let (variables, has_type_argument) = (Vec::from_iter(argument), argument.is_some());
            let body = Generator { rng, opers: &opers, variables, has_type_argument }.expr(ty, 2);
            opers.push(Oper { argument, body });
        }
        let mut generator = Generator { rng, opers: &opers, variables: Vec::new(), has_type_argument: false };
        let shared = Type::random(generator.rng);
        let value = generator.expr(shared, 2);
        generator.variables.push(shared);
        let word = [value, generator.expr(Type::Record, 3), generator.expr(Type::Table, 3)];
        Self { opers, word }
    }

    pub(super) fn source(&self) -> String {
        let mut source =
            "param Three = X | Y | Z; lincat S = { r : { s : Str; p : Bool }; t : Bool => Str };\n".to_owned();
        for (index, Oper { argument, body }) in self.opers.iter().enumerate() {
            let result = body.ty.source();
            source += &match argument.map(Type::source) {
                Some(argument) => format!(
                    "oper o{index} : (T : Type) -> (T => Bool) -> {argument} -> {result} = \\T, t, v0 -> {};\n",
                    body.source(1)
                ),
                None => format!("oper o{index} : {result} = {};\n", body.source(0)),
            };
        }
        let [shared, record, table] = &self.word;
        let (ty, shared, record, table) = (shared.ty.source(), shared.source(0), record.source(1), table.source(1));
        source + &format!("lin it : S = let v0 : {ty} = {shared} in {{\n r = {record};\n t = {table} }};")
    }
}

impl Expr {
    /// `next` is the number of the next variable.
    fn source(&self, next: usize) -> String {
        let binds = matches!(self.kind, Kind::For | Kind::ForArgument | Kind::Let | Kind::Abstraction);
        let [a, b, c] = [0, 1, 2].map(|index| {
            let next = next + usize::from(binds && index + 1 == self.parts.len());
            self.parts.get(index).map(|part| part.source(next)).unwrap_or_default()
        });
        let truth = |holds: &bool| if *holds { "True" } else { "False" };
        let text = match &self.kind {
            Kind::Words([]) => "variants {}".to_owned(),
            Kind::Words(words) => format!("\"{}\"", words.join("\" \\/ \"")),
            Kind::Truth(holds) => return truth(holds).to_owned(),
            Kind::Skip => return format!("<skip : {}>", self.ty.source()),
            Kind::Variable(number) => return format!("v{number}"),
            Kind::Concat => format!("{a} ++ {b}"),
            Kind::Glue => format!("{a} + {b}"),
            Kind::Choice => format!("{a} \\/ {b}"),
            Kind::Variants => format!("variants {{ {a}; {b} }}"),
            Kind::Equal => format!("{a} == {b}"),
            Kind::And => format!("{a} and {b}"),
            // With a name, a condition is a value, and no part of the `if`.
            Kind::If => format!("if (let c : Bool = {a} in c) then {b} else {c}"),
            Kind::IfFilled => format!("if {a} then {b} else {c}"),
            Kind::IfA { in_tuple: false } => format!("case {a} of {{ \"a\" => {b}; _ => {c} }}"),
            Kind::IfA { in_tuple: true } => format!("case <X, {a}> of {{ <X, \"a\"> => {b}; _ => {c} }}"),
            Kind::For => format!("for v{next} : Bool do {a}"),
            Kind::ForArgument => format!("for x : T do let v{next} = t ! x in {a}"),
            Kind::Let => format!("let v{next} = {a} in {b}"),
            Kind::Call(oper, None) => format!("o{oper} T t {a}"),
            Kind::Call(oper, Some(table)) => {
                let ty = ["Bool", "Three", "(Bool * Bool)"][table.len() - 2];
                format!("o{oper} {ty} (table {ty} [{}]) {a}", table.iter().map(truth).collect::<Vec<_>>().join("; "))
            }
            Kind::Constant(oper) => return format!("o{oper}"),
            Kind::Abstraction => format!("\\\\v{next} : Bool => {a}"),
            Kind::Row => format!("table Bool [{a}; {b}]"),
            Kind::Select => format!("{a} ! {b}"),
            Kind::Record => format!("{{ s = {a}; p = {b} }}"),
            Kind::Project => format!("{a}.{}", if self.ty == Type::Str { "s" } else { "p" }),
        };
        format!("({text})")
    }
}
