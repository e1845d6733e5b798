//! What the generator of types needs to know of a definition file.

use super::{Constant, KindType, MAX_BASES, Shape};
use crate::base::error::{Error, ErrorKind, Quoted, Result};
use crate::files::Sources;
use crate::{DynUnit, Registry};
use std::path::{Path, PathBuf};

/// A definition file read at build time.
pub struct Loaded {
    /// Its units.
    pub registry: Registry,
    /// It and its imports as one string, for [`from_bundle`].
    pub bundle: String,
    /// It and its imports on disk.
    pub paths: Vec<PathBuf>,
    /// Whether one of them was reached through a symbolic link.
    pub has_link: bool,
}

/// Reads `path`, which is relative to `folder`.
pub fn load(folder: &Path, path: &Path) -> Result<Loaded> {
    let sources = Sources::read(folder, path)?;
    let (bundle, paths, has_link) = (sources.bundle(), sources.paths.clone(), sources.has_link);
    Ok(Loaded { registry: Registry::load(sources)?, bundle, paths, has_link })
}

/// The registry of files that [`load`] read.
pub fn from_bundle(bundle: &str) -> Result<Registry> {
    let damaged = || Error::new(ErrorKind::Definition, "the embedded definitions are damaged");
    Registry::load(Sources::from_bundle(bundle).ok_or_else(damaged)?)
}

/// The dimensions of a registry.
pub struct System {
    /// The base dimensions in their order, and then every other that has a name.
    pub dimensions: Vec<Dimension>,
    /// The kinds and points: the built-in ones for that registry, and for any other its own.
    pub kinds: Vec<KindType>,
    /// For each base dimension, its unit as a compound has it. A plain file may have none.
    pub base_symbols: Vec<Option<String>>,
    /// The typed constants.
    pub constants: Vec<Constant>,
    /// Whether the first bases are the built-in ones.
    pub imports_builtin: bool,
    /// The dimensions that have a level, each once, with the decibels in a factor of ten.
    pub levels: Vec<(Shape, u8)>,
}

/// A dimension with a name.
pub struct Dimension {
    /// The main name first.
    pub names: Vec<String>,
    /// Its exponents.
    pub shape: Shape,
    /// It in words.
    pub words: String,
    /// Whether it is gain.
    pub is_gain: bool,
    /// The unit that it prints in.
    pub unit: Option<DynUnit>,
}

/// The name of the dimension of plain numbers, where a file gives it none.
pub const PLAIN: &str = "Dimensionless";

/// The dimension of plain numbers, for a file that names only `others`.
fn plain_dimension(others: &[Dimension]) -> Result<Dimension> {
    if others.iter().flat_map(|other| &other.names).any(|name| name == PLAIN) {
        let message = format!(
            "`{PLAIN}` names another dimension, so the file must name that of plain numbers: `@dimension Ratio: 1`"
        );
        return Err(Error::new(ErrorKind::Definition, message));
    }
    let (names, words) = (vec![PLAIN.to_owned()], "dimensionless".to_owned());
    Ok(Dimension { names, shape: Shape::PLAIN, words, is_gain: false, unit: None })
}

impl System {
    /// Describes a registry, or says why it cannot have types.
    pub fn of(registry: &Registry) -> Result<Self> {
        let catalog = registry.catalog();
        let refuse = |message: String, line| {
            let error = Error::new(ErrorKind::Limit, message);
            match line {
                Some(id) => catalog.locate(error, id, catalog.definition(id).head.start),
                None => error,
            }
        };
        let limit = MAX_BASES - 1;
        if let Some(&line) = catalog.bases.get(limit + usize::from(catalog.has_gain())) {
            let first_signature = || {
                catalog
                    .definitions
                    .iter()
                    .position(|line| line.signature.is_some())
                    .map(|id| id as _)
            };
            let message = format!(
                "there are {} base dimensions, past the limit of {limit} for types",
                catalog.listed_bases()
            );
            return Err(refuse(message, line.or_else(first_signature)));
        }
        if catalog.bases.is_empty() {
            let error = Error::new(ErrorKind::Definition, "the file has no base dimension");
            return Err(
                error.with_help("add `@import builtin`, or a line such as `meter: [Length]`")
            );
        }
        let mut dimensions = Vec::new();
        for named in catalog.dimensions().named.iter().filter(|named| !named.names.is_empty()) {
            let shape =
                Shape::from_signature(&named.signature, named.is_point).ok_or_else(|| {
                    let message = format!(
                        "{} cannot be a type: exponents in types go from -12 to 12, in halves",
                        Quoted(&named.names[0])
                    );
                    refuse(message, named.unit)
                })?;
            let unit = catalog.usual_unit(&named.signature, named.is_point).ok();
            dimensions.push(Dimension {
                names: named.names.clone(),
                shape,
                words: catalog.words(&named.signature, named.is_point),
                is_gain: catalog.is_gain(&named.signature),
                unit: unit.map(|unit| DynUnit { registry: registry.clone(), unit }),
            });
        }
        if dimensions.iter().all(|dimension| dimension.shape != Shape::PLAIN) {
            dimensions.push(plain_dimension(&dimensions)?);
        }
        let symbol = |base| catalog.base_factor(base).map(|name| catalog.names.written(name));
        let base_symbols = (0..catalog.bases.len()).map(symbol).collect();
        let constants = super::constants::constants(registry);
        let mut levels = Vec::new();
        for measure in catalog.levels() {
            let level = Shape::from_signature(&measure.signature, false).zip(measure.level);
            levels.extend(level.filter(|level| !levels.contains(level)));
        }
        Ok(Self {
            dimensions,
            kinds: super::kinds::kind_types(registry)?,
            base_symbols,
            constants,
            imports_builtin: catalog.has_builtin,
            levels,
        })
    }

    /// Whether the built-in types can hold every quantity of this system.
    pub fn fits_builtin_types(&self) -> bool {
        let builtin = Registry::builtin();
        let has_type =
            |shape: Shape| !shape.is_point || super::dimension_name(&builtin, shape).is_some();
        // The macros can name the type of a literal such as `5 m_agl` only among a system's own types.
        self.imports_builtin
            && self.kinds.iter().all(|kind| !kind.has_origin_units)
            && self.base_symbols.len() == builtin.catalog().bases.len()
            && self.dimensions.iter().all(|dimension| has_type(dimension.shape))
    }
}
