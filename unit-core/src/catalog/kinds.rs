//! Kinds and points: quantities that are kept apart within one dimension, and the units of each.

use super::meaning::fault;
use super::{Catalog, Factor, UnitExpr, words_of};
use crate::base::error::{Quoted, Result};
use crate::measure::Signature;
use crate::names::{Id, Name};
use crate::number::Exponent;
use crate::syntax::key_of_word;
use std::ops::Range;

/// What a type tells the reader of text about itself, apart from its dimension. A kind that has
/// units of its own has a key that is made from its name, and every other type has one of these.
pub mod key {
    /// A dimension, or a point on a scale with a true zero such as `Temperature`.
    pub const PLAIN: u64 = 0;
    /// A kind with no units of its own, which reads what its dimension reads.
    pub const KIND: u64 = 1;
    /// A point with no units of its own, which reads any unit that says nothing of an origin.
    pub const POINT: u64 = 2;
}

/// What a `@kind` or `@point` line has beyond what a `@dimension` line has.
#[derive(Default)]
pub(crate) struct KindLine {
    pub is_point: bool,
    /// The names after `@units`.
    pub units: Option<Range<usize>>,
    /// The names after `@shares`.
    pub shares: Option<Range<usize>>,
}

/// A kind or a point of a definition file.
pub(crate) struct Kind {
    /// The main name first.
    pub names: Vec<String>,
    /// The line that declares it, whose body is the unit to print in.
    pub line: Id,
    pub signature: Signature,
    pub is_point: bool,
    pub key: u64,
    /// The units that measure nothing else. Those defined from them count too.
    pub units: Vec<Id>,
    /// The units that it reads, but that measure other things as well.
    pub shares: Vec<Id>,
}

impl Kind {
    pub fn has_units(&self) -> bool {
        self.key > key::POINT
    }

    pub fn words(&self) -> String {
        words_of(&self.names[0])
    }
}

impl Catalog {
    pub fn kinds(&self) -> &[Kind] {
        self.kinds
            .get_or_init(|| self.declared_kinds().expect("users' files are checked as they load"))
    }

    pub(super) fn declared_kinds(&self) -> Result<Vec<Kind>> {
        let lines = (0..).zip(&self.definitions);
        lines.filter_map(|(id, line)| Some(self.declared_kind(id, line.kind.as_ref()?))).collect()
    }

    /// The kind that a `@kind` or `@point` line declares.
    fn declared_kind(&self, id: Id, line: &KindLine) -> Result<Kind> {
        let (units, shares) = (self.listed(id, &line.units)?, self.listed(id, &line.shares)?);
        let kind = self.new_kind(id, line.is_point, units, shares);
        let own = &self.meaning(id).measure;
        let mut zeros = kind.units.iter().map(|&unit| self.meaning(unit).measure.zero());
        let problem = if !kind.is_point && own.is_point() {
            Some("a kind is an amount, so its unit cannot be a point on a scale")
        } else if kind.is_point && own.is_point() && !kind.has_units() {
            Some("a point that prints in a scale must name that scale after `@units`")
        } else if kind.is_point && !zeros.all(|zero| zero.sub(&own.zero()).is_zero()) {
            Some("the units of a point must all read zero at the same place")
        } else {
            None
        };
        match problem {
            Some(problem) => Err(self.locate(fault(problem), id, self.definition(id).body.start)),
            None => Ok(kind),
        }
    }

    pub(super) fn new_kind(
        &self,
        line: Id,
        is_point: bool,
        units: Vec<Id>,
        shares: Vec<Id>,
    ) -> Kind {
        let spellings = self.names.entry(line).spellings.clone();
        let names: Vec<_> = spellings.map(|spelling| self.names.key(spelling).to_owned()).collect();
        let key = match (units.is_empty() && shares.is_empty(), is_point) {
            (true, false) => key::KIND,
            (true, true) => key::POINT,
            (false, _) => key_for(&names[0], line < self.first_own),
        };
        let signature = self.meaning(line).measure.signature.clone();
        Kind { names, line, signature, is_point, key, units, shares }
    }

