//! The names of dimensions, for types and for messages.

use super::{Catalog, Kind};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::measure::Signature;
use crate::names::{Declares, Id, Name};
use crate::number::Exponent;
use std::collections::HashMap;

pub(crate) struct Dimensions {
    /// The base dimensions in their order, and then the others.
    pub named: Vec<Named>,
    /// Taken in `named`, by signature and by whether it is a point.
    index: HashMap<(Signature, bool), usize>,
}

/// For each name of a dimension: its place in `named`, and the line that gave it.
type Taken = HashMap<String, (usize, Id)>;

pub(crate) struct Named {
    /// The main name first. It is empty if later files took every name for other dimensions.
    pub names: Vec<String>,
    pub signature: Signature,
    pub is_point: bool,
    /// The line that gives the unit to print in: a `@dimension`, or a base unit.
    pub unit: Option<Id>,
    /// The first `@dimension` line that names it.
    first_line: Option<Id>,
}

impl Catalog {
    pub fn dimensions(&self) -> &Dimensions {
        let named = || self.name_dimensions(&mut Vec::new());
        self.dimensions.get_or_init(|| named().expect("users' files are checked as they load"))
    }

    pub fn check_dimensions(&self) -> Result<()> {
        let mut kinds = self.declared_kinds()?;
        let dimensions = self.name_dimensions(&mut kinds)?;
        self.kinds.get_or_init(|| kinds);
        self.dimensions.get_or_init(|| dimensions);
        Ok(())
    }

    /// A line that turns out to be a point with an origin of its own is added to `kinds`.
    fn name_dimensions(&self, kinds: &mut Vec<Kind>) -> Result<Dimensions> {
        let mut all = Dimensions { named: Vec::new(), index: HashMap::new() };
        let mut taken = Taken::new();
        for (base, &line) in self.bases.iter().enumerate() {
            all.entry(&Signature::base(base), false).1.unit = line;
            if let Some(id) = line {
                let name = self.base_name(id);
                all.named[base].names.push(name.to_owned());
                if let Some((gain, _)) = taken.insert(name.to_owned(), (base, id)) {
                    all.named[gain].names.clear();
                }
            }
        }
        for id in 0..self.definitions.len() as Id {
            if self.names.entry(id).kind != Declares::Dimension
                || self.definition(id).kind.is_some()
            {
                continue;
            }
            let (measure, scope) = (&self.meaning(id).measure, self.file_of(id).scope);
            let (place, named) = all.entry(&measure.signature, measure.offset.is_some());
            let first = *named.first_line.get_or_insert(id);
            if self.has_another_origin(id, first, &named.names) {
                self.add_origin(id, kinds);
                continue;
            }
            // A file's own name for a dimension comes before an imported one.
            let hides = place >= self.bases.len()
                && named.unit.is_some_and(|unit| self.file_of(unit).scope < scope);
            if hides || named.unit.is_none() {
                named.unit = Some(id);
            }
            let mut at = if hides { 0 } else { named.names.len() };
            for spelling in self.names.entry(id).spellings.clone() {
                let name = self.names.key(spelling);
                match taken.insert(name.to_owned(), (place, id)) {
                    Some((other, _)) if other == place => continue,
                    Some((other, line))
                        if (other < self.bases.len() && !self.is_gain_base(other))
                            || self.file_of(line).scope == scope =>
                    {
                        return Err(self.duplicate(name, id));
                    }
                    Some((other, _)) => all.named[other].names.retain(|old| old != name),
                    None => {}
                }
                all.named[place].names.insert(at, name.to_owned());
                at += 1;
            }
        }
        self.name_kinds(kinds, &mut all, &mut taken)?;
        self.name_plain_bases(&mut all, &mut taken);
        Ok(all)
    }

    fn duplicate(&self, name: &str, line: Id) -> Error {
        let message = format!("duplicate name: {} already names another dimension", Quoted(name));
        self.locate(
            Error::new(ErrorKind::Definition, message),
            line,
            self.definition(line).head.start,
        )
    }

