(** The hypothesis on L(d_i), and Observations 4 and 5: the walk over it divides the dual points. *)

From Coq Require Import Bool List Lia.
From Diskcover Require Import Algorithm Structure Invariants.
Import ListNotations.

Lemma has_right paths e : has paths e = true <-> In e paths.
Proof. unfold has. now destruct (in_dec _ _ _). Qed.

Section Division.
  Context {D C : Type} (system : system D C) (h : hierarchy C) (crossed : list path) (p : D).

  (** Theorems.v explains this. *)
  Definition crosses_rightly : Prop :=
    In [] crossed /\
    (forall sigma, In sigma crossed -> exists members, part_at h sigma = Some (cell members)) /\
    (forall sigma i, In sigma crossed -> ~ In (sigma ++ [i]) crossed ->
       forall q r, In q (points_at h (sigma ++ [i])) -> In r (points_at h (sigma ++ [i])) ->
                   covers system q p = covers system r p).

  Lemma in_points_at e q :
    In q (points_at h e) <-> exists rest, part_at h (e ++ rest) = Some (dual_point q).
  Proof.
    unfold points_at. setoid_rewrite part_at_app.
    destruct (part_at h e); [apply in_points | now split; [| intros []]].
  Qed.

  Lemma in_members_of sigma e :
    In e (members_of h sigma) <-> exists i, e = sigma ++ [i] /\ part_at h e <> None.
  Proof.
    assert (exists_at : forall i, part_at h (sigma ++ [i]) <> None <->
      match part_at h sigma with Some (cell members) => i < length members | _ => False end).
    { intros i. rewrite part_at_app. destruct (part_at h sigma) as [[| members] |]; try tauto.
      simpl. rewrite <- nth_error_Some. now destruct (nth_error members i). }
    unfold members_of. split.
    - destruct (part_at h sigma) as [[| members] |]; try contradiction.
      intros (i & <- & ?%in_seq)%in_map_iff. exists i. rewrite exists_at. split; [easy | lia].
    - intros (i & -> & is_there%exists_at). destruct (part_at h sigma) as [[| members] |]; try easy.
      apply in_map_iff. exists i. rewrite in_seq. split; [easy | lia].
  Qed.

  Lemma in_fringe e :
    In e (fringe h crossed) <->
    ~ In e crossed /\ part_at h e <> None /\ exists sigma i, In sigma crossed /\ e = sigma ++ [i].
  Proof.
    unfold fringe. rewrite filter_In, in_flat_map, negb_true_iff, <- not_true_iff_false, has_right.
    setoid_rewrite in_members_of. firstorder.
  Qed.

  Lemma fits_right : fits system h crossed p = true -> crosses_rightly.
  Proof.
    unfold fits. rewrite !andb_true_iff, has_right, !forallb_forall.
    intros [[root cells] uniform]. split; [assumption | split].
    - intros sigma is_cell%cells. destruct (part_at h sigma) as [[|] |]; eauto; discriminate.
    - intros sigma i is_crossed is_not q r in_q in_r. specialize (uniform (sigma ++ [i])).
      rewrite orb_true_iff, !forallb_forall, in_fringe in uniform. destruct uniform as [all | none].
      + repeat split; eauto. unfold points_at in in_q. now destruct (part_at h _).
      + now rewrite !all.
      + apply none, negb_true_iff in in_q, in_r. congruence.
  Qed.

  Hypothesis hypothesis : crosses_rightly.

  (** The way down to a point starts in a crossed cell, so somewhere it leaves the crossed cells. *)
  Lemma fringe_holds_each_point q rest : forall sigma,
    In sigma crossed -> part_at h (sigma ++ rest) = Some (dual_point q) ->
    exists e below, In e (fringe h crossed) /\ sigma ++ rest = e ++ below.
  Proof.
    destruct hypothesis as (_ & cells & _).
    induction rest as [|i rest IH]; intros sigma is_crossed found.
    - rewrite app_nil_r in found. apply cells in is_crossed as []. congruence.
    - change (i :: rest) with ([i] ++ rest) in *. rewrite app_assoc in *.
      destruct (has crossed (sigma ++ [i])) eqn:child; [apply has_right in child; auto |].
      exists (sigma ++ [i]), rest. rewrite in_fringe, <- has_right, child. repeat split; eauto.
      rewrite part_at_app in found. now destruct (part_at h (sigma ++ [i])).
  Qed.

  (** A point is on a side exactly if it lies in an element that the walk puts on that side. *)
  Lemma sides_are_right side at_q q : part_at h at_q = Some (dual_point q) ->
    covers system q p = side <->
    exists e rest, In e (on_side system side h crossed p) /\ at_q = e ++ rest.
  Proof.
    intros found.
    assert (tells : forall e rest, In e (fringe h crossed) -> at_q = e ++ rest ->
              In e (on_side system side h crossed p) <-> covers system q p = side).
    { intros e rest on_fringe ->. unfold on_side. rewrite filter_In.
      assert (in_q : In q (points_at h e)) by (apply in_points_at; eauto).
      destruct (proj1 (in_fringe e) on_fringe) as (is_not & _ & sigma & i & is_crossed & ->).
      destruct hypothesis as (_ & _ & uniform). specialize (uniform sigma i is_crossed is_not q).
      destruct (points_at h _) as [|r others]; [contradiction |].
      rewrite eqb_true_iff, (uniform r); simpl; tauto. }
    split.
    - destruct (fringe_holds_each_point q at_q [] (proj1 hypothesis) found) as (e & rest & ? & ?).
      exists e, rest. now rewrite (tells e rest).
    - intros (e & rest & is_on_side & same). apply (tells e rest); auto.
      now apply filter_In in is_on_side.
  Qed.

  (** The points inside d_i are those in d_i of the leaves of L_1, and those of the cells of L_3. *)
  Definition observation_4 := sides_are_right true.

  (** The points outside d_i are the others of those leaves, and those of the cells of L_4. *)
  Definition observation_5 := sides_are_right false.
End Division.
