//! Times vary, so these tests hold `bench` only to what no load on the machine can change.

use crate::common::{BINARY, Folder, run};

#[test]
fn every_family_is_timed_on_doubling_sizes_in_every_variant() {
    for variant in diskcover_verify::Variant::ALL
        .iter()
        .map(|variant| variant.name())
    {
        let folder = Folder::with(&[]);
        let flags = "--json --min-size 20 --max-size 50 --until 600 --timeout 600 --plot p.svg";
        let report = folder
            .run(
                &format!("bench --variant {variant} {flags} -- '{BINARY}' solve - --json"),
                "",
            )
            .gives(0, "")
            .json();
        let families = report["families"].as_array().unwrap();
        assert!(families.len() >= 3);
        for family in families {
            let runs = family["runs"].as_array().unwrap();
            assert_eq!(
                runs.iter()
                    .map(|run| run["size"].clone())
                    .collect::<Vec<_>>(),
                [20, 40]
            );
            assert!(runs.iter().all(|run| run["seconds"].as_f64() > Some(0.0)));
            assert!(family["exponent"].is_null());
        }
        let command = report["slowest"]["generate"].as_str().unwrap();
        let written = folder.run(command.strip_prefix("diskcover ").unwrap(), "");
        // Some families leave out the demands that nothing reaches.
        let header = written.gives(0, "").out.lines().next().unwrap().to_owned();
        assert!(header.split(' ').any(|word| word == "40"), "{header}");
        assert!(roxmltree::Document::parse(&folder.read("p.svg")).is_ok());
    }
}

#[test]
fn a_wrong_answer_fails_however_fast_it_comes() {
    run("bench --family corridor,comb --timeout 600 -- echo 1", "")
        .gives(1, "Failed on comb, weight too low");
}

#[test]
fn a_limit_on_the_exponent_never_passes_on_nothing() {
    let flags = "bench --family comb --max-size 64 --max-exponent 9";
    run(
        &format!("{flags} --timeout 600 -- '{BINARY}' solve - --json"),
        "",
    )
    .gives(2, "checked nothing");
    run(&format!("{flags} --timeout 0.05 -- sleep 600"), "").gives(1, "a time-out came before");
}
