(** The pair algorithm finds the optimum for any two families that are ABA-free in one order. *)

From Coq Require Import Bool List Sorted QArith Lqa.
From Diskcover Require Import Lists Rationals Sorting Costs Algorithm Blocks Pairs.
Import ListNotations.

Section Optimum.
  Context {D C : Type} (system : system D C) (demands : list D) (candidates : list C).

  Definition has_cover_within (limit : Q) : Prop :=
    exists selection, incl selection candidates /\ covered system selection demands /\
                      total system selection <= limit.

  (** [found] is the least weight of a cover, or ∞ if there is none. *)
  Definition is_least_weight (found : option Q) : Prop :=
    forall limit, at_most found limit <-> has_cover_within limit.
End Optimum.

Lemma sorted_filter {T} (order : T -> T -> Prop) test items :
  StronglySorted order items -> StronglySorted order (filter test items).
Proof.
  induction 1 as [|item items _ IH is_first]; simpl; [constructor |].
  destruct (test item); [constructor |]; try assumption.
  exact (incl_Forall (incl_filter _ _) is_first).
Qed.

Section Pairs.
  Context {D C : Type} (system : system D C) (demands : list D) (candidates first second : list C).
  Notation covers := (covers system).
  Notation weight := (weight system).
  Notation total := (total system).
  Notation rows := (choices first).
  Notation columns := (choices second).

  Hypothesis two_families : forall c, In c candidates <-> In c first \/ In c second.
  Hypothesis no_aba_in_first : aba_free system demands first.
  Hypothesis no_aba_in_second : aba_free system demands second.
  Hypothesis no_negative_weight : forall c, In c candidates -> 0 <= weight c.

  (** * Step 1: the table as a function T of a pair *)

  Definition entries := option C -> option C -> option Q.

  Definition table_of (T : entries) : list (list (option Q)) :=
    map (fun a => map (T a) columns) rows.

  Definition next (T : entries) (p : D) : entries := fun a b =>
    next_entry (price system p a) (least (map (T a) columns))
               (price system p b) (least (map (fun other => T other b) rows)) (T a b).

  Lemma next_table_of T p : next_table system rows columns (table_of T) p = table_of (next T p).
  Proof.
    unfold next_table, table_of, next. rewrite !long_map_is_map, long_fold_is_fold.
    replace (fold_right _ _ _) with (map (fun b => least (map (fun a => T a b) rows)) columns).
    - rewrite !zip_maps. apply map_ext. intros a. now rewrite zip_maps, long_fold_is_fold.
    - induction rows as [|a others IH]; [reflexivity |].
      cbn [map fold_right]. now rewrite <- IH, zip_maps.
  Qed.

  Definition has_entry_within (T : entries) (limit : Q) : Prop :=
    exists a, In a rows /\ exists b, In b columns /\ at_most (T a b) limit.

  Lemma pair_optimum_is_least_entry limit :
    at_most (pair_optimum system first second demands) limit <->
    has_entry_within (fold_left next (sort system demands) first_entry) limit.
  Proof.
    unfold pair_optimum, has_entry_within. rewrite !long_map_is_map, long_fold_is_fold.
    rewrite (map_ext _ _ (fun a => long_map_is_map _ _) rows). fold (table_of first_entry).
    generalize (@first_entry C).
    induction (sort system demands) as [|p points IH]; intros T; cbn [fold_left].
    - unfold table_of. rewrite map_map. erewrite map_ext by (intros; apply long_fold_is_fold).
      rewrite (at_most_least (fun a => least (map (T a) columns))).
      now setoid_rewrite at_most_least.
    - rewrite next_table_of. apply IH.
  Qed.

  Definition holds (choice : option C) (p : D) : Prop :=
    exists c, choice = Some c /\ covers c p = true.

  Lemma at_most_plus_price p choice x limit :
    at_most (plus (price system p choice) x) limit <->
    exists c, choice = Some c /\ covers c p = true /\ at_most x (limit - weight c).
  Proof.
    split.
    - destruct choice as [c |]; simpl; [| contradiction].
      destruct (covers c p) eqn:c_p, x as [x |]; simpl; try contradiction.
      rewrite add_right. exists c. repeat split; [assumption | lra].
    - intros (c & -> & c_p & within). simpl. rewrite c_p.
      destruct x; simpl in *; [rewrite add_right; lra | assumption].
  Qed.

  (** An entry comes about in one of three ways: both are kept, a is paid for, or b is. *)
  Lemma three_ways T p a b limit :
    at_most (next T p a b) limit <->
    (holds a p \/ holds b p) /\ at_most (T a b) limit \/
    (exists c, a = Some c /\ covers c p = true /\
               exists old, In old rows /\ at_most (T old b) (limit - weight c)) \/
    (exists c, b = Some c /\ covers c p = true /\
               exists old, In old columns /\ at_most (T a old) (limit - weight c)).
  Proof.
    assert (has_price : forall choice, holds choice p <-> price system p choice <> None).
    { intros [c |]; simpl; [| firstorder discriminate]. split.
      - intros (? & [= <-] & ->). discriminate.
      - exists c. now destruct (covers c p). }
    setoid_rewrite <- at_most_least. rewrite <- !at_most_plus_price, !has_price.
    unfold next, next_entry.
    destruct (price system p a), (price system p b); rewrite ?at_most_lesser;
      cbn [plus at_most]; intuition discriminate.
  Qed.

  Lemma in_choices (c : C) family : In (Some c) (choices family) <-> In c family.
  Proof.
    unfold choices. rewrite long_map_is_map. simpl. rewrite in_map_iff.
    split; [intros [[=] | (? & [= <-] & ?)] |]; eauto.
  Qed.

  (** * Step 2: each entry is the weight of a cover that has its pair *)

  Definition is_attained (seen : list D) (T : entries) : Prop :=
    forall a b limit, In a rows -> In b columns -> at_most (T a b) limit ->
      exists selection, incl selection candidates /\ covered system selection seen /\
                        total selection <= limit /\
                        forall c, a = Some c \/ b = Some c -> In c selection.

  Lemma covered_snoc selection seen p c :
    covered system selection seen -> In c selection -> covers c p = true ->
    covered system selection (seen ++ [p]).
  Proof. intros cover in_c c_p q [in_q | [<- | []]]%in_app_iff; eauto. Qed.

  Lemma entries_are_attained points : is_attained points (fold_left next points first_entry).
  Proof.
    induction points as [|p seen IH] using rev_ind; intros a b limit in_a in_b.
    { destruct a, b; try contradiction. exists []. repeat split; try easy. now intros c []. }
    rewrite fold_left_app. cbn [fold_left].
    intros [[is_held kept] | [(c & -> & c_p & old & in_old & paid)
                             | (c & -> & c_p & old & in_old & paid)]]%three_ways.
    1: destruct (IH _ _ _ in_a in_b kept) as (selection & members & cover & within & has).
    2: destruct (IH _ _ _ in_old in_b paid) as (selection & members & cover & within & has).
    3: destruct (IH _ _ _ in_a in_old paid) as (selection & members & cover & within & has).
    { exists selection. repeat split; try assumption.
      destruct is_held as [(c & ? & ?) | (c & ? & ?)]; apply (covered_snoc _ _ _ c); auto. }
    all: exists (c :: selection); rewrite in_choices in *; repeat split.
    1, 5: apply incl_cons; [apply two_families |]; auto.
    1, 4: apply (covered_snoc _ _ _ c); simpl; auto; intros q (other & ? & ?)%cover; simpl; eauto.
    1, 3: simpl; lra.
    all: intros other [? | ?]; (left; congruence) || (right; auto).
  Qed.

  (** * Step 3: two sweeps, each for its part of the points, are a path through the table *)

  Lemma two_sweeps (is_for_first : D -> bool) points : forall T a b limit u v,
    In a rows -> In b columns -> at_most (T a b) limit ->
    can_sweep system first a (filter is_for_first points) u ->
    can_sweep system second b (filter (fun p => negb (is_for_first p)) points) v ->
    forall sum, limit + u + v <= sum -> has_entry_within (fold_left next points T) sum.
  Proof.
    induction points as [|p rest IH]; intros T a b limit u v in_a in_b within.
    { simpl. intros ? ? sum ?. exists a. split; [assumption |]. exists b. split; [assumption |].
      apply (at_most_more _ _ _ within). lra. }
    assert (paid : forall c, at_most (T a b) (limit + weight c - weight c)).
    { intros c. apply (at_most_more _ _ _ within). lra. }
    cbn [filter fold_left]. destruct (is_for_first p); cbn [negb].
    - intros (c & c_p & [[-> sweep_a] | [in_c%in_choices sweep_a]]) sweep_b sum is_enough.
      + apply (IH _ (Some c) b limit u v); try assumption.
        apply three_ways. left. unfold holds. eauto.
      + apply (IH _ (Some c) b (limit + weight c) (u - weight c) v); try assumption; [| lra].
        apply three_ways. right. left. eauto 6.
    - intros sweep_a (c & c_p & [[-> sweep_b] | [in_c%in_choices sweep_b]]) sum is_enough.
      + apply (IH _ a (Some c) limit u v); try assumption.
        apply three_ways. left. unfold holds. eauto.
      + apply (IH _ a (Some c) (limit + weight c) u (v - weight c)); try assumption; [| lra].
        apply three_ways. right. right. eauto 6.
  Qed.

  (** * Step 4: a cover splits between the families, and each part can be swept *)

  Lemma split_selection selection : incl selection candidates ->
    exists left right, incl left first /\ incl right second /\ incl selection (left ++ right) /\
                       total left + total right == total selection.
  Proof.
    induction selection as [|c others IH]; [now exists [], [] |].
    intros [[in_c | in_c]%two_families (left & right & ? & ? & has & ?)%IH]%incl_cons_inv;
      [exists (c :: left), right | exists left, (c :: right)];
      repeat split; auto using incl_cons; simpl; try lra.
    - auto with datatypes.
    - intros other [<- | [? | ?]%has%in_app_iff]; auto with datatypes.
  Qed.

  Theorem pair_optimum_is_right :
    is_least_weight system demands candidates (pair_optimum system first second demands).
  Proof.
    intros limit. rewrite pair_optimum_is_least_entry.
    destruct (sort_by_sorts (key system) demands) as [sorted same]. fold (sort system demands) in *.
    set (points := sort system demands) in *. split.
    { intros (a & in_a & b & in_b & within).
      destruct (entries_are_attained points a b limit in_a in_b within)
        as (selection & ? & cover & ? & _).
      exists selection. repeat split; try assumption. intros p ?%same. auto. }

    intros (selection & (left & right & in_first & in_second & has & adds_up)%split_selection
            & cover & within).
    set (is_for_first p := existsb (fun c => covers c p) left).
    assert (known : forall test, incl (filter test points) demands).
    { now intros test p [?%same _]%filter_In. }
    apply (two_sweeps is_for_first points _ None None 0 (total left) (total right));
      [now left | now left | easy | | | lra].
    - apply (cover_can_be_swept system demands first no_aba_in_first) with left;
        auto using Qle_refl; [firstorder | now apply sorted_filter |].
      now intros p [_ ?%existsb_exists]%filter_In.
    - apply (cover_can_be_swept system demands second no_aba_in_second) with right;
        auto using Qle_refl; [firstorder | now apply sorted_filter |].
      intros p [(c & [in_c | in_c]%has%in_app_iff & c_p)%same%cover is_left_over]%filter_In;
        [| eauto].
      apply negb_true_iff, not_true_iff_false in is_left_over.
      destruct is_left_over. apply existsb_exists. eauto.
  Qed.
End Pairs.
