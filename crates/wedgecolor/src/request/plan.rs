//! The one place where a request is tested, and becomes a kernel.

use super::table::{Kernel, table};
use super::{Request, valid_threshold};
use crate::error::{require, within};
use crate::online::{self, Preference, Recipe, Strategy};
use crate::{Error, Family, MAX_COLORS, Mismatch, Model, Property, Rule, quasi_online, strong};

/// What a [`Request`] comes to for a family, before any row is seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Plan {
    /// The model.
    pub model: Model,
    /// The most colors that will be used, unless they grow with the rows.
    pub colors: Option<u32>,
    /// The threshold that will hold, unless it grows with the rows.
    pub threshold: Option<usize>,
    pub(super) kernel: Kernel,
}

impl Plan {
    /// The kernel, if it answers row by row.
    pub(crate) fn online_kernel(&self) -> Option<online::Kernel> {
        match self.kernel {
            Kernel::Online(kernel) => Some(kernel),
            _ => None,
        }
    }

    /// The plan that keeps the same promise with an even load.
    fn balanced(self) -> Result<Self, Error> {
        let Some(colors) = self.colors else {
            return Err(Mismatch::BalanceWithoutColors.into());
        };
        let kernel = match (self.kernel, self.threshold) {
            (Kernel::QuasiOnline(quasi_online::Kernel::Intervals(kernel)), Some(threshold)) => {
                Kernel::Balanced {
                    kernel,
                    threshold,
                    colors,
                }
            }
            (Kernel::Online(online::Kernel::Planar { recipe, stop }), _) => {
                Kernel::Online(online::Kernel::Balanced {
                    colors,
                    recipe,
                    stop,
                })
            }
            (Kernel::Online(online::Kernel::Sorted { .. }), _) => {
                Kernel::Online(online::Kernel::BalancedSorted { colors })
            }
            (Kernel::Offline(_), _) => Kernel::Split { parts: colors },
            (kernel, _) => unreachable!("{kernel:?} is no kernel for intervals"),
        };
        Ok(Self { kernel, ..self })
    }
}

impl Request {
    /// Settles the request for `family`.
    ///
    /// # Errors
    ///
    /// Whatever [`color`](crate::color) would refuse about the request itself: a number out of
    /// range, options that do not go together, or a pair that cannot be guaranteed.
    pub fn plan(&self, family: Family) -> Result<Plan, Error> {
        let colors = self.colors.unwrap_or(2);
        within("colors", colors.into(), 2, MAX_COLORS.into())?;
        valid_threshold(self.threshold)?;
        let model = family.model_or_default(self.model)?;
        Mismatch::RuleInBatch.unless(self.rule.is_none() || !model.is_batch())?;
        Mismatch::LoadShape.unless(!self.balance || family == Family::Intervals)?;
        self.property.validate(self.threshold)?;
        let rule = self.rule.unwrap_or_default();
        if !matches!(self.property, Property::TwoColors | Property::Distinct(2)) {
            return self.plan_strong(family, model, rule);
        }
        // Waiting helps only points on a line, and only while they have 2 colors.
        if (family, model, rule) == (Family::LinePoints, Model::SemiOnline, Rule::Bounded) {
            let plan = self.plan_from_table(family, model)?;
            if plan.kernel == Kernel::Waiting {
                return Ok(plan);
            }
        }
        let plan = if model.is_batch() {
            self.plan_from_table(family, model)?
        } else {
            self.plan_online(family, model, rule)?
        };
        if self.balance {
            plan.balanced()
        } else {
            Ok(plan)
        }
    }

