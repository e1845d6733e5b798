//! The whole rewrite of a project, worked out before any file is written.

use crate::edits::{Edit, Edits, line_at};
use crate::files::File;
use crate::manifest::{Needs, Origin};
use crate::notes::{Advice, Note};
use crate::project::Project;
use crate::source::Source;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// What the rewrite would change, and what it leaves to a person.
pub struct Plan {
    /// The files that change, in the order of their paths.
    pub changes: Vec<Change>,
    /// In the order of their files and lines.
    pub remarks: Vec<Remark>,
}

/// A file before and after.
pub struct Change {
    /// Its path from the project's folder.
    pub path: PathBuf,
    pub old: String,
    pub new: String,
}

/// Something for a person to do or to check.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Remark {
    pub path: PathBuf,
    /// Its line before the changes.
    pub old_line: usize,
    /// Its line after them.
    pub new_line: usize,
    /// Whether something has to be written, and not only checked.
    pub is_work: bool,
    pub text: String,
}

impl Plan {
    /// Reads the project in `root`, and writes nothing.
    pub fn new(root: &Path, origin: Option<&Origin>) -> Result<Self, String> {
        let mut notes = Vec::new();
        let project = Project::read(root, &mut notes)?;
        if project.manifests.iter().any(|manifest| manifest.name == "units") {
            let advice = "rename it first, since its name would clash with the new dependency";
            return Err(format!("the project has a package called `units`: {advice}"));
        }
        let mut edits = crate::rewrite::rewrite(&project, &mut notes);
        switch_manifests(&project, origin, &mut edits, &mut notes);

        let mut plan = Self { changes: Vec::new(), remarks: Vec::new() };
        for (index, (file, edits)) in project.files.iter().zip(edits).enumerate() {
            let mut notes: Vec<_> = notes.iter().filter(|note| note.file == index).collect();
            let mentions = mentions(&project, index, &edits, &notes);
            notes.extend(&mentions);

            let edits = Edits::new(edits, &file.text);
            plan.remarks.extend(notes.into_iter().map(|note| Remark {
                path: file.path.clone(),
                old_line: line_at(&file.text, note.offset),
                new_line: edits.line_after(&file.text, note.offset),
                is_work: note.advice.is_work(),
                text: note.advice.to_string(),
            }));
            let new = edited(file, &edits)?;
            if new != file.text {
                plan.changes.push(Change { path: file.path.clone(), old: file.text.clone(), new });
            }
        }
        plan.remarks.sort();
        plan.remarks.dedup();
        Ok(plan)
    }
}

fn switch_manifests(
    project: &Project,
    origin: Option<&Origin>,
    edits: &mut [Vec<Edit>],
    notes: &mut Vec<Note>,
) {
    let needs_uom = |note: &&Note| match note.advice {
        Advice::Unreadable(_) => project.files[note.file].text.contains("uom"),
        _ => note.advice.needs_uom(),
    };
    let with_uom = notes.iter().filter(needs_uom).map(|note| project.package_of(note.file));
    let with_uom: BTreeSet<_> = with_uom.collect();
    let names_units = |file: &usize| edits[*file].iter().any(|edit| edit.text.contains("units"));
    let with_units = (0..edits.len()).filter(names_units).map(|file| project.package_of(file));
    let with_units: BTreeSet<_> = with_units.collect();

    for (index, manifest) in project.manifests.iter().enumerate() {
        let mut workspaces = project.manifests.iter().filter(|other| other.shares_uom());
        let needs = Needs {
            uom: with_uom.contains(&index),
            shared_uom: !with_uom.is_empty(),
            units: with_units.contains(&index),
            can_inherit: workspaces.any(|workspace| manifest.folder.starts_with(&workspace.folder)),
        };
        let (its_edits, its_notes) = manifest.switch(needs, origin);
        edits[manifest.file].extend(its_edits);
        notes.extend(its_notes);
    }
}

/// The paths into uom that no rule has seen, such as those in strings and in links.
fn mentions(project: &Project, index: usize, edits: &[Edit], notes: &[&Note]) -> Vec<Note> {
    let file = &project.files[index];
    let is_unread = notes.iter().any(|note| matches!(note.advice, Advice::Unreadable(_)));
    // While the file has code that needs uom, it has its imports too.
    let has_uom = notes.iter().any(|note| note.advice.needs_uom());
    if is_unread || has_uom || !(file.is_rust() || project.is_documentation(file)) {
        return Vec::new();
    }
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let offsets = file.text.match_indices("uom::").map(|(offset, _)| offset);
    let offsets = offsets.filter(|&offset| !file.text[..offset].ends_with(is_word));
    let offsets = offsets.filter(|offset| !edits.iter().any(|edit| edit.range.contains(offset)));
    offsets.map(|offset| Note::new(index, offset, Advice::Mention)).collect()
}

/// The new text of a file. A fault in a rule must not cost anyone their code, so it is read again.
fn edited(file: &File, edits: &Edits) -> Result<String, String> {
    let fault = |what: String| {
        let path = file.path.display();
        format!("nothing was changed, because of a fault in this program: in {path}, {what}")
    };
    let overlap =
        |offset| fault(format!("two edits overlap on line {}", line_at(&file.text, offset)));
    let new = edits.apply(&file.text).map_err(overlap)?;
    let error = match new == file.text {
        false if file.is_rust() => Source::of_file(0, &new).err().map(|error| error.to_string()),
        false if file.is_manifest() => {
            toml_edit::Document::parse(&*new).err().map(|e| e.to_string())
        }
        _ => None,
    };
    error.map_or(Ok(new), |error| Err(fault(format!("the result would not parse: {error}"))))
}
