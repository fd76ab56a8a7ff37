(** The theorem of [proven-check], and the extraction of its code. *)

From Coq Require Import String ZArith.
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt ExtrOcamlNativeString.
From Diskcover Require Import Meaning Grammar.
(** These are not imported, so they cannot give another meaning to a name here. *)
From Diskcover Require Checker Soundness.

(** Whatever the claim and its hints are: if the checker confirms an answer, then the text denotes
    an instance, and that answer is right for it. *)
Theorem confirmed_is_right (text : string) claim_for (confirmed : answer) :
  Checker.check text claim_for = Read (Checker.Confirmed confirmed) ->
  exists denoted, read_instance text = Read denoted /\ is_right_for denoted confirmed.
Proof.
  unfold Checker.check. destruct (read_instance text) as [denoted |]; [| discriminate].
  intros [= is_confirmed]. eauto using Soundness.judge_instance_right.
Qed.

Print Assumptions confirmed_is_right.

(** The library's modules above put Zarith's integers and OCaml's strings in place of Coq's. They
    leave out the greatest common divisor. *)
Extract Constant Z.gcd => "Big_int_Z.gcd_big_int".

Extraction "proven.ml" Checker.check.