    fn plan_strong(&self, family: Family, model: Model, rule: Rule) -> Result<Plan, Error> {
        let (property, balance) = (self.property, self.balance);
        Mismatch::ConflictFreeOptions.unless(property != Property::ConflictFree || !balance)?;
        let (most, kernel) = match (property, family, model) {
            (Property::Distinct(distinct), Family::Intervals, Model::QuasiOnline)
            | (Property::Distinct(distinct), Family::Bottomless, _) => (
                Some(strong::most_colors(distinct)),
                strong::Kernel::FirstRows { distinct, balance },
            ),
            (Property::Distinct(distinct), Family::Intervals, Model::Offline) => {
                (Some(distinct), strong::Kernel::Whole { distinct, balance })
            }
            (Property::Distinct(distinct), Family::Intervals, _) if rule == Rule::Sorted => {
                Mismatch::BalanceDistinctStream.unless(!balance)?;
                strong::fits(property, distinct, self.colors)?;
                // That rule gives each point as many colors as it can have.
                let enough = self.with_colors(self.colors.unwrap_or(distinct));
                return enough.plan_online(family, model, rule);
            }
            (Property::ConflictFree, Family::Intervals, Model::Offline) => {
                (Some(3), strong::Kernel::Cover)
            }
            (Property::ConflictFree, ..) if model.is_batch() => (None, strong::Kernel::Peel),
            _ => {
                return Err(Error::Unguaranteed {
                    family,
                    model,
                    property,
                });
            }
        };
        Ok(Plan {
            model,
            colors: self.colors.or(most),
            threshold: Some(2),
            kernel: Kernel::Strong(kernel),
        })
    }

    fn plan_from_table(&self, family: Family, model: Model) -> Result<Plan, Error> {
        let (available, kernels) = table(family, model);
        let colors = self.colors.unwrap_or(MAX_COLORS);
        let threshold =
            self.threshold
                .unwrap_or(if self.colors.is_some() { usize::MAX } else { 2 });
        let mut fitting = available
            .iter()
            .zip(kernels)
            .filter(|(g, _)| g.colors <= colors && g.threshold <= threshold);
        // Given colors, take the lowest threshold; else take the fewest colors.
        let best = if self.colors.is_some() {
            fitting.next()
        } else {
            fitting.next_back()
        };
        let (guarantee, &kernel) = best.ok_or(Error::NoGuarantee {
            family,
            model,
            colors,
            threshold,
            available,
        })?;
        Ok(Plan {
            model,
            colors: self.colors.or(Some(guarantee.colors)),
            threshold: Some(guarantee.threshold),
            kernel,
        })
    }

    fn plan_online(&self, family: Family, model: Model, rule: Rule) -> Result<Plan, Error> {
        let neither = self.colors.is_none() && self.threshold.is_none();
        Mismatch::GrowWithNumbers.unless(rule != Rule::Grow || neither)?;
        Mismatch::SortedShape.unless(rule != Rule::Sorted || family == Family::Intervals)?;
        require(
            rule != Rule::Runs || family == Family::Intervals,
            "the rule runs is for intervals only; use the rule bounded",
        )?;
        let planar = |recipe, stop| online::Kernel::Planar { recipe, stop };
        let chains = |preference| Recipe::Bounded(Strategy::Chains(preference));
        // Each arm names its rules, so that a new one does not compile until it has an arm.
        let (colors, threshold, kernel) = match (rule, family, self.colors) {
            (Rule::Sorted, _, colors) => {
                let colors = colors.unwrap_or(2);
                (Some(colors), Some(2), online::Kernel::Sorted { colors })
            }
            (Rule::Runs, _, colors) => {
                let colors = colors.unwrap_or(3);
                let kernel = planar(Recipe::Runs { colors }, self.threshold);
                (Some(colors), self.threshold, kernel)
            }
            (
                Rule::Bounded | Rule::Greedy | Rule::Grow,
                Family::LinePoints,
                colors @ (None | Some(3..)),
            ) => {
                let colors = colors.unwrap_or(3);
                (Some(colors), Some(2), online::Kernel::Neighbors { colors })
            }
            (Rule::Grow, ..) => (None, None, planar(chains(Preference::Grow), None)),
            // With the colors fixed, a threshold is a reason to stop.
            (Rule::Bounded | Rule::Greedy, _, Some(colors)) => {
                let recipe = match (rule, colors) {
                    (Rule::Greedy, _) => Recipe::GreedyWithin { colors },
                    (_, ..=3) => Recipe::Bounded(Strategy::Figures(colors)),
                    _ => chains(Preference::Colors(colors)),
                };
                (Some(colors), self.threshold, planar(recipe, self.threshold))
            }
            (Rule::Bounded | Rule::Greedy, _, None) => {
                let threshold = self.threshold.unwrap_or(2);
                let recipe = match rule {
                    Rule::Greedy => Recipe::GreedyBelow { threshold },
                    _ => chains(Preference::Threshold(threshold)),
                };
                (None, Some(threshold), planar(recipe, None))
            }
        };
        Ok(Plan {
            model,
            colors,
            threshold,
            kernel: Kernel::Online(kernel),
        })
    }
}
