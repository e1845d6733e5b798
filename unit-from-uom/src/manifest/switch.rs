//! Puts `units` in uom's place in a `Cargo.toml`, or beside it while some code still needs uom.

use super::{Dependency, Manifest, table};
use crate::edits::{Edit, delete_tidily, line_end, line_start, whole_lines};
use crate::notes::{Advice, Note};
use std::ops::Range;
use std::path::{Component, Path, PathBuf};
use toml_edit::{Array, Item, Key, Value};

/// Where cargo is to get `units`.
pub enum Origin {
    /// The URL of its repository.
    Git(String),
    /// The folder of the crate `units`, absolute or from the project's folder.
    Path(PathBuf),
}

/// What a manifest has to provide after the rewrite.
#[derive(Clone, Copy, Default)]
pub struct Needs {
    pub uom: bool,
    /// Whether any member of its workspace needs uom.
    pub shared_uom: bool,
    pub units: bool,
    /// Whether a workspace in the project lists `units` for its members.
    pub can_inherit: bool,
}

type Fields = Vec<(&'static str, Value)>;

impl Manifest {
    /// Whether it is a workspace that lists uom for its members.
    pub fn shares_uom(&self) -> bool {
        self.dependencies.iter().any(|listed| listed.package == "uom" && listed.is_shared())
    }

    pub fn switch(&self, needs: Needs, origin: Option<&Origin>) -> (Vec<Edit>, Vec<Note>) {
        let (mut edits, mut notes) = (Vec::new(), Vec::new());
        for uom in self.dependencies.iter().filter(|listed| listed.package == "uom") {
            let entry = table(&self.document, &uom.table).and_then(|t| t.get_key_value(&uom.key));
            let Some((key, item)) = entry else { continue };
            let mut neighbours = self.dependencies.iter().filter(|other| other.table == uom.table);
            let has_units = neighbours.any(|other| other.key == "units");
            let inherits = item.get("workspace").is_some() && needs.can_inherit;
            let note = |advice| Note::new(self.file, key.span().unwrap_or_default().start, advice);

            let fields = match self.origin_field(origin) {
                _ if has_units => Vec::new(),
                None => {
                    notes.push(note(Advice::NoOrigin));
                    continue;
                }
                Some(_) if inherits => self.fields(("workspace", true.into()), item),
                Some(origin) => self.fields(origin, item),
            };
            let keeps_uom = if uom.is_shared() { needs.shared_uom } else { needs.uom };
            if keeps_uom {
                notes.push(note(Advice::UomStays));
            }
            edits.extend(self.switch_entry(uom, (key, item), &fields, keeps_uom));
            if !uom.is_shared() && uom.table.last().is_some_and(|name| name == "dependencies") {
                edits.extend(self.switch_features(&uom.key, item, keeps_uom));
            }
        }

        // A package that had its quantities from another of the project calls `unit!` itself.
        if needs.units && !self.depends_on("uom") && !self.depends_on("units") {
            let inherited = needs.can_inherit.then(|| ("workspace", true.into()));
            match self.origin_field(origin) {
                Some(origin) => edits.push(self.add_dependency(vec![inherited.unwrap_or(origin)])),
                None => notes.push(Note::new(self.file, 0, Advice::NoOrigin)),
            }
        }
        (edits, notes)
    }

    fn origin_field(&self, origin: Option<&Origin>) -> Option<(&'static str, Value)> {
        Some(match origin? {
            Origin::Git(url) => ("git", url.into()),
            Origin::Path(path) => {
                let back: PathBuf =
                    self.folder.components().map(|_| Component::ParentDir).collect();
                ("path", back.join(path).to_string_lossy().as_ref().into())
            }
        })
    }

    /// The entry for `units` that gives what uom's entry gave.
    fn fields(&self, origin: (&'static str, Value), uom: &Item) -> Fields {
        let flag = |name: &str| uom.get(name).and_then(Item::as_bool);
        let listed = uom.get("features").and_then(Item::as_array).into_iter().flatten();
        let mut features: Vec<_> = listed.filter_map(|name| our_feature(name.as_str()?)).collect();
        // uom's quantities always have num-traits' `Zero`, which such a package may rely on.
        if self.depends_on("num-traits") || self.depends_on("num") {
            features.push("num-traits");
        }
        features.sort_unstable();
        features.dedup();

        let mut fields = vec![origin];
        if flag("default-features").or(flag("default_features")) == Some(false) {
            fields.push(("default-features", false.into()));
        }
        if !features.is_empty() {
            fields.push(("features", Array::from_iter(features).into()));
        }
        fields.extend(flag("optional").map(|is_optional| ("optional", is_optional.into())));
        fields
    }

    /// Writes the entry for `units`, if it has fields, in the form that uom's has.
    fn switch_entry(
        &self,
        uom: &Dependency,
        (key, item): (&Key, &Item),
        fields: &Fields,
        keeps_uom: bool,
    ) -> Vec<Edit> {
        let text = self.document.raw();
        let mut old = match item.as_table() {
            Some(table) => {
                let values = table.iter().filter_map(|(name, _)| table.get_key_value(name));
                let ranges = values.filter_map(|(key, item)| entry_range(key, item));
                ranges.map(|range| line_start(text, range.start)..range.end).collect()
            }
            None => Vec::from_iter(entry_range(key, item)),
        };
        let header = item.as_table().filter(|table| !table.is_dotted()).and_then(|t| t.span());
        let new = match &header {
            Some(header) => {
                old.insert(0, header.start..line_end(text, header.start));
                let keys: Vec<_> = uom.table.iter().map(|key| Key::new(key).to_string()).collect();
                format!("[{}.units]\n{}", keys.join("."), written(fields).join("\n"))
            }
            None => inline(fields),
        };

        let mut old = old.into_iter();
        let Some(first) = old.next() else { return Vec::new() };
        let gap = if header.is_some() { "\n\n" } else { "\n" };
        let mut edits = match (fields.is_empty(), keeps_uom) {
            (true, true) => return Vec::new(),
            (false, true) => return vec![Edit::insert(first.start, new + gap)],
            (true, false) => vec![delete_tidily(text, first)],
            (false, false) => vec![Edit::replace(first, new)],
        };
        edits.extend(old.map(|range| delete_tidily(text, range)));
        edits
    }

    fn add_dependency(&self, fields: Fields) -> Edit {
        let text = self.document.raw();
        let table = self.document.get("dependencies").and_then(Item::as_table);
        match table.filter(|table| !table.is_implicit()).and_then(|table| table.span()) {
            Some(header) => {
                Edit::insert(line_end(text, header.start), format!("\n{}", inline(&fields)))
            }
            None => Edit::insert(text.len(), format!("\n[dependencies]\n{}\n", inline(&fields))),
        }
    }

    /// Makes each of the package's features do for `units` what it did for uom.
    fn switch_features(&self, uom: &str, entry: &Item, keeps_uom: bool) -> Vec<Edit> {
        let text = self.document.raw();
        let features = self.document.get("features").and_then(Item::as_table);
        let lists = features.into_iter().flatten().filter_map(|(_, list)| list.as_array());
        let (mut edits, mut is_named) = (Vec::new(), false);
        for list in lists {
            for value in list {
                let (Some(old), Some(range)) = (value.as_str(), value.span()) else { continue };
                is_named |= old.strip_prefix("dep:") == Some(uom);
                let Some(new) = switched(old, uom) else { continue };
                let is_listed = |new: &String| list.iter().any(|other| other.as_str() == Some(new));
                match new.filter(|new| !is_listed(new)).map(Value::from) {
                    Some(new) if keeps_uom => {
                        edits.push(Edit::insert(range.end, format!(", {new}")))
                    }
                    Some(new) => edits.push(Edit::replace(range, new.to_string())),
                    None if keeps_uom => {}
                    None => edits.push(delete_from_list(text, range)),
                }
            }
        }

        // An optional dependency is a feature too, which `cfg` and the package's users may name.
        if entry.get("optional").and_then(Item::as_bool) == Some(true) && !is_named {
            let kept = if keeps_uom { format!("\"dep:{uom}\", ") } else { String::new() };
            let line = format!("{uom} = [{kept}\"dep:units\"]\n");
            edits.push(match features.and_then(|table| table.span()) {
                Some(header) => {
                    Edit::insert(whole_lines(text, &(header.start..header.start)).end, line)
                }
                None => Edit::insert(text.len(), format!("\n[features]\n{line}")),
            });
        }
        edits
    }
}

/// For a feature's mention of uom, what stands for it, which may be nothing.
fn switched(mention: &str, uom: &str) -> Option<Option<String>> {
    if mention.strip_prefix("dep:") == Some(uom) {
        return Some(Some("dep:units".to_owned()));
    }
    let (dependency, feature) = mention.split_once('/')?;
    let weak = dependency.strip_prefix(uom).filter(|rest| ["", "?"].contains(rest))?;
    Some(our_feature(feature).map(|feature| format!("units{weak}/{feature}")))
}

/// uom's other features choose types of number, which `units` always has.
fn our_feature(theirs: &str) -> Option<&'static str> {
    match theirs {
        "serde" | "use_serde" => Some("serde"),
        "std" => Some("std"),
        _ => None,
    }
}

fn entry_range(key: &Key, item: &Item) -> Option<Range<usize>> {
    Some(key.span()?.start..item.span()?.end)
}

fn delete_from_list(text: &str, range: Range<usize>) -> Edit {
    let comma = text[range.end..].trim_start().strip_prefix(',');
    delete_tidily(text, range.start..comma.map_or(range.end, |after| text.len() - after.len()))
}

fn written(fields: &Fields) -> Vec<String> {
    fields.iter().map(|(name, value)| format!("{name} = {value}")).collect()
}

fn inline(fields: &Fields) -> String {
    format!("units = {{ {} }}", written(fields).join(", "))
}

impl Origin {
    /// The crate `units` in `folder`, which is that crate's own or a clone of its repository.
    pub fn in_folder(folder: &Path, project: &Path) -> Result<Self, String> {
        let inner = folder.join("units");
        let folder = if inner.join("Cargo.toml").is_file() { &inner } else { folder };
        if !folder.join("Cargo.toml").is_file() {
            return Err(format!(
                "{} is not a clone of units: it has no Cargo.toml",
                folder.display()
            ));
        }
        if folder.is_absolute() {
            return Ok(Self::Path(folder.to_owned()));
        }
        let full = |path: &Path| {
            path.canonicalize().map_err(|error| format!("cannot find {}: {error}", path.display()))
        };
        let (folder, project) = (full(folder)?, full(project)?);
        let mut around = project.ancestors().enumerate();
        let shared = around.find_map(|(up, above)| Some((up, folder.strip_prefix(above).ok()?)));
        Ok(Self::Path(match shared {
            Some((up, down)) => PathBuf::from_iter(vec![Component::ParentDir; up]).join(down),
            None => folder.clone(),
        }))
    }
}
