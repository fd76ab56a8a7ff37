(** Processing one element in ResetCost (section 4.3) keeps Invariant 2 and the lists 𝓛. It resets
    the costs in that element (Observation 6), and no other. *)

From Coq Require Import List QArith Lqa.
From Diskcover Require Import Algorithm Structure Invariants Division.
Import ListNotations.

Lemma nth_changed {T} (change : T -> T) items : forall i j,
  nth_error (change_nth i change items) j =
  if Nat.eq_dec i j then option_map change (nth_error items j) else nth_error items j.
Proof.
  induction items as [|item items IH]; intros [|i] [|j]; cbn [change_nth nth_error];
    rewrite ?IH; repeat destruct (Nat.eq_dec _ _); simpl; congruence.
Qed.

Lemma map_changed {T U} (view : T -> U) change items : (forall x, view (change x) = view x) ->
  forall i, map view (change_nth i change items) = map view items.
Proof.
  intros same. induction items as [|item items IH]; intros [|i]; simpl; now rewrite ?same, ?IH.
Qed.

Section Reset.
  Context {D C : Type} (system : system D C).
  Notation element := (element C).
  Notation is_tidy := (is_tidy system).
  Notation set_to_zero := (set_to_zero system).
  Notation clear_list := (clear_list system).
  Notation reset_element := (reset_element system).

  (** * A change in one member of a cell *)

  Lemma zero_after_change value min_cost listed relisted members i change j e :
    is_zero_at (C := C) (CellState value min_cost listed members) (j :: e) ->
    (i = j -> forall y, is_zero_at y e -> is_zero_at (change y) e) ->
    is_zero_at (pulled_up system value relisted (change_nth i change members)) (j :: e).
  Proof.
    unfold is_zero_at. simpl. rewrite nth_changed. destruct (Nat.eq_dec i j); [| auto].
    destruct (nth_error members j); simpl; [eauto | discriminate].
  Qed.

  Lemma tidy_after_change value min_cost listed relisted members i change :
    let changed := pulled_up system value relisted (change_nth i change members) in
    is_tidy (CellState value min_cost listed members) ->
    (forall y, is_tidy y -> is_tidy (change y)) -> lists_all changed -> is_tidy changed.
  Proof.
    intros changed (_ & _ & below)%tidy_parts keeps lists. apply tidy_parts.
    split; [reflexivity | split; [assumption |]].
    intros j y. specialize (below j). simpl in *. rewrite nth_changed.
    destruct (Nat.eq_dec i j), (nth_error members j); intros [= <-]; auto.
  Qed.

  Lemma with_lambda_is_tidy value x : is_tidy x -> is_tidy (with_lambda value x).
  Proof. rewrite !tidy_parts. now destruct x. Qed.

  Lemma with_lambda_below value (x : element) i e :
    is_zero_at x (i :: e) -> is_zero_at (with_lambda value x) (i :: e).
  Proof. now destruct x. Qed.

  (** * Setting one λ to 0 *)

  Lemma set_to_zero_shape e : forall x, shape (set_to_zero e x) = shape x.
  Proof. induction e as [|i e IH]; intros [|]; simpl; now rewrite ?map_changed. Qed.

  Lemma set_to_zero_sets e : forall x, is_zero_at (set_to_zero e x) e.
  Proof.
    induction e as [|i e IH]; intros [|] y; simpl; try now intros [= <-]; try discriminate.
    rewrite nth_changed. destruct (Nat.eq_dec i i), (nth_error members i); try easy. apply IH.
  Qed.

  Lemma set_to_zero_keeps e : forall x other,
    is_zero_at x other -> is_zero_at (set_to_zero e x) other.
  Proof.
    induction e as [|i e IH]; intros x [|j other] zero.
    - apply (set_to_zero_sets []).
    - now apply with_lambda_below.
    - intros y [= <-]. rewrite <- (zero x eq_refl). now destruct x.
    - destruct x; [assumption |]. eapply zero_after_change; eauto.
  Qed.

  Lemma set_to_zero_is_tidy e : forall x, is_tidy x -> is_tidy (set_to_zero e x).
  Proof.
    induction e as [|i e IH]; intros x tidy; [now apply with_lambda_is_tidy |].
    destruct x; [assumption |]. eapply tidy_after_change; eauto.
    intros j other. destruct (proj2 (tidy [] _ eq_refl) j other) as [| zero]; [now left | right].
    exact (set_to_zero_keeps (i :: e) _ _ zero).
  Qed.

  (** * Clearing a list *)

  Lemma set_all_to_zero x paths : is_tidy x ->
    let cleared := fold_right set_to_zero x paths in
    is_tidy cleared /\ forall e, In e paths \/ is_zero_at x e -> is_zero_at cleared e.
  Proof.
    intros tidy. induction paths as [|first paths [still_tidy zeros]]; simpl; [tauto |].
    split; [now apply set_to_zero_is_tidy |].
    intros e [[<- | ?] | ?]; auto using set_to_zero_sets, set_to_zero_keeps.
  Qed.

  (** As 𝓛(σ) has each λ that is not 0, none is left. *)
  Lemma clear_list_clears x : is_tidy x ->
    is_tidy (clear_list x) /\ forall i e, is_zero_at (clear_list x) (i :: e).
  Proof.
    intros tidy. destruct (set_all_to_zero x (list_of x) tidy) as [still_tidy zeros].
    pose proof (fun i e => zeros (i :: e) (proj2 (tidy [] x eq_refl) i e)) as none_left.
    unfold Structure.clear_list. destruct (fold_right _ _ _); [auto |].
    split; [| exact none_left]. apply tidy_parts in still_tidy as (two & _ & below).
    apply tidy_parts. split; [exact two | split; [right; apply none_left | exact below]].
  Qed.

  Lemma clear_list_shape x : shape (clear_list x) = shape x.
  Proof.
    transitivity (shape (fold_right set_to_zero x (list_of x))).
    - unfold Structure.clear_list. now destruct (fold_right _ _ _).
    - induction (list_of x); simpl; now rewrite ?set_to_zero_shape.
  Qed.

  (** * Processing one element *)

  Lemma reset_element_shape e : forall amount x, shape (reset_element amount e x) = shape x.
  Proof.
    induction e as [|i e IH]; intros amount x.
    - rewrite <- (clear_list_shape x). simpl. now destruct (clear_list x).
    - destruct x; simpl; now rewrite ?map_changed.
  Qed.

  (** Only the λ of that element can cease to be 0. *)
  Lemma reset_element_keeps e : forall amount x other,
    is_tidy x -> other <> e -> is_zero_at x other -> is_zero_at (reset_element amount e x) other.
  Proof.
    induction e as [|i e IH]; intros amount x [|j other] tidy differs zero; try congruence.
    - now apply with_lambda_below, clear_list_clears.
    - intros y [= <-]. rewrite <- (zero x eq_refl). now destruct x.
    - destruct x; [assumption |]. apply tidy_parts in tidy as (_ & _ & below).
      specialize (below j). revert zero. unfold is_zero_at. simpl in *. rewrite nth_changed.
      destruct (Nat.eq_dec i j) as [-> |]; [| auto].
      destruct (nth_error members j); [| discriminate]. apply IH; [auto | congruence].
  Qed.

  Lemma in_add_once e listed other : other = e \/ In other listed -> In other (add_once e listed).
  Proof.
    unfold add_once. destruct (has listed e) eqn:is_there; [apply has_right in is_there |];
      intros [-> | ?]; simpl; auto.
  Qed.

  Lemma reset_element_is_tidy e : forall amount x, is_tidy x -> is_tidy (reset_element amount e x).
  Proof.
    induction e as [|i e IH]; intros amount x tidy.
    { now apply with_lambda_is_tidy, clear_list_clears. }
    destruct x; [assumption |]. eapply tidy_after_change; eauto. intros j other.
    destruct (list_eq_dec Nat.eq_dec (j :: other) (i :: e)); [left; apply in_add_once; auto |].
    destruct (proj2 (tidy [] _ eq_refl) j other) as [| zero]; [left; apply in_add_once; auto |].
    right. now apply (reset_element_keeps (i :: e) amount _ _ tidy).
  Qed.

  (** After an element is processed, the λ values add up to δ_i for each point in it. *)
  Lemma observation_6 e rest : forall amount x,
    is_tidy x -> part_at (shape x) (e ++ rest) <> None ->
    lambda_sum (reset_element amount e x) (e ++ rest) == amount.
  Proof.
    induction e as [|i e IH]; intros amount x tidy is_there.
    - rewrite sum_over_zeros by (intros; now apply with_lambda_below, clear_list_clears).
      cbn [Structure.reset_element]. destruct (clear_list x); apply Qred_correct.
    - cbn [app] in is_there. rewrite part_at_cons in is_there.
      apply tidy_parts in tidy as (_ & _ & below). specialize (below i).
      destruct x; [easy |]. simpl in *. rewrite nth_changed.
      destruct (Nat.eq_dec i i), (nth_error members i); try easy. simpl. rewrite IH; auto. lra.
  Qed.

  (** For any other point, they stay as they are. *)
  Lemma others_are_kept e : forall other amount x, (forall rest, other <> e ++ rest) ->
    lambda_sum (reset_element amount e x) other = lambda_sum x other.
  Proof.
    induction e as [|i e IH]; intros other amount x outside; [now destruct (outside other) |].
    destruct x, other as [|j other]; try easy. simpl. rewrite nth_changed.
    destruct (Nat.eq_dec i j) as [-> |]; [| easy]. destruct (nth_error members j); [| easy].
    simpl. rewrite IH; [easy |]. intros rest ->. now apply (outside rest).
  Qed.
End Reset.
