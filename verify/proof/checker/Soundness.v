(** Each test of the checker shows what it should. *)

From Coq Require Import Bool List Sorted ZArith QArith Lqa.
From Diskcover Require Import Lists Rationals Costs Meaning Algorithm Blocks LowerBound.
From Diskcover Require Import PairsOptimality Indices Views Turning Runs Checker.
Import ListNotations.

Lemma both_pass (test later : option flaw) : (test ;; later) = None <-> test = None /\ later = None.
Proof. destruct test; intuition discriminate. Qed.

Lemma is_required holds reason : require holds reason = None <-> holds = true.
Proof. destruct holds; easy. Qed.

Lemma each_is_required {T} test (items : list T) reason :
  require_each test items reason = None ->
  forall item, In item items -> exists i, test i item = true.
Proof.
  unfold require_each. destruct (first_failure _ _ _) eqn:passes; [discriminate |].
  intros _. exact (no_failure _ _ _ passes).
Qed.

Section Soundness.
  Context {D C : Type} (view : view D C) (demands : list D) (candidates : list C).
  Notation system := (swept view).
  Hypothesis right_view : is_right_view view demands candidates.

  Definition is_lower_bound (stated : Q) : Prop :=
    forall other, incl other candidates -> covered system other demands ->
                  stated <= total system other.

  Lemma test_selection_right stated selected member :
    test_selection view demands candidates stated selected member = None ->
    exists selection, Forall2 (is_at candidates) selected selection /\ incl selection candidates /\
                      covered system selection demands /\ total system selection == stated.
  Proof.
    unfold test_selection. destruct (items_at _ _) as [selection |] eqn:found; [| discriminate].
    intros [weighs%is_required%Qeq_bool_iff each]%both_pass.
    exists selection. apply items_at_right in found as [? ?]. repeat split; try assumption.
    - intros p [index is_covered]%(each_is_required _ _ _ each).
      destruct (look_up _ _) as [c |] eqn:is_member; [| discriminate].
      eauto using look_up_right, is_at_in.
    - rewrite <- weighs, long_fold_is_fold. clear.
      induction selection as [|c others IH]; simpl; [| rewrite add_right]; lra.
  Qed.

  Lemma is_sorted_right points :
    is_sorted view points = true -> StronglySorted (before system) points.
  Proof.
    intros sorted. apply Sorted_StronglySorted; [intros p q s; apply Qle_trans |].
    induction points as [|p [|q rest] IH]; auto.
    apply andb_true_iff in sorted as [first%Qle_bool_iff sorted]. auto.
  Qed.

  Section Bounds.
    Hypothesis no_negative_weight : forall c, In c candidates -> 0 <= weight system c.

    Lemma test_certificate_right stated order deltas misses :
      test_certificate view demands candidates stated order deltas misses = None ->
      is_lower_bound stated.
    Proof.
      unfold test_certificate. destruct (items_at _ _) as [points |] eqn:found; [| discriminate].
      set (steps := zip pair points _). rewrite !both_pass, !is_required, long_map_is_map.
      intros (no_aba%right_view & sorted%is_sorted_right & rising & reaches%Qle_bool_iff & each).
      assert (known : incl (map fst steps) demands).
      { unfold steps. rewrite zip_pairs. intros ? ([p delta] & <- & in_p%in_combine_l)%in_map_iff.
        now apply (items_at_right _ _ _ found). }
      intros other members cover. apply (Qle_trans _ _ _ reaches).
      apply (lower_bound system demands candidates); try assumption. split; [assumption |].
      intros c [index pays]%(each_is_required _ _ _ each). revert pays.
      apply hinted_misses_are_enough; try assumption.
      intros p in_p%known c_p. unfold is_out_of_reach.
      destruct (reach_squared view c) eqn:has_reach; [| reflexivity].
      now apply negb_false_iff, Qle_bool_iff, (stays_within_reach _ _ _ right_view).
    Qed.

    Lemma test_optimum_right stated optimum :
      is_least_weight system demands candidates optimum -> test_optimum stated optimum = None ->
      is_lower_bound stated.
    Proof.
      intros is_least passes%is_required other members cover.
      destruct optimum as [value |]; [| discriminate].
      apply Qle_trans with value; [now apply Qle_bool_iff |].
      apply is_least. exists other. auto using Qle_refl.
    Qed.

    Lemma in_families c :
      In c candidates <->
      In c (fst (families view candidates)) \/ In c (snd (families view candidates)).
    Proof.
      unfold families. destruct (is_family view candidates); simpl; [tauto |].
      rewrite !long_filter_is_filter, !filter_In. destruct (is_in_first_family view c); tauto.
    Qed.

    Lemma test_by_solving_right stated :
      test_by_solving view demands candidates stated = None -> is_lower_bound stated.
    Proof.
      unfold test_by_solving. pose proof in_families as two_families.
      destruct (families view candidates) as [first second].
      destruct (_ && _) eqn:are_families.
      - apply andb_true_iff in are_families as [?%right_view ?%right_view].
        now apply test_optimum_right, pair_optimum_is_right.
      - destruct (last_resort view) eqn:has_resort; [| discriminate].
        now apply test_optimum_right, right_view.
    Qed.
  End Bounds.

  (** What [covers] tests is what the problem asks. *)
  Variable reaches : C -> D -> Prop.
  Hypothesis same_test : forall c d, covers system c d = true <-> reaches c d.

  Lemma test_optimal_right stated selected member bound :
    test_optimal view demands candidates stated selected member bound = None ->
    is_right demands candidates reaches (weight system) (Optimal stated selected).
  Proof.
    unfold test_optimal. rewrite !both_pass, is_required, forallb_forall.
    setoid_rewrite Qle_bool_iff.
    intros (no_negative & (selection & is_named & members & cover & weighs)%test_selection_right
            & is_bound).
    assert (least : is_lower_bound stated).
    { destruct bound; eauto using test_certificate_right, test_by_solving_right. }
    exists selection. split; [assumption |]. split; [| assumption].
    split; [now apply (same_cover system _ _ _ same_test) |].
    intros other [? ?]%(same_cover system _ _ _ same_test).
    change (total system selection <= total system other). rewrite weighs. now apply least.
  Qed.

  Lemma test_infeasible_right price uncovered :
    test_infeasible view demands candidates uncovered = None ->
    is_right demands candidates reaches price (Infeasible uncovered).
  Proof.
    unfold test_infeasible. destruct (items_at _ _) as [points |] eqn:found; [| discriminate].
    apply items_at_right in found as [are_named known]. intros passes.
    assert (unreached : forall p, In p points -> forall c, In c candidates -> ~ reaches c p).
    { destruct points; [discriminate |]. intros p [_ misses]%(each_is_required _ _ _ passes) c in_c.
      rewrite <- same_test, not_true_iff_false, <- negb_true_iff.
      now apply (proj1 (forallb_forall _ _) misses). }
    split.
    - destruct points as [|p others]; [discriminate |]. intros selection [members cover].
      destruct (cover p) as (c & in_c%members & c_p); [apply known; now left |].
      revert c_p. apply unreached; [now left | assumption].
    - clear known passes. induction are_named as [|? p]; [contradiction |].
      intros index [<- | later]; [exists p |]; auto with datatypes.
  Qed.
