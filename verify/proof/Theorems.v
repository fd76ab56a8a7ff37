(** What is proven. To check that it is the right thing, read this file alone.

    All numbers are rationals. A [point] is (px, py), a [disk] has the centre (cx, cy), and a
    [halfplane] is a·x + b·y ≤ c. Each has a weight. Items may repeat, share an x or lie on
    boundaries. *)

From Coq Require Import List QArith.
From Diskcover Require Import Algorithm Problems Optimality AbaFree.

(** * The meaning of an answer *)

Definition in_disk (p : point) (d : disk) : Prop :=
  (px p - cx d) * (px p - cx d) + (py p - cy d) * (py p - cy d) <= radius_squared d.

Definition in_halfplane (p : point) (h : halfplane) : Prop :=
  a h * px p + b h * py p <= c h.

Section Meaning.
  Context {D C : Type} (demands : list D) (candidates : list C).
  Variables (reaches : C -> D -> Prop) (price : C -> Q).

  Definition weight_of (selection : list C) : Q :=
    fold_right (fun c sum => price c + sum) 0 selection.

  Definition is_solution (selection : list C) : Prop :=
    (forall c, In c selection -> In c candidates) /\
    (forall d, In d demands -> exists c, In c selection /\ reaches c d).

  Definition is_optimal (selection : list C) : Prop :=
    is_solution selection /\
    forall other, is_solution other -> weight_of selection <= weight_of other.

  (** If no price is negative, then Algorithm 1 returns the optimum or rightly says that there is
      no solution, and each certificate that the checker accepts selects an optimum. *)
  Definition is_solved_by (solver : system D C) : Prop :=
    (forall c, In c candidates -> 0 <= price c) ->
    match solve solver demands candidates with
    | Some (optimum, selection) => is_optimal selection /\ weight_of selection == optimum
    | None => forall selection, ~ is_solution selection
    end /\
    forall claim, accepts solver demands candidates claim = true ->
                  is_optimal (items_at candidates (selected claim)).

  (** This holds on each ABA-free system. The rest of this section is proof. *)
  Theorem aba_free_is_solved solver :
    (forall c d, covers solver c d = true <-> reaches c d) -> weight solver = price ->
    LowerBound.aba_free solver demands candidates -> is_solved_by solver.
  Proof.
    intros same_test same_price no_aba no_negative. rewrite <- same_price in no_negative.
    assert (same_cover : forall selection, is_solution selection <->
              incl selection candidates /\ LowerBound.covered solver selection demands).
    { unfold is_solution, LowerBound.covered. now setoid_rewrite same_test. }
    assert (same_optimum : forall s, optimal solver demands candidates s -> is_optimal s).
    { unfold is_optimal, weight_of. rewrite <- same_price. setoid_rewrite same_cover. firstorder. }
    split; [| auto using accepted_is_optimal].
    pose proof (solve_is_right solver demands candidates no_aba no_negative) as right.
    destruct (solve solver demands candidates) as [[optimum selection] |].
    - unfold weight_of. rewrite <- same_price. intuition.
    - destruct right as (p & in_p & missed). intros selection [members cover]%same_cover.
      destruct (cover p in_p) as (c & in_c & c_p). rewrite missed in c_p; auto. discriminate.
  Qed.
End Meaning.

Ltac by_lemma lemma :=
  intros; apply aba_free_is_solved; [intros; apply Qle_bool_iff | reflexivity | ];
  eapply lemma; firstorder.

(** * The six problems, in standard position *)

(** Equal disks, and the x-axis between the points and the centres. *)
Definition separable (points : list point) (disks : list disk) : Prop :=
  (forall p, In p points -> 0 <= py p) /\
  (forall d, In d disks -> cy d <= 0) /\
  (forall d e, In d disks -> In e disks -> radius_squared d == radius_squared e).

Definition collinear (disks : list disk) : Prop := forall d, In d disks -> cy d == 0.

Definition lower (halfplanes : list halfplane) : Prop := forall h, In h halfplanes -> 0 < b h.

Theorem disks_cover points disks : separable points disks ->
  is_solved_by points disks (fun d p => in_disk p d) disk_weight cover_by_disks.
Proof. by_lemma disks_cover_is_aba_free. Qed.

Theorem disks_hit points disks : separable points disks ->
  is_solved_by disks points in_disk point_weight hit_disks.
Proof. by_lemma disks_hit_is_aba_free. Qed.

Theorem collinear_cover points disks : collinear disks ->
  is_solved_by points disks (fun d p => in_disk p d) disk_weight cover_by_disks.
Proof. by_lemma collinear_cover_is_aba_free. Qed.

Theorem collinear_hit points disks : collinear disks ->
  is_solved_by disks points in_disk point_weight hit_disks.
Proof. by_lemma collinear_hit_is_aba_free. Qed.

Theorem lower_cover points halfplanes : lower halfplanes ->
  is_solved_by points halfplanes (fun h p => in_halfplane p h) halfplane_weight cover_by_halfplanes.
Proof. by_lemma lower_cover_is_aba_free. Qed.

Theorem lower_hit points halfplanes : lower halfplanes ->
  is_solved_by halfplanes points in_halfplane point_weight hit_halfplanes.
Proof. by_lemma lower_hit_is_aba_free. Qed.
