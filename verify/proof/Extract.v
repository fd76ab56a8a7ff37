(** Prints what the theorems assume, and writes the proven solver as OCaml, on Zarith's integers. *)

From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt.
From Diskcover Require Import Algorithm Problems Theorems.

Print Assumptions aba_free_is_solved.
Print Assumptions disks_cover.
Print Assumptions disks_hit.
Print Assumptions collinear_cover.
Print Assumptions collinear_hit.
Print Assumptions lower_cover.
Print Assumptions lower_hit.

Extraction "proven.ml" solve cover_by_disks hit_disks cover_by_halfplanes hit_halfplanes.
