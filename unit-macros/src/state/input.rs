//! The struct that a state is derived for.

use syn::{
    Attribute, Data, DeriveInput, Error, Field, Fields, GenericParam, Generics, Ident, Path,
    Result, Visibility, parse_quote,
};

pub(super) struct Input {
    /// The path of `units`.
    pub units: Path,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    /// The type parameter, if the state is generic in its number.
    pub number: Option<Ident>,
    pub fields: Vec<Field>,
}

impl Input {
    pub fn read(item: DeriveInput) -> Result<Self> {
        let fields: Vec<Field> = match item.data {
            Data::Struct(syn::DataStruct { fields: Fields::Named(fields), .. }) => {
                fields.named.into_iter().collect()
            }
            _ => Vec::new(),
        };
        if fields.is_empty() {
            let message = "a state is a struct with named fields, which name the rows and columns of its matrices";
            return Err(Error::new(item.ident.span(), message));
        }
        Ok(Self {
            units: crate_path(&item.attrs)?,
            visibility: item.vis,
            name: item.ident,
            number: number_parameter(&item.generics)?,
            generics: item.generics,
            fields,
        })
    }
}

fn number_parameter(generics: &Generics) -> Result<Option<Ident>> {
    let mut number = None;
    for parameter in &generics.params {
        match parameter {
            GenericParam::Type(parameter) if number.is_none() => {
                number = Some(parameter.ident.clone());
            }
            _ => {
                let message =
                    "a state can be generic only in its number, as in `struct Track<T = f64>`";
                return Err(Error::new_spanned(parameter, message));
            }
        }
    }
    Ok(number)
}

/// Reads `#[state(crate = path)]`.
fn crate_path(attributes: &[Attribute]) -> Result<Path> {
    let mut path = parse_quote!(::units);
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("state")) {
        attribute.parse_nested_meta(|option| {
            if !option.path.is_ident("crate") {
                return Err(
                    option.error("the only option is `crate`, as in `#[state(crate = my_units)]`")
                );
            }
            path = option.value()?.parse()?;
            Ok(())
        })?;
    }
    Ok(path)
}
