//! Paths in code: those to quantities move to `units`, and any other into uom gets a note.

use super::{Rewriter, Usage};
use crate::notes::Advice;
use crate::scopes::paths::Written;
use crate::scopes::{Meaning, Target};
use crate::source::fragments::PLACEHOLDER;
use crate::uom::{self, Float, Part, renames};
use syn::{AngleBracketedGenericArguments, GenericArgument};

/// A unit of uom's that `units` has too, at the place where code names it.
pub struct Unit {
    pub path: Written,
    pub theirs: &'static uom::Unit,
    pub ours: String,
    is_silent: bool,
}

/// The first item of uom on a path, with the index of its segment.
pub fn first_item(steps: &[Meaning]) -> Option<(usize, Part)> {
    let mut parts = steps.iter().enumerate().filter_map(|(at, step)| Some((at, step.part()?)));
    parts.find(|(_, part)| !part.is_module())
}

/// The float, if this segment is uom's `f64` or `f32` under that very name. Under another name it
/// comes from an import, which the rewrite points at `units`.
pub fn floats_at(path: &Written, steps: &[Meaning], index: usize) -> Option<Float> {
    let float = Float::named(&path.segments.get(index)?.to_string())?;
    (steps.get(index)?.part() == Some(Part::Floats(float))).then_some(float)
}

/// What to do about an item of uom that the rewrite leaves.
pub fn advice(meaning: &Meaning) -> Advice {
    let path = meaning.outside();
    let name = path.last().map_or("", String::as_str);
    match (meaning.part(), name) {
        (Some(Part::Unit(quantity, unit)), _) => match ours(quantity, unit) {
            Some((ours, _)) => Advice::UnitAsType(ours),
            None => Advice::MissingUnit(unit.name.to_owned()),
        },
        (Some(Part::OtherNumber), _) => Advice::OtherNumber,
        (_, "Quantity" | "Dimension" | "Units" | "Unit" | "Conversion" | "SI" | "ISQ") => {
            Advice::Generic
        }
        (_, uom::EITHER_UNIT) => Advice::EitherUnit,
        (_, "Abbreviation" | "Description") => Advice::Description,
        (_, "unit" | "quantity" | "system") => Advice::Macro(name.to_owned()),
        _ => Advice::NoCounterpart(path.join("::")),
    }
}

/// Our text for a unit, and whether uom's name would have compiled with another size.
fn ours(quantity: &uom::Quantity, unit: &uom::Unit) -> Option<(String, bool)> {
    let (text, rules) = renames::renamed(quantity.name, unit.name);
    renames::is_built_in(&text).then(|| (text, rules.iter().any(|rule| rule.is_silent)))
}

impl Usage {
    pub(super) fn take(&mut self, meaning: &Meaning) {
        for (import, name) in &meaning.trail {
            self.taken.entry(*import).or_default().insert(name.clone());
        }
    }

    pub(super) fn leave(&mut self, meaning: &Meaning) {
        self.take(meaning);
        self.left.extend(meaning.trail.iter().map(|(import, _)| import));
    }

    pub(super) fn free(&mut self, meaning: &Meaning) {
        self.freed.extend(meaning.trail.iter().map(|(import, _)| import));
    }
}

impl Rewriter<'_> {
    pub(super) fn meaning(&self, path: &Written) -> Option<Meaning> {
        self.context.scopes.meaning(self.context.index, path)
    }

    pub(super) fn part(&self, path: &Written) -> Option<Part> {
        self.meaning(path)?.part()
    }

    /// Deals with a path that stays in the code.
    pub(super) fn refer(&mut self, path: &Written) {
        let steps = self.context.scopes.steps(self.context.index, path);
        let Some((index, part)) = first_item(&steps) else {
            return steps.last().into_iter().for_each(|last| self.usage.take(last));
        };
        let meaning = &steps[index];
        let floats = index.checked_sub(1).and_then(|before| floats_at(path, &steps, before));
        match (part, floats) {
            (Part::Quantity(..), Some(float)) => {
                self.usage.free(meaning);
                let module = float.module(self.context.units(path.start()));
                self.replace(path.through(index - 1), module);
            }
            (Part::Quantity(..), None) => self.usage.take(meaning),
            // An alias is dealt with where it is declared.
            _ if meaning.is_alias => self.usage.take(meaning),
            // Rust reads `f64::MAX` as the primitive's even where a module `f64` is in scope.
            (_, Some(_)) if index == 1 => {}
            _ => self.leave(path, advice(meaning)),
        }
    }

    /// Leaves a path into uom as it is, with the imports that it needs.
    pub(super) fn leave(&mut self, path: &Written, advice: Advice) {
        if let Some(meaning) = self.context.scopes.steps(self.context.index, path).last() {
            self.usage.leave(meaning);
        }
        self.note(path.start(), advice);
    }

    /// Records that an edit takes this path out of the code.
    pub(super) fn free(&mut self, path: &Written) {
        if let Some(meaning) = self.meaning(path) {
            self.usage.free(&meaning);
        }
    }

    /// uom's trait `Zero` is used without being named, by the calls of its methods.
    pub(super) fn zero_trait(&self, offset: usize) -> Option<Meaning> {
        let scopes = self.context.scopes;
        let meaning = scopes.in_scope(scopes.at((self.context.index, offset)), "Zero")?;
        matches!(meaning.target, Target::Outside(_)).then_some(meaning)
    }

    pub(super) fn unit(&self, path: Written) -> Option<Unit> {
        let Part::Unit(quantity, theirs) = self.part(&path)? else { return None };
        let (ours, is_silent) = ours(quantity, theirs)?;
        Some(Unit { path, theirs, ours, is_silent })
    }

    /// The unit in a `::<U>`. A type there that looks like a unit but leads to none gets a note.
    pub(super) fn unit_argument(
        &mut self,
        arguments: &AngleBracketedGenericArguments,
    ) -> Option<Unit> {
        let path = only_type(arguments).and_then(Written::of_type)?;
        let name = path.last().replace(PLACEHOLDER, "$");
        let is_primitive = ["bool", "char", "str", "usize", "isize"].contains(&name.as_str())
            || name.trim_start_matches(['f', 'i', 'u']).parse::<u8>().is_ok();
        if self.part(&path).is_none() && !name.starts_with(char::is_uppercase) && !is_primitive {
            self.note(path.start(), Advice::UnknownUnit(name));
        }
        self.unit(path)
    }

    /// The call of `unit!` that takes the place of a unit's path.
    pub(super) fn unit_call(&mut self, unit: Unit) -> String {
        self.free(&unit.path);
        let call = format!("unit!({})", unit.ours);
        if unit.is_silent {
            let advice = Advice::Survey { theirs: unit.theirs.name.to_owned(), ours: unit.ours };
            self.note(unit.path.start(), advice);
        }
        call
    }
}

pub fn only_type(arguments: &AngleBracketedGenericArguments) -> Option<&syn::Type> {
    match arguments.args.first() {
        Some(GenericArgument::Type(ty)) if arguments.args.len() == 1 => Some(ty),
        _ => None,
    }
}
