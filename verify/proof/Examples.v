(** The theorems are not empty: their hypotheses can be met, and the main one is needed. *)

From Coq Require Import List QArith.
From Diskcover Require Import Algorithm Problems Theorems.
Import ListNotations.

Definition at_ x y := {| px := x; py := y; point_weight := 1 |}.
Definition around x y w := {| cx := x; cy := y; radius_squared := 25; disk_weight := w |}.

(** Proves a claim about each member of some lists, by computing it. *)
Ltac for_each_member :=
  intros; repeat match goal with member : In _ _ |- _ => destruct member as [<- | member] end;
  try contradiction; easy.

(** * A tie in x, a repeat, points on the axis and on boundaries, and a weight of 0 *)

Definition points := [at_ 3 4; at_ 0 1; at_ 3 0; at_ 12 0; at_ (-3) 0; at_ 0 1].
Definition disks :=
  [around 0 0 (7 # 2); around 3 (-1) 2; around (-3) (-1) 2; around 8 (-3) 0; around 9 0 1].

Example meets_the_hypotheses :
  separable points disks /\ forall d, In d disks -> 0 <= disk_weight d.
Proof. repeat split; for_each_member. Qed.

Example has_an_optimum :
  solve cover_by_disks points disks = Some (7 # 2, [around 8 (-3) 0; around 0 0 (7 # 2)]).
Proof. reflexivity. Qed.

Definition claim (values : list Q) (indices : list nat) :=
  {| order := [4; 1; 5; 0; 2; 3]%nat; deltas := values; selected := indices |}.

Example accepts_its_certificate :
  accepts cover_by_disks points disks (claim [2; 2; 2; 7 # 2; 7 # 2; 7 # 2] [0; 3]%nat) = true.
Proof. reflexivity. Qed.

Example rejects_a_heavier_cover :
  accepts cover_by_disks points disks (claim [2; 2; 2; 4; 4; 4] [1; 2; 3]%nat) = false.
Proof. reflexivity. Qed.

Example so_that_cover_is_optimal :
  is_optimal points disks (fun d p => in_disk p d) disk_weight
             [around 0 0 (7 # 2); around 8 (-3) 0].
Proof.
  destruct meets_the_hypotheses as [is_separable no_negative].
  destruct (disks_cover points disks is_separable no_negative) as [_ accepted].
  exact (accepted _ accepts_its_certificate).
Qed.

(** * Without a separating line, Algorithm 1 pays for one disk twice *)

Definition on_both_sides := [at_ (-1) (-9); at_ 0 9; at_ 1 (-9)].
Definition two_disks := [around 0 (-9) 1; around 0 9 1].

Example separation_is_needed :
  ~ is_solved_by on_both_sides two_disks (fun d p => in_disk p d) disk_weight cover_by_disks.
Proof.
  intros solved. destruct solved as [[[_ least] _] _]; [for_each_member |].
  apply (least two_disks); [| reflexivity].
  split; [auto |]. intros p [<- | [<- | [<- | []]]].
  - exists (around 0 (-9) 1). simpl. split; [auto | easy].
  - exists (around 0 9 1). simpl. split; [auto | easy].
  - exists (around 0 (-9) 1). simpl. split; [auto | easy].
Qed.
