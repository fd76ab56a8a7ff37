(** Prints what the theorems assume, and writes Algorithms 1 and 2 as OCaml, for comparing them
    with the Rust. *)

From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt ExtrOcamlNatBigInt.
From Coq Require Import ExtrOcamlNativeString.
From Diskcover Require Import Algorithm Structure Theorems Grammar Views.

Print Assumptions aba_free_is_solved.
Print Assumptions two_families_are_solved.
Print Assumptions disks_cover.
Print Assumptions disks_hit.
Print Assumptions collinear_cover.
Print Assumptions collinear_hit.
Print Assumptions lower_cover.
Print Assumptions lower_hit.
Print Assumptions halfplanes_cover.
Print Assumptions halfplanes_hit.
Print Assumptions strip_cover.
Print Assumptions strip_hit.
Print Assumptions algorithm_2_starts_with_the_invariants.
Print Assumptions algorithm_2_finds_the_least_cost.
Print Assumptions algorithm_2_resets_and_keeps_the_invariants.
Print Assumptions algorithm_2_hypothesis_is_tested.
Print Assumptions algorithm_2_has_the_deltas_of_algorithm_1.
Print Assumptions algorithm_2_solves_what_algorithm_1_does.
Print Assumptions algorithm_2_disks_cover.
Print Assumptions algorithm_2_disks_hit.
Print Assumptions algorithm_2_collinear_cover.
Print Assumptions algorithm_2_collinear_hit.
Print Assumptions algorithm_2_lower_cover.
Print Assumptions algorithm_2_lower_hit.

Extraction "algorithms.ml" read_instance solve preprocess fits FindMinCost ResetCost
  disks_cover_view disks_hit_view halfplanes_cover_view halfplanes_hit_view.
