(** Prints what the theorems assume, and writes the proven code as OCaml, on Zarith's integers. *)

From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt ExtrOcamlNatBigInt.
From Diskcover Require Import Algorithm Problems Structure Theorems.

Print Assumptions aba_free_is_solved.
Print Assumptions disks_cover.
Print Assumptions disks_hit.
Print Assumptions collinear_cover.
Print Assumptions collinear_hit.
Print Assumptions lower_cover.
Print Assumptions lower_hit.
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

Extraction "proven.ml" solve accepts preprocess fits FindMinCost ResetCost
  cover_by_disks hit_disks cover_by_halfplanes hit_halfplanes.