    /// The units that an option of the line `id` names.
    fn listed(&self, id: Id, list: &Option<Range<usize>>) -> Result<Vec<Id>> {
        let Some(list) = list else { return Ok(Vec::new()) };
        let (file, mut start, mut units) = (self.file_of(id), list.start, Vec::new());
        let is_point = self.definition(id).kind.as_ref().is_some_and(|line| line.is_point);
        for written in file.text[list.clone()].split(',') {
            let found = self.names.find_whole(key_of_word(written.trim()).as_bytes(), file.scope);
            let problem = match found.map(|name| &self.meaning(name.unit).measure) {
                None => Some("is not the name of a unit, with no prefix"),
                Some(unit) if unit.signature != self.meaning(id).measure.signature => {
                    Some("has another dimension")
                }
                Some(unit) if is_point && !unit.is_point() => {
                    Some("is no point on a scale; add `@offset 0` to the line that defines it")
                }
                Some(unit) if !is_point && unit.is_point() => {
                    Some("is a point on a scale, and a kind is an amount")
                }
                Some(_) => None,
            };
            if let Some(problem) = problem {
                let error = fault(&format!("{} {problem}", Quoted(written.trim())));
                return Err(self.locate(
                    error,
                    id,
                    start + written.len() - written.trim_start().len(),
                ));
            }
            units.extend(found.map(|name| name.unit));
            start += written.len() + 1;
        }
        Ok(units)
    }

    /// A line, the one that it is defined from, and so on: `mCi`, `Ci`, `Bq`.
    fn lineage(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| self.meaning(id).source)
    }

    /// The line that gives a scale its `@offset` or `@zero`.
    pub(super) fn scale_line(&self, id: Id) -> Id {
        self.lineage(id).last().unwrap_or(id)
    }

    /// Whether a name is made from one of a kind's own units, as `kVA` and `kVAh` are from `VA`.
    pub fn comes_from(&self, name: Name, kind: &Kind) -> bool {
        !kind.units.is_empty() && self.lineage(name.unit).any(|id| kind.units.contains(&id))
    }

    /// Whether a name is one of a kind's units, its own or shared.
    pub fn is_unit_of(&self, name: Name, kind: &Kind) -> bool {
        let is_listed = |id| kind.units.contains(&id) || kind.shares.contains(&id);
        self.meaning(name.unit).measure.signature == kind.signature
            && self.lineage(name.unit).any(is_listed)
    }

    /// The point that a unit is measured from, if nothing says where that lies. A gauge unit has
    /// none, since its `@zero` ties it to the other units of its dimension.
    pub fn origin_of(&self, unit: &UnitExpr) -> Option<&Kind> {
        let [(Factor::Name(name), Exponent::ONE)] = unit.factors[..] else { return None };
        self.origin_of_name(name).filter(|_| unit.measure.is_point())
    }

    fn origin_of_name(&self, name: Name) -> Option<&Kind> {
        let measure = &self.meaning(name.unit).measure;
        if name.unit < self.first_own || !measure.is_point() || measure.has_offset() {
            return None;
        }
        self.kinds().iter().find(|kind| kind.is_point && self.comes_from(name, kind))
    }

    /// Whether a scale with `@offset 0` may also be read as its own steps, as in a rise of `5 K`.
    /// That holds for a scale from a true zero, and not for one from an origin that someone chose.
    pub fn may_be_steps(&self, name: Name) -> bool {
        let signature = &self.meaning(name.unit).measure.signature;
        name.unit < self.first_own
            || (self.origin_of_name(name).is_none()
                && self.points_line(signature).is_none_or(|line| self.has_true_zero(line)))
    }

    /// Whether the points that a `@dimension` line declares all lie on one scale. They do if its
    /// file ties another scale to their zero, as `°C` is tied to the kelvin's.
    pub(super) fn has_true_zero(&self, line: Id) -> bool {
        let (scope, signature) = (self.file_of(line).scope, &self.meaning(line).measure.signature);
        (0..self.definitions.len() as Id)
            .filter(|&id| self.names.entry(id).is_scale && self.file_of(id).scope <= scope)
            .filter(|&id| (id < self.first_own) == (line < self.first_own))
            .map(|id| &self.meaning(id).measure)
            .any(|scale| scale.has_offset() && scale.signature == *signature)
    }
}

/// The FNV-1a hash of a name, with the top bit set to keep it from the fixed keys. The macros write
/// it into types, so the two halves of a program must agree on it, whatever built them.
fn key_for(name: &str, is_builtin: bool) -> u64 {
    let bytes = name.bytes().chain([u8::from(is_builtin)]);
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    bytes.fold(0xcbf2_9ce4_8422_2325, mix) | 1 << 63
}
