//! Rewrites the code, and then the imports, since the code shows which of them are still needed.

mod associated;
mod imports;
mod methods;
mod references;
mod types;
mod unit_macro;
mod use_item;
mod value;
mod walk;

use crate::edits::Edit;
use crate::infer::{self, Declarations, Receiver};
use crate::notes::{Advice, Note};
use crate::project::Project;
use crate::scopes::{BindingId, Scopes};
use crate::source::Source;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// The edits of each file, with offsets in that file.
pub fn rewrite(project: &Project, notes: &mut Vec<Note>) -> Vec<Vec<Edit>> {
    let scopes = Scopes::new(project);
    let declarations = Declarations::new(project, &scopes);
    let mut usage = Usage::default();
    let mut outputs: Vec<Output> = project.sources.iter().map(|_| Output::default()).collect();

    let is_in_reach = |(_, source): &(usize, &Source)| {
        let has_uom = project.manifests.iter().any(|manifest| manifest.depends_on("uom"));
        has_uom
            && (project.meets_uom(project.package_of(source.file)) || source.code.contains("uom"))
    };
    let sources: Vec<_> = project.sources.iter().enumerate().filter(is_in_reach).collect();
    let context = |index: usize| {
        let source = &project.sources[index];
        let manifest = &project.manifests[project.package_of(source.file)];
        let is_edition_2015 = manifest.is_edition_2015 && !source.is_example;
        Context { scopes: &scopes, index, source, is_edition_2015 }
    };

    for &(index, source) in &sources {
        source.visit(&mut Rewriter {
            context: context(index),
            declarations: &declarations,
            receivers: infer::receivers((index, source), &scopes, &declarations),
            settled: infer::settled(source),
            lent: infer::lent(source, &declarations),
            is_const: false,
            is_template: false,
            usage: &mut usage,
            output: &mut outputs[index],
        });
    }
    let imports: Vec<_> = sources.iter().map(|&(_, source)| imports::find(source)).collect();
    for (&(index, _), found) in sources.iter().zip(&imports) {
        imports::record(context(index), found, &mut usage, &mut outputs[index]);
    }
    let with_uom = project.sources.iter().zip(&outputs).filter(|(_, output)| output.needs_uom());
    let with_uom: BTreeSet<_> =
        with_uom.map(|(source, _)| project.package_of(source.file)).collect();
    for (&(index, source), found) in sources.iter().zip(&imports) {
        let keeps_uom = with_uom.contains(&project.package_of(source.file));
        imports::rewrite(context(index), found, &usage, &mut outputs[index]);
        imports::rewrite_extern_crates(context(index), found, keeps_uom, &mut outputs[index]);
    }

    let mut edits: Vec<Vec<Edit>> = project.files.iter().map(|_| Vec::new()).collect();
    for (&Source { file, start, .. }, output) in project.sources.iter().zip(outputs) {
        for Edit { range, text } in output.edits {
            edits[file].push(Edit::replace(start + range.start..start + range.end, text));
        }
        for (offset, advice) in output.notes {
            notes.push(Note::new(file, start + offset, advice));
        }
    }
    edits
}

/// One source, and the means to look up its names.
#[derive(Clone, Copy)]
struct Context<'a> {
    scopes: &'a Scopes,
    index: usize,
    source: &'a Source,
    is_edition_2015: bool,
}

impl Context<'_> {
    /// How to write our crate at an offset. Many a project has a module `units` of its own.
    fn units(self, offset: usize) -> &'static str {
        let own = self.scopes.in_scope(self.scopes.at((self.index, offset)), "units");
        if own.is_some() || self.is_edition_2015 { "::units" } else { "units" }
    }
}

/// What has become of the paths that led through each import.
#[derive(Default)]
struct Usage {
    /// The names that code still takes through an import.
    taken: BTreeMap<BindingId, BTreeSet<String>>,
    /// The imports on the way from code that stays with uom.
    left: BTreeSet<BindingId>,
    /// The imports on the way from a path that the rewrite took out.
    freed: BTreeSet<BindingId>,
}

/// What is to happen to one source.
#[derive(Default)]
struct Output {
    edits: Vec<Edit>,
    notes: Vec<(usize, Advice)>,
    unit_calls: Vec<unit_macro::Call>,
    /// The code that is compiled only under a `cfg` or as a test.
    conditional: Vec<Range<usize>>,
}

impl Output {
    fn needs_uom(&self) -> bool {
        self.notes.iter().any(|(_, advice)| advice.needs_uom())
    }
}

/// Rewrites the expressions and the types of one source.
struct Rewriter<'a> {
    context: Context<'a>,
    declarations: &'a Declarations,
    receivers: BTreeMap<usize, Receiver>,
    settled: BTreeSet<usize>,
    /// The fields that may be changed though they seem only to be read.
    lent: BTreeSet<usize>,
    is_const: bool,
    is_template: bool,
    usage: &'a mut Usage,
    output: &'a mut Output,
}

impl Rewriter<'_> {
    fn replace(&mut self, range: Range<usize>, text: impl Into<String>) {
        self.output.edits.push(Edit::replace(range, text));
    }

    fn insert(&mut self, offset: usize, text: impl Into<String>) {
        self.replace(offset..offset, text);
    }

    /// Makes an edit whose text calls `unit!`, which may need an import.
    fn replace_with_unit(&mut self, range: Range<usize>, text: String) {
        let call =
            unit_macro::Call { edit: self.output.edits.len(), is_template: self.is_template };
        self.output.unit_calls.push(call);
        self.replace(range, text);
    }

    fn note(&mut self, offset: usize, advice: Advice) {
        self.output.notes.push((offset, advice));
    }
}
