(** On an ABA-free system, every cover weighs at least the last δ of a sound trace. *)

From Coq Require Import Bool List Sorted QArith Lqa.
From Diskcover Require Import Algorithm Blocks.
Import ListNotations.

Section LowerBound.
  Context {D C : Type} (system : system D C) (demands : list D) (candidates : list C).
  Notation covers := (covers system).
  Notation weight := (weight system).

  Fixpoint never_falls (delta : Q) (steps : @trace D) : bool :=
    match steps with
    | [] => true
    | (_, next) :: rest => Qle_bool delta next && never_falls next rest
    end.

  (** Over each run of demands that [c] covers, δ rises by at most its weight. [limit] is that
      weight plus the δ of the last demand that [c] missed. *)
  Fixpoint pays_for_runs (c : C) (limit : Q) (steps : trace) : Prop :=
    match steps with
    | [] => True
    | (p, delta) :: rest =>
        if covers c p then delta <= limit /\ pays_for_runs c limit rest
        else pays_for_runs c (weight c + delta) rest
    end.

  (** The trace starts from [delta], never falls, and each candidate pays for its runs. *)
  Definition sound (delta : Q) (steps : trace) : Prop :=
    never_falls delta steps = true /\
    forall c, In c candidates -> pays_for_runs c (weight c + delta) steps.

  Lemma pays_with_more c steps : forall limit more,
    pays_for_runs c limit steps -> limit <= more -> pays_for_runs c more steps.
  Proof.
    induction steps as [|[p delta] rest IH]; simpl; intros limit more pays is_more; [easy |].
    destruct (covers c p); [| assumption]. destruct pays. split; [lra | eauto].
  Qed.

  Lemma sound_after delta p next rest : sound delta ((p, next) :: rest) -> sound next rest.
  Proof.
    intros [[rise%Qle_bool_iff rises]%andb_true_iff pays]. split; [assumption |].
    intros c in_c. specialize (pays c in_c). simpl in pays.
    destruct (covers c p); [| assumption].
    destruct pays as [_ pays]. apply (pays_with_more _ _ _ _ pays). lra.
  Qed.

  (** While a candidate is current, δ stays within its [limit]. *)
  Lemma sweep_pays_for_delta steps : forall delta current limit budget,
    sound delta steps -> delta <= limit ->
    (forall c, current = Some c -> pays_for_runs c limit steps) ->
    can_sweep system candidates current (map fst steps) budget ->
    final delta steps <= limit + budget.
  Proof.
    induction steps as [|[p next] rest IH]; intros delta current limit budget is_sound within pays.
    { simpl. lra. }
    pose proof (sound_after _ _ _ _ is_sound) as stays_sound.
    intros (c & c_p & [[is_kept goes_on] | [in_c goes_on]]); cbn [final fst] in *.
    - specialize (pays c is_kept). simpl in pays. rewrite c_p in pays.
      apply (IH next (Some c)); try tauto. now intros ? [= <-].
    - apply is_sound in in_c as is_paid. simpl in is_paid. rewrite c_p in is_paid.
      enough (final next rest <= weight c + delta + (budget - weight c)) by lra.
      apply (IH next (Some c)); try tauto. now intros ? [= <-].
  Qed.

  Theorem lower_bound selection steps :
    aba_free system demands candidates -> (forall c, In c candidates -> 0 <= weight c) ->
    incl (map fst steps) demands -> StronglySorted (before system) (map fst steps) ->
    sound 0 steps -> incl selection candidates -> covered system selection demands ->
    final 0 steps <= total system selection.
  Proof.
    intros no_aba no_negative known sorted is_sound members cover.
    rewrite <- (Qplus_0_l (total _ _)). apply (sweep_pays_for_delta steps 0 None); try easy.
    apply (cover_can_be_swept system demands candidates no_aba no_negative selection);
      auto using Qle_refl.
    intros p in_p. auto.
  Qed.
End LowerBound.