End Soundness.

Lemma judge_right {D C} (view_along : Q -> Q -> view D C) demands candidates reaches price
    given confirmed :
  judge view_along demands candidates given = Confirmed confirmed ->
  (forall x y, 0 < length_squared x y -> is_right_view (view_along x y) demands candidates) ->
  (forall x y c d, covers (swept (view_along x y)) c d = true <-> reaches c d) ->
  (forall x y, weight (swept (view_along x y)) = price) ->
  is_right demands candidates reaches price confirmed.
Proof.
  intros is_confirmed right_view same_test same_price.
  assert (passes : forall said found, verdict_on said found = Confirmed confirmed ->
                                      said = confirmed /\ found = None).
  { intros said [|] [= <-]. auto. }
  destruct given as [stated selected member [x y] bound | uncovered];
    apply passes in is_confirmed as [<- tests].
  - apply both_pass in tests as [is_direction%is_required%Qlt_bool_true tests].
    rewrite <- (same_price (value_of x) (value_of y)). eauto using test_optimal_right.
  - eauto using test_infeasible_right.
Qed.

Lemma judge_instance_right given claimed confirmed :
  judge_instance given claimed = Confirmed confirmed -> is_right_for given confirmed.
Proof.
  destruct given; intros is_confirmed; apply (judge_right _ _ _ _ _ _ _ is_confirmed);
    try reflexivity; try (intros; apply Qle_bool_iff);
    auto using disks_cover_view_is_right, disks_hit_view_is_right,
               halfplanes_cover_view_is_right, halfplanes_hit_view_is_right.
Qed.
