(** What is proven of the algorithms. To check that it is the right thing, read Meaning.v and this
    file. To check that it is about the paper's algorithms, read Algorithm.v and Structure.v. *)

From Coq Require Import List QArith Lqa.
From Diskcover Require Import Meaning Algorithm Problems Structure Pairs Anchors.
From Diskcover Require Import Blocks Optimality AbaFree PairsOptimality.
From Diskcover Require Division Duality.
Import ListNotations.

(** * On any set system *)

Section SetSystems.
  Context {D C : Type} (demands : list D) (candidates : list C).
  Variables (reaches : C -> D -> Prop) (price : C -> Q).
  Notation weight_of := (weight_of price).
  Notation is_solution := (is_solution demands candidates reaches).
  Notation is_optimal := (is_optimal demands candidates reaches price).

  Definition has_no_negative_price : Prop := forall c, In c candidates -> 0 <= price c.

  (** If no price is negative, then Algorithm 1 returns an optimal selection and its weight, or
      rightly says that there is no solution. *)
  Definition is_solved_by (solver : system D C) : Prop :=
    has_no_negative_price ->
    match solve solver demands candidates with
    | Some (optimum, selection) => is_optimal selection /\ weight_of selection == optimum
    | None => forall selection, ~ is_solution selection
    end.

  (** The same, for an algorithm that returns only the weight. *)
  Definition has_optimum (found : option Q) : Prop :=
    has_no_negative_price ->
    match found with
    | Some optimum => exists selection, is_optimal selection /\ weight_of selection == optimum
    | None => forall selection, ~ is_solution selection
    end.

  (** The solver's tests and weights are those of the problem. *)
  Variable solver : system D C.
  Hypothesis same_test : forall c d, covers solver c d = true <-> reaches c d.
  Hypothesis same_price : weight solver = price.

  Theorem aba_free_is_solved : aba_free solver demands candidates -> is_solved_by solver.
  Proof.
    unfold is_solved_by, has_no_negative_price, Meaning.is_optimal. rewrite <- same_price.
    intros no_aba no_negative.
    pose proof (solve_is_right solver demands candidates no_aba no_negative) as right.
    destruct (solve solver demands candidates) as [[optimum selection] |];
      setoid_rewrite (same_cover solver _ _ _ same_test).
    - firstorder.
    - destruct right as (p & in_p & missed). intros selection [members cover].
      destruct (cover p in_p) as (c & in_c & c_p). rewrite missed in c_p; auto. discriminate.
  Qed.

  Lemma least_weight_is_optimum found :
    (has_no_negative_price -> is_least_weight solver demands candidates found) -> has_optimum found.
  Proof.
    intros is_least no_negative. specialize (is_least no_negative).
    assert (bound : forall other, is_solution other -> at_most found (weight_of other)).
    { intros other [? ?]%(same_cover solver _ _ _ same_test). apply is_least. exists other.
      rewrite <- same_price. auto using Qle_refl. }
    destruct found as [optimum |]; [| exact bound].
    destruct (proj1 (is_least optimum) (Qle_refl _)) as (selection & ? & ? & within).
    assert (solves : is_solution selection) by now apply (same_cover solver _ _ _ same_test).
    change (Meaning.weight_of (weight solver) selection <= optimum) in within.
    rewrite same_price in within. exists selection. simpl in bound.
    split; [split; [assumption | intros other ?%bound] | apply bound in solves]; lra.
  Qed.

  (** The pair algorithm needs two families, with no ABA pattern within either. *)
  Theorem two_families_are_solved first second :
    candidates = first ++ second ->
    aba_free solver demands first -> aba_free solver demands second ->
    has_optimum (pair_optimum solver first second demands).
  Proof.
    intros is_split no_aba no_other_aba. apply least_weight_is_optimum. intros no_negative.
    apply pair_optimum_is_right; try assumption; [| now rewrite same_price].
    intros c. rewrite is_split. apply in_app_iff.
  Qed.
End SetSystems.

Ltac by_lemma lemma :=
  intros; apply aba_free_is_solved; [intros; apply Qle_bool_iff | reflexivity | ];
  eapply lemma; firstorder.

Ltac by_pairs :=
  apply two_families_are_solved; [intros; apply Qle_bool_iff | reflexivity | reflexivity | | ].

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
Proof. intros is_lower. by_lemma lower_cover_is_aba_free. auto using Qlt_le_weak. Qed.

Theorem lower_hit points halfplanes : lower halfplanes ->
  is_solved_by halfplanes points in_halfplane point_weight hit_halfplanes.
Proof. by_lemma lower_hit_is_aba_free. Qed.

(** * Halfplanes that face every way, and the strip *)

Theorem halfplanes_cover points lower upper :
  (forall h, In h lower -> 0 <= b h) -> (forall h, In h upper -> b h < 0) ->
  has_optimum points (lower ++ upper) (fun h p => in_halfplane p h) halfplane_weight
              (pair_optimum cover_by_halfplanes lower upper points).
Proof.
  intros. by_pairs; [now apply lower_cover_is_aba_free | now apply upper_cover_is_aba_free].
Qed.

Theorem halfplanes_hit points halfplanes :
  has_optimum halfplanes points in_halfplane point_weight (hit_optimum points halfplanes).
Proof.
  apply (least_weight_is_optimum _ _ _ _ hit_halfplanes);
    [intros; apply Qle_bool_iff | reflexivity | apply hit_optimum_is_right].
Qed.

(** The points lie between the x-axis and y = [top], and the centres on or outside these lines.
    [mirror_point top] and [mirror_disk top] take y to [top] − y. *)
Theorem strip_cover points below above top :
  separable points below ->
  separable (map (mirror_point top) points) (map (mirror_disk top) above) ->
  has_optimum points (below ++ above) (fun d p => in_disk p d) disk_weight
              (pair_optimum cover_by_disks below above points).
Proof.
  intros (? & ? & ?) (? & ? & ?).
  by_pairs; [| apply (mirror_cover top)]; now apply disks_cover_is_aba_free.
Qed.

(** The centres lie between y = [bottom] and the x-axis. Points lie on or outside these lines. *)
Theorem strip_hit above below disks bottom :
  separable above disks ->
  separable (map (mirror_point bottom) below) (map (mirror_disk bottom) disks) ->
  has_optimum disks (above ++ below) in_disk point_weight
              (pair_optimum hit_disks above below disks).
Proof.
  intros (? & ? & ?) (? & ? & ?).
  by_pairs; [| apply (mirror_hit bottom)]; now apply disks_hit_is_aba_free.
Qed.

(** * Algorithm 2, on the structure of sections 4.1 to 4.3

    A [hierarchy] is a tree of any shape: a [dual_point], which is a candidate, or a [cell] with a
    list of members. A [path] leads down to an element by positions, so [[]] is the root, and
    [sigma ++ [i]] a member of [sigma]. [part_at] follows a path, and [points_at] lists the
    candidates there, and [points_in] all of them. A [system] says which candidate [covers] which
    demand, and gives the [weight] w.

    The state is the same tree with variables: a [PointState q λ], or a
    [CellState λ minCost 𝓛 members]. [shape] forgets them, and [element_at] follows a path.
    [lambda_sum] adds up λ along a path, both ends included. [least] is the minimum of a list, and
    a cost of [None] is ∞. [dual_sweep] is the loop of Algorithm 2, and [sweep] that of 1, whose
    costs [restart] sets to w + 0. [list_of] is 𝓛. *)

Section Structure.
  Context {D C : Type} (system : system D C) (h : hierarchy C).

  (** All that is asked of L(d_i), the cells that the dual disk of [p] crosses. *)
  Definition is_crossing (p : D) (crossed : list path) : Prop :=
    (* The root is crossed. *)
    In [] crossed /\
    (* Only cells are. *)
    (forall sigma, In sigma crossed -> exists members, part_at h sigma = Some (cell members)) /\
    (* The disk holds all or none of an uncrossed child of a crossed cell. *)
    (forall sigma i, In sigma crossed -> ~ In (sigma ++ [i]) crossed ->
       forall q r, In q (points_at h (sigma ++ [i])) -> In r (points_at h (sigma ++ [i])) ->
                   covers system q p = covers system r p).

  (** The invariants hold in the state [root], if the true costs are [cost]. *)
  Definition has_invariants (cost : C -> Q) (root : element C) : Prop :=
    shape root = h /\
    (* Invariant 1. *)
    (forall e q, part_at (shape root) e = Some (dual_point q) ->
                 cost q == weight system q + lambda_sum root e) /\
    forall sigma x, element_at root sigma = Some x ->
      (* Invariant 2. The [term] of a point is w + λ, and that of a cell minCost + λ. *)
      match x with
      | PointState _ _ => True
      | CellState _ min_cost _ members => min_cost = least (map (term system) members)
      end /\
      (* Each element below σ is in 𝓛(σ), or has λ = 0. *)
      forall i e, In (i :: e) (list_of x) \/
                  forall y, element_at x (i :: e) = Some y -> lambda y == 0.

  Theorem algorithm_2_starts_with_the_invariants :
    has_invariants (weight system) (preprocess system h).
  Proof. exact (Duality.preprocess_stores system h). Qed.

  (** FindMinCost changes nothing, and returns the least cost of a candidate that covers [p]. *)
  Theorem algorithm_2_finds_the_least_cost cost root crossed p :
    has_invariants cost root -> is_crossing p crossed ->
    let is_inside v := exists q, In q (points_in h) /\ covers system q p = true /\ v == cost q in
    match FindMinCost system h crossed p root with
    | Some alpha => is_inside alpha /\ forall v, is_inside v -> alpha <= v
    | None => forall v, ~ is_inside v
    end.
  Proof. exact (Duality.FindMinCost_right system h cost root crossed p). Qed.

  (** ResetCost keeps the invariants, for the costs that Algorithm 1 then has, and with any δ. *)
  Theorem algorithm_2_resets_and_keeps_the_invariants cost root crossed p delta :
    has_invariants cost root -> is_crossing p crossed ->
    has_invariants (fun q => if covers system q p then cost q else weight system q + delta)
                   (ResetCost system h crossed p delta root).
  Proof. exact (Duality.ResetCost_right system h cost root crossed p delta). Qed.

  (** The extracted code tests the hypothesis with [fits]. *)
  Theorem algorithm_2_hypothesis_is_tested crossed p :
    fits system h crossed p = true -> is_crossing p crossed.
  Proof. exact (Division.fits_right system h crossed p). Qed.

  (** The hierarchy has the candidates, and [L] gives the crossed cells of each demand. *)
  Definition is_hierarchy_for (demands : list D) (candidates : list C) (L : D -> list path) :=
    (forall q, In q (points_in h) <-> In q candidates) /\
    (forall p, In p demands -> is_crossing p (L p)).

  (** For demands in any order, both algorithms give the same δ_1 … δ_n, or both meet ∞. *)
  Theorem algorithm_2_has_the_deltas_of_algorithm_1 demands candidates L :
    is_hierarchy_for demands candidates L ->
    dual_sweep system h L demands (preprocess system h) =
    match sweep system demands (map (fun c => restart system c 0 []) candidates) [] with
    | Some (steps, _) => Some (map snd steps)
    | None => None
    end.
  Proof.
    intros [same each]. rewrite (Duality.same_deltas system h L candidates same demands each).
    now destruct (sweep _ _ _ _) as [[] |].
  Qed.
End Structure.

Section Optimum.
  Context {D C : Type} (demands : list D) (candidates : list C).
  Variables (reaches : C -> D -> Prop) (price : C -> Q).

  (** Algorithm 2 returns the optimum on any such hierarchy. *)
  Definition is_solved_by_algorithm_2 (solver : system D C) : Prop :=
    forall h L, is_hierarchy_for solver h demands candidates L ->
                has_optimum demands candidates reaches price (algorithm_2 solver h L demands).

  Theorem algorithm_2_solves_what_algorithm_1_does solver :
    is_solved_by demands candidates reaches price solver -> is_solved_by_algorithm_2 solver.
  Proof.
    intros solved h L [same each] right%solved.
    rewrite (Duality.same_optimum solver h L candidates same demands each).
    destruct (solve solver demands candidates) as [[optimum selection] |]; simpl; eauto.
  Qed.
End Optimum.

Theorem algorithm_2_disks_cover points disks : separable points disks ->
  is_solved_by_algorithm_2 points disks (fun d p => in_disk p d) disk_weight cover_by_disks.
Proof. auto using algorithm_2_solves_what_algorithm_1_does, disks_cover. Qed.

Theorem algorithm_2_disks_hit points disks : separable points disks ->
  is_solved_by_algorithm_2 disks points in_disk point_weight hit_disks.
Proof. auto using algorithm_2_solves_what_algorithm_1_does, disks_hit. Qed.

Theorem algorithm_2_collinear_cover points disks : collinear disks ->
  is_solved_by_algorithm_2 points disks (fun d p => in_disk p d) disk_weight cover_by_disks.
Proof. auto using algorithm_2_solves_what_algorithm_1_does, collinear_cover. Qed.

Theorem algorithm_2_collinear_hit points disks : collinear disks ->
  is_solved_by_algorithm_2 disks points in_disk point_weight hit_disks.
Proof. auto using algorithm_2_solves_what_algorithm_1_does, collinear_hit. Qed.

Theorem algorithm_2_lower_cover points halfplanes : lower halfplanes ->
  is_solved_by_algorithm_2 points halfplanes (fun h p => in_halfplane p h)
                           halfplane_weight cover_by_halfplanes.
Proof. auto using algorithm_2_solves_what_algorithm_1_does, lower_cover. Qed.

Theorem algorithm_2_lower_hit points halfplanes : lower halfplanes ->
  is_solved_by_algorithm_2 halfplanes points in_halfplane point_weight hit_halfplanes.
Proof. auto using algorithm_2_solves_what_algorithm_1_does, lower_hit. Qed.
