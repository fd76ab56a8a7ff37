(** The theorems are not empty: their hypotheses can be met, and the main one is needed. *)

From Coq Require Import List QArith.
From Diskcover Require Import Meaning Algorithm Problems Structure Pairs Theorems.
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

Example so_that_cover_is_optimal :
  is_optimal points disks (fun d p => in_disk p d) disk_weight
             [around 8 (-3) 0; around 0 0 (7 # 2)].
Proof.
  destruct meets_the_hypotheses as [is_separable no_negative].
  pose proof (disks_cover points disks is_separable no_negative) as solved.
  rewrite has_an_optimum in solved. apply solved.
Qed.

(** * Without a separating line, Algorithm 1 pays for one disk twice *)

Definition on_both_sides := [at_ (-1) (-9); at_ 0 9; at_ 1 (-9)].
Definition two_disks := [around 0 (-9) 1; around 0 9 1].

Example separation_is_needed :
  ~ is_solved_by on_both_sides two_disks (fun d p => in_disk p d) disk_weight cover_by_disks.
Proof.
  intros solved. destruct solved as [[_ least] _]; [intro; for_each_member |].
  apply (least two_disks); [| reflexivity].
  split; [auto |]. intros p [<- | [<- | [<- | []]]].
  - exists (around 0 (-9) 1). simpl. split; [auto | easy].
  - exists (around 0 9 1). simpl. split; [auto | easy].
  - exists (around 0 (-9) 1). simpl. split; [auto | easy].
Qed.

(** * With the two families, the pair algorithm pays for each disk once *)

Definition in_a_strip := [at_ (-1) 0; at_ 0 9; at_ 1 0].

Example strip_cover_is_2 :
  has_optimum in_a_strip [around 0 0 1; around 0 9 1] (fun d p => in_disk p d) disk_weight (Some 2).
Proof.
  apply (strip_cover in_a_strip [around 0 0 1] [around 0 9 1] 9); repeat split; for_each_member.
Qed.

Definition on_its_edges := [around (-1) 0 0; around 0 (-9) 0; around 1 0 0].

Example strip_hit_is_2 :
  has_optimum on_its_edges [at_ 0 0; at_ 0 (-9)] in_disk point_weight (Some 2).
Proof.
  apply (strip_hit [at_ 0 0] [at_ 0 (-9)] on_its_edges (-9)); repeat split; for_each_member.
Qed.

(** y ≤ 0, the vertical x ≤ 0, and y ≥ 9. The first and the last are lightest. *)
Definition under := [Build_halfplane 0 1 0 1; Build_halfplane 1 0 0 (3 # 2)].
Definition over := [Build_halfplane 0 (-1) (-9) 1].

Example halfplanes_cover_is_2 :
  has_optimum in_a_strip (under ++ over) (fun h p => in_halfplane p h) halfplane_weight (Some 2).
Proof. apply (halfplanes_cover in_a_strip under over); for_each_member. Qed.

Example halfplanes_hit_is_2 :
  has_optimum (under ++ over) in_a_strip in_halfplane point_weight (Some 2).
Proof. exact (halfplanes_hit in_a_strip (under ++ over)). Qed.

Example one_family_is_not_enough :
  pair_optimum cover_by_halfplanes [] (firstn 1 under ++ over) in_a_strip = Some 3.
Proof. reflexivity. Qed.

(** * A hierarchy with two levels below its root *)

Definition leaf (indices : list nat) :=
  cell (map (fun index => dual_point (nth index disks (around 0 0 0))) indices).

Definition two_levels : hierarchy disk :=
  cell [cell [leaf [2]%nat; leaf [0; 1]%nat]; cell [leaf [3; 4]%nat; leaf []]].

(** A disk crosses the root, and each cell with points on both of its sides. *)
Definition crossed_by (p : point) : list path :=
  let has_side side sigma :=
    existsb (fun d => Bool.eqb (disk_holds d p) side) (points_at two_levels sigma) in
  [] :: filter (fun sigma => has_side true sigma && has_side false sigma)%bool
               [[0]; [1]; [0; 0]; [0; 1]; [1; 0]; [1; 1]]%nat.

Example two_levels_meet_the_hypothesis :
  is_hierarchy_for cover_by_disks two_levels points disks crossed_by.
Proof.
  split; [simpl; tauto |]. intros p member. apply algorithm_2_hypothesis_is_tested.
  for_each_member.
Qed.

(** Cells of both levels, and single points, are reset. *)
Example each_level_is_reset :
  let outside p := on_side cover_by_disks false two_levels (crossed_by p) p in
  outside (at_ 3 4) = [[1]; [0; 0]]%nat /\ outside (at_ (-3) 0) = [[1]; [0; 1; 1]]%nat.
Proof. now split. Qed.

Example algorithm_2_has_that_optimum :
  algorithm_2 cover_by_disks two_levels crossed_by points = Some (7 # 2).
Proof. reflexivity. Qed.

(** * Without the hypothesis, Algorithm 2 is wrong *)

Example crossing_the_root_alone_is_not_enough :
  algorithm_2 cover_by_disks two_levels (fun _ => [[]]) points <> Some (7 # 2).
Proof. discriminate. Qed.

(** * Section 4.1 says that 𝓛(σ) comprises the elements whose λ is not 0, but it holds more

    The first ResetCost gives the leaf [[0; 0]] a λ of 2. The second clears the list of its parent,
    and so sets that λ to 0. The leaf stays in the list of the root. *)

Definition reset (p : point) (delta : Q) :=
  ResetCost cover_by_disks two_levels (crossed_by p) p delta.
Definition once := reset (at_ 3 4) 2 (preprocess cover_by_disks two_levels).
Definition twice := reset (at_ 12 0) 2 once.

Example a_list_keeps_an_element_whose_lambda_is_0 :
  option_map lambda (element_at once [0; 0]%nat) = Some 2 /\
  option_map lambda (element_at twice [0; 0]%nat) = Some 0 /\
  has (list_of twice) [0; 0]%nat = true.
Proof. repeat split. Qed.