    /// Whether a `@dimension` line is over a scale that nothing ties to that of the `first` such line
    /// of its dimension, whose points have these `names`.
    fn has_another_origin(&self, line: Id, first: Id, names: &[String]) -> bool {
        let measure = &self.meaning(line).measure;
        let is_named = |spelling| names.iter().any(|name| name == self.names.key(spelling));
        measure.is_point()
            && !measure.has_offset()
            && self.scale_line(line) != self.scale_line(first)
            && !self.names.entry(line).spellings.clone().any(is_named)
            && !self.has_true_zero(first)
    }

    /// Files such a line as a `@point` over its scale.
    fn add_origin(&self, line: Id, kinds: &mut Vec<Kind>) {
        let point = self.new_kind(line, true, vec![self.scale_line(line)], Vec::new());
        match kinds.iter_mut().find(|known| known.units == point.units) {
            Some(known) => {
                let is_new = |name: &String| !known.names.contains(name);
                let new: Vec<_> = point.names.into_iter().filter(is_new).collect();
                known.names.extend(new);
            }
            None => kinds.push(point),
        }
    }

    /// A user's kind is a type beside the file's dimensions, so it takes its names from them: any
    /// name of an imported one, and otherwise any but the main name.
    /// The built-in kinds are in a module of their own.
    fn name_kinds(&self, kinds: &[Kind], all: &mut Dimensions, taken: &mut Taken) -> Result<()> {
        const A_KIND: usize = usize::MAX;
        for kind in kinds.iter().filter(|kind| kind.line >= self.first_own) {
            for name in &kind.names {
                let Some((other, line)) = taken.insert(name.clone(), (A_KIND, kind.line)) else {
                    continue;
                };
                let is_imported = self.file_of(line).scope < self.file_of(kind.line).scope;
                let can_spare = |named: &&mut Named| {
                    named.names[0] != *name || (is_imported && other >= self.bases.len())
                };
                match all.named.get_mut(other).filter(can_spare) {
                    Some(named) => named.names.retain(|old| old != name),
                    None => return Err(self.duplicate(name, kind.line)),
                }
            }
        }
        Ok(())
    }

    /// A base dimension is called after its unit if it has no name: a plain signature gives none,
    /// and a file may have taken that of gain.
    fn name_plain_bases(&self, all: &mut Dimensions, taken: &mut Taken) {
        for base in 0..self.bases.len() {
            if self.bases[base].is_some() && !all.named[base].names.is_empty() {
                continue;
            }
            let (named, mut name) = (&mut all.named[base], String::new());
            if let Some(unit) = self.base_unit(base) {
                (named.unit, name) = (Some(unit.unit), camel_case(&self.names.spelled_out(unit)));
            }
            if named.names.is_empty() {
                let mut number = base;
                while !is_type_name(&name) || taken.contains_key(&name) {
                    number += 1;
                    name = format!("Base{number}");
                }
                taken.insert(name.to_owned(), (base, 0));
                named.names.push(name);
            }
        }
    }

    /// The `Money` of a line that says `[Money]`.
    pub fn base_name(&self, id: Id) -> &str {
        let body = self.body(id);
        body[1..body.len() - 1].trim()
    }

    /// Whether a dimension is a power of the base dimension that has this name.
    pub fn is_power_of(&self, signature: &Signature, base: &str) -> bool {
        let Some((_, rest)) = signature.exponents().split_last() else { return false };
        rest.iter().all(|&exponent| exponent == 0)
            && self.bases[rest.len()].is_some_and(|line| self.base_name(line) == base)
    }

    /// The unit of size one in a base dimension. A file of plain signatures may have none.
    pub fn base_unit(&self, base: usize) -> Option<Name> {
        let signature = Signature::base(base);
        let declares =
            |definition: &super::Definition| definition.signature.as_deref() == Some(&signature);
        let id = self.bases[base]
            .or_else(|| self.definitions.iter().position(declares).map(|id| id as Id))?;
        // Prefer a spelling that no later file has taken for something else.
        let is_visible = |name: Name| {
            self.names.find_whole(self.names.key(name.spelling).as_bytes(), self.names.root())
                == Some(name)
        };
        let others =
            self.names.entry(id).spellings.clone().map(|spelling| Name::whole(id, spelling));
        let visible =
            [self.names.symbol(id)].into_iter().chain(others).find(|&name| is_visible(name));
        Some(visible.unwrap_or(self.names.symbol(id)))
    }

