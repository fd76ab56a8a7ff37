//! Prints the manual's tables of what the default run reaches. `make reach` runs it. With the name
//! of a family as its argument, it measures 300 cases of that alone.

use std::collections::BTreeSet;

use diskcover_tests::reach::Reach;
use diskcover_verify::{Campaign, Family, Variant};

fn main() {
    let named = |name: String| Family::named(&name).expect("the name of a family");
    let family = std::env::args().nth(1).map(named);
    let (one_sweep, general) = Variant::ALL.split_at(Variant::ONE_SWEEP.len());
    for variants in [one_sweep, general] {
        let mut reaches = Vec::new();
        print!("\n| the most that decide an answer |");
        for &variant in variants {
            print!(" {} |", variant.name());
            let mut campaign = Campaign::new(variant);
            if let Some(family) = family {
                campaign = campaign.families(vec![family]).cases(300);
            }
            reaches.push(Reach::of(variant, &campaign).largest);
        }
        println!("\n|---|{}", "---|".repeat(variants.len()));
        let quantities: BTreeSet<_> = reaches.iter().flat_map(|reach| reach.keys()).collect();
        for quantity in quantities {
            print!("| {} |", quantity.about());
            for reach in &reaches {
                let value = reach.get(quantity).map(usize::to_string);
                print!(" {} |", value.as_deref().unwrap_or("–"));
            }
            println!();
        }
    }
}
