//! The names of dimensions, for types and for messages.

use super::{Catalog, Id, Kind, Name};
use crate::error::{Error, ErrorKind, Quoted, Result};
use crate::number::Exponent;
use crate::signature::Signature;
use std::collections::HashMap;

pub(crate) struct Dimensions {
    /// The base dimensions in their order, and then the others.
    pub named: Vec<Named>,
    index: HashMap<(Signature, bool), usize>,
}

pub(crate) struct Named {
    /// The main name first. It is empty if later files took every name for other dimensions.
    pub names: Vec<String>,
    pub signature: Signature,
    pub is_point: bool,
    /// The line that gives the unit to print in: a `@dimension`, or a base unit.
    pub unit: Option<Id>,
}

impl Catalog {
    pub fn dimensions(&self) -> &Dimensions {
        self.dimensions
            .get_or_init(|| self.name_dimensions().expect("users' files are checked as they load"))
    }

    pub fn check_dimensions(&self) -> Result<()> {
        let dimensions = self.name_dimensions()?;
        self.dimensions.get_or_init(|| dimensions);
        Ok(())
    }

    fn name_dimensions(&self) -> Result<Dimensions> {
        let mut all = Dimensions { named: Vec::new(), index: HashMap::new() };
        // For each name: its place in `named`, and the line that gave it.
        let mut taken: HashMap<&str, (usize, Id)> = HashMap::new();
        for (base, &line) in self.bases.iter().enumerate() {
            all.entry(&Signature::base(base), false).1.unit = line;
            if let Some(id) = line {
                let name = self.body(id).trim_matches(['[', ']']).trim();
                all.named[base].names.push(name.to_owned());
                taken.insert(name, (base, id));
            }
        }
        for id in (0..self.definitions.len() as Id)
            .filter(|&id| self.definition(id).kind == Kind::Dimension)
        {
            let (measure, scope) = (&self.meaning(id).measure, self.file_of(id).scope);
            let (place, named) = all.entry(&measure.signature, measure.offset.is_some());
            // A file's own name for a dimension comes before an imported one.
            let hides = place >= self.bases.len()
                && named.unit.is_some_and(|unit| self.file_of(unit).scope < scope);
            if hides || named.unit.is_none() {
                named.unit = Some(id);
            }
            let mut fresh = Vec::new();
            for spelling in self.definition(id).spellings.clone() {
                let name = self.names.key(spelling);
                match taken.insert(name, (place, id)) {
                    Some((other, _)) if other == place => continue,
                    Some((other, line))
                        if other < self.bases.len() || self.file_of(line).scope == scope =>
                    {
                        let message = format!(
                            "duplicate name: {} already names another dimension",
                            Quoted(name)
                        );
                        return Err(self.locate(
                            Error::new(ErrorKind::Definition, message),
                            id,
                            self.definition(id).head.start,
                        ));
                    }
                    Some((other, _)) => all.named[other].names.retain(|old| old != name),
                    None => {}
                }
                fresh.push(name.to_owned());
            }
            let names = &mut all.named[place].names;
            let at = if hides { 0 } else { names.len() };
            names.splice(at..at, fresh);
        }
        self.name_plain_bases(&mut all, &taken);
        Ok(all)
    }

    /// A plain signature gives no names, so each base dimension is called after its unit.
    fn name_plain_bases(&self, all: &mut Dimensions, taken: &HashMap<&str, (usize, Id)>) {
        for base in (0..self.bases.len()).filter(|&base| self.bases[base].is_none()) {
            let unit = self.base_unit(base);
            all.named[base].unit = unit.map(|name| name.unit).or(all.named[base].unit);
            if all.named[base].names.is_empty() {
                let own = unit.map(|name| camel_case(&self.spelled_out(name)));
                let is_free = |name: &String| {
                    !taken.contains_key(name.as_str())
                        && all.named[..base].iter().all(|named| named.names[0] != *name)
                };
                let numbered = (base + 1..).map(|number| format!("Base{number}"));
                let name =
                    own.into_iter().filter(|name| is_type_name(name)).chain(numbered).find(is_free);
                all.named[base].names.extend(name);
            }
        }
    }

    /// The unit of size one in a base dimension. A file of plain signatures may have none.
    pub fn base_unit(&self, base: usize) -> Option<Name> {
        let signature = Signature::base(base);
        let declares =
            |definition: &super::Definition| definition.signature.as_deref() == Some(&signature);
        let id = self.bases[base]
            .or_else(|| self.definitions.iter().position(declares).map(|id| id as Id))?;
        // Prefer a spelling that no later file has taken for something else.
        let visible = |name: &Name| {
            self.find_whole(self.names.key(name.spelling).as_bytes(), self.root()) == Some(*name)
        };
        let spellings =
            self.definition(id).spellings.clone().map(|spelling| Name::whole(id, spelling));
        Some(
            [self.symbol(id)].into_iter().chain(spellings).find(visible).unwrap_or(self.symbol(id)),
        )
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

    /// A dimension in words: `angular velocity`, or `length * mass^2 / time^5`.
    pub fn words(&self, signature: &Signature, is_point: bool) -> String {
        if let Some(named) =
            self.named(signature, is_point).or_else(|| self.named(signature, false))
        {
            return words_of(&named.names[0]);
        }
        let side = |above: bool| {
            let powers = signature.exponents().iter().zip(&self.dimensions().named);
            let powers = powers
                .filter(|(exponent, _)| exponent.numerator.signum() == if above { 1 } else { -1 });
            powers
                .map(|(exponent, base)| {
                    if above { *exponent } else { exponent.neg() }.raise(&words_of(&base.names[0]))
                })
                .collect::<Vec<_>>()
        };
        match (side(true).join(" * "), side(false).join(" / ")) {
            (above, below) if above.is_empty() && below.is_empty() => "dimensionless".to_owned(),
            (above, below) if below.is_empty() => above,
            (above, below) => format!("{} / {below}", if above.is_empty() { "1" } else { &above }),
        }
    }

    /// The base dimension by which two dimensions differ, if it is just one.
    pub fn gap_in_words(&self, a: &Signature, b: &Signature) -> Option<String> {
        let gap = a.times(b, Exponent::whole(-1)).ok()?;
        let mut powers = gap
            .exponents()
            .iter()
            .zip(&self.dimensions().named)
            .filter(|(exponent, _)| **exponent != 0);
        let (exponent, base) =
            powers.next().filter(|_| powers.next().is_none() && !a.is_none() && !b.is_none())?;
        Some(
            if exponent.numerator < 0 { exponent.neg() } else { *exponent }
                .raise(&words_of(&base.names[0])),
        )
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
    name.split('_')
        .flat_map(|word| {
            word.chars().enumerate().map(|(i, c)| if i == 0 { c.to_ascii_uppercase() } else { c })
        })
        .collect()
}

/// `TemperatureDelta` becomes `temperature difference`.
pub(crate) fn words_of(name: &str) -> String {
    let mut words = String::new();
    for (c, before) in name.chars().zip(" ".chars().chain(name.chars())) {
        if c.is_ascii_uppercase() && before.is_ascii_lowercase() {
            words.push(' ');
        }
        words.push(c.to_ascii_lowercase());
    }
    words.replace(" delta", " difference")
}
