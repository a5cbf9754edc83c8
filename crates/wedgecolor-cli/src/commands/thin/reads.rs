//! `thin` on BAM and SAM.

use anyhow::{Result, bail, ensure};
use wedgecolor::Pick;
use wedgecolor_table::{Alignments, Settings, Trait, quoted};

use super::Args;
use crate::progress;
use crate::summary::count;

impl Args {
    pub(super) fn thin_reads(&self, file: &Alignments, settings: &Settings) -> Result<()> {
        self.validate_for_reads(&file.name, settings)?;
        let traits = traits(&settings.by)?;
        file.probe_output(self.output.path())?;
        let coverage = file.coverage(&traits)?;
        let mut options = self.options().with_together(&coverage.reads);
        if self.prefer.is_some() {
            options = options.with_prefer(&coverage.qualities);
        }
        let depth = self.depth as usize;
        let kept = coverage
            .groups
            .thin_with(&coverage.stretches, depth, &options)?;
        let command = self.command(&settings.by);
        let kept = file.save_kept(self.output.path(), &coverage, &kept, &command)?;
        if coverage.reads.is_empty() && coverage.records > 0 {
            progress::warn(&format!(
                "no record of {} covers a base, so none is kept; align the reads first",
                file.name
            ));
        }
        let each = match &settings.by[..] {
            [] => String::new(),
            by => format!(" for each {}", by.join(" and ")),
        };
        progress::summary(&format!(
            "{}, {kept} kept {}; every base keeps {}{each}, or all that it had.",
            count(coverage.records, "record"),
            self.manner(),
            count(depth, "read")
        ));
        Ok(())
    }

    fn validate_for_reads(&self, name: &str, settings: &Settings) -> Result<()> {
        ensure!(
            self.pick != Some(Pick::Fewest),
            "{name} holds alignments, which are picked at random, since the fewest reads are a skewed sample; \
             leave out --pick, or pipe in `bedtools bamtobed -i FILE`"
        );
        ensure!(
            self.prefer
                .as_ref()
                .is_none_or(|field| is_one_of(field, &["mapq"])),
            "{name} holds alignments, where --prefer takes mapq only"
        );
        ensure!(
            self.together
                .as_ref()
                .is_none_or(|field| is_one_of(field, &["qname", "name"])),
            "{name} holds alignments, where the records of a read name go together; leave out --together"
        );
        let for_tables = [
            ("--format", settings.format.is_some()),
            ("--columns", !settings.columns.is_empty()),
            ("--ends", settings.ends.is_some()),
            ("--skip-invalid", settings.skip_invalid),
        ];
        match for_tables.iter().find(|(_, is_given)| *is_given) {
            Some((option, _)) => {
                bail!("{name} holds alignments, and {option} is for tables; leave it out")
            }
            None => Ok(()),
        }
    }

    /// What decides the sample, for the header. It names no file, so equal runs give equal bytes.
    fn command(&self, by: &[String]) -> String {
        let seed = self.seed.unwrap_or(0);
        let mut command = format!("wedgecolor thin --depth {} --seed {seed}", self.depth);
        if self.prefer.is_some() {
            command += " --prefer mapq";
        }
        if !by.is_empty() {
            command += &format!(" --by {}", by.join(","));
        }
        command
    }
}

fn traits(by: &[String]) -> Result<Vec<Trait>> {
    let mut traits = Vec::new();
    for name in by {
        match *name.as_bytes() {
            _ if is_one_of(name, &["strand"]) => traits.push(Trait::Strand),
            // References are always apart.
            _ if is_one_of(name, &["rname", "chrom"]) => {}
            [first, second] if first.is_ascii_alphabetic() && second.is_ascii_alphanumeric() => {
                traits.push(Trait::Tag([first, second]));
            }
            _ => bail!(
                "on alignments, --by takes strand or a tag such as RG, not {}",
                quoted(name)
            ),
        }
    }
    Ok(traits)
}

fn is_one_of(given: &str, names: &[&str]) -> bool {
    names.iter().any(|name| name.eq_ignore_ascii_case(given))
}