    pub fn named(&self, signature: &Signature, is_point: bool) -> Option<&Named> {
        let dimensions = self.dimensions();
        let named = &dimensions.named[*dimensions.index.get(&(signature.clone(), is_point))?];
        Some(named).filter(|named| !named.names.is_empty())
    }

    /// Whether points and differences of this dimension are different things, as with temperature.
    /// Elsewhere an offset only shifts the reading, as with gauge pressure.
    pub fn has_points(&self, signature: &Signature) -> bool {
        self.dimensions().index.contains_key(&(signature.clone(), true))
    }

    /// The first `@dimension` line that makes them so.
    pub(super) fn points_line(&self, signature: &Signature) -> Option<Id> {
        let dimensions = self.dimensions();
        dimensions.named[*dimensions.index.get(&(signature.clone(), true))?].first_line
    }

    /// A dimension in words: `angular velocity`, or `length * mass^2 / time^5`.
    pub fn words(&self, signature: &Signature, is_point: bool) -> String {
        if let Some(named) =
            self.named(signature, is_point).or_else(|| self.named(signature, false))
        {
            return words_of(&named.names[0]);
        }
        let (mut above, mut below) = (String::new(), String::new());
        for (base, &exponent) in signature.exponents().iter().enumerate() {
            let (side, sign, size) = match exponent.numerator {
                0 => continue,
                1.. => (&mut above, " * ", exponent),
                _ => (&mut below, " / ", exponent.neg()),
            };
            side.push_str(sign);
            side.push_str(&self.base_power(base, size));
        }
        match (above.is_empty(), below.is_empty()) {
            (true, true) => "dimensionless".to_owned(),
            (true, false) => format!("1{below}"),
            (false, _) => format!("{}{below}", &above[" * ".len()..]),
        }
    }

    fn base_power(&self, base: usize, exponent: Exponent) -> String {
        exponent.raise(&words_of(&self.dimensions().named[base].names[0]))
    }

    /// The base dimension by which two dimensions differ, if it is just one.
    pub fn gap_in_words(&self, a: &Signature, b: &Signature) -> Option<String> {
        let gap = a.times(b, Exponent::whole(-1)).ok()?;
        let (&last, rest) = gap.exponents().split_last()?;
        if a.is_none() || b.is_none() || !Signature::new(rest).is_none() {
            return None;
        }
        Some(self.base_power(rest.len(), if last.numerator < 0 { last.neg() } else { last }))
    }
}

impl Dimensions {
    fn entry(&mut self, signature: &Signature, is_point: bool) -> (usize, &mut Named) {
        let place = *self.index.entry((signature.clone(), is_point)).or_insert(self.named.len());
        if place == self.named.len() {
            self.named.push(Named {
                names: Vec::new(),
                signature: signature.clone(),
                is_point,
                unit: None,
                first_line: None,
            });
        }
        (place, &mut self.named[place])
    }
}

/// Whether `name` can name a dimension, and so a Rust type.
pub(crate) fn is_type_name(name: &str) -> bool {
    let mut bytes = name.bytes();
    name != "Self"
        && bytes.next().is_some_and(|first| first.is_ascii_uppercase())
        && bytes.all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

fn camel_case(name: &str) -> String {
    let (mut camel, mut before) = (String::new(), '_');
    for c in name.chars() {
        if c != '_' {
            camel.push(if before == '_' { c.to_ascii_uppercase() } else { c });
        }
        before = c;
    }
    camel
}

/// `TemperatureDelta` becomes `temperature difference`.
pub(crate) fn words_of(name: &str) -> String {
    let (mut words, mut before) = (String::new(), ' ');
    for c in name.chars() {
        if c.is_ascii_uppercase() && before.is_ascii_lowercase() {
            words.push(' ');
        }
        words.push(c.to_ascii_lowercase());
        before = c;
    }
    match words.strip_suffix(" delta") {
        Some(head) => format!("{head} difference"),
        None => words,
    }
}
