//! Holding a solution to how far its reader may guess.

use super::explanation::{self, Explanation};
use super::solve::{Search, Solution};
use super::{Guessing, Reader};
use crate::base::error::Result;
use crate::guess::{Choice, Rank};

impl Search<'_> {
    /// Refuses a solution that guesses more than the reader may, and explains it if that is asked.
    pub(super) fn judge(
        &self,
        reader: Reader<'_>,
        choices: &[Choice<'_>],
        mut solution: Solution,
    ) -> Result<Solution> {
        let catalog = self.catalog;
        for (place, argument) in self.arguments.iter().enumerate() {
            let must_be_exact = match reader.guessing {
                Guessing::Freely => false,
                Guessing::Sparingly => {
                    solution.rank == Rank::Last
                        && explanation::exact_amount(catalog, argument).is_ok()
                }
                Guessing::Never => true,
            };
            let amount = &solution.amounts[place];
            let is_refused = must_be_exact && explanation::is_guess(catalog, argument, amount);
            if is_refused || reader.explains {
                let parts = self.parts(place, (choices, &solution.readings));
                let explanation = Explanation::new(catalog, argument, &parts, amount)?;
                if is_refused {
                    return Err(explanation.refusal(argument.original));
                }
                solution.explanations.push(explanation);
            }
        }
        Ok(solution)
    }
}
