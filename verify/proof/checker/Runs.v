(** A quick test that a candidate pays for its runs, with hints of where it misses.

    No run passes a demand that the candidate misses. So it is enough that δ rises by at most the
    weight from each hinted miss to just before the next. A wrong hint only makes the test fail. *)

From Coq Require Import Bool List Sorted ZArith QArith Lqa.
From Diskcover Require Import Lists Rationals Algorithm Blocks LowerBound Indices Views.
Import ListNotations.

Section Runs.
  Context {D C : Type} (view : view D C) (c : C).
  Notation system := (swept view).
  Notation covers := (covers system c).
  Notation weight := (weight system c).

  (** * The test *)

  (** Each step of a trace, behind the δ of the step before. *)
  Definition rises (delta : Q) (steps : @trace D) : list (Q * (D * Q)) :=
    zip pair (delta :: long_map snd steps) steps.

  Definition is_out_of_reach (p : D) : bool :=
    let gap := key system p - place view c in
    match reach_squared view c with
    | Some square => Qlt_bool square (gap * gap)
    | None => false
    end.

  Definition is_too_far_left (p : D) : bool :=
    Qle_bool (key system p) (place view c) && is_out_of_reach p.

  Definition is_too_far_right (p : D) : bool :=
    Qle_bool (place view c) (key system p) && is_out_of_reach p.

  (** The runs that start below the δ value [from] are settled. [last] is δ_n. *)
  Fixpoint pays_between (rise_at : Z -> option (Q * (D * Q))) (last from : Q) (misses : list Z) :=
    match misses with
    | [] => Qle_bool last (weight + from)
    | position :: later =>
        match rise_at position with
        | None => false
        | Some (before, (p, after)) =>
            if is_too_far_left p then pays_between rise_at last after later
            else negb (covers p) && Qle_bool before (weight + from)
                 && (is_too_far_right p || pays_between rise_at last after later)
        end
    end.

  (** * The proof *)

  (** The trace begins with a run, which ends with the δ value [high]. *)
  Inductive begins_with_run : trace -> Q -> Prop :=
    | ends_here p delta rest : covers p = true -> begins_with_run ((p, delta) :: rest) delta
    | goes_on p delta rest high :
        covers p = true -> begins_with_run rest high -> begins_with_run ((p, delta) :: rest) high.

  (** The trace from [delta] on has a run over which δ rises from [low] to [high]. *)
  Inductive has_run (low high : Q) : Q -> trace -> Prop :=
    | starts_here steps : begins_with_run steps high -> has_run low high low steps
    | starts_later delta p next rest :
        has_run low high next rest -> has_run low high delta ((p, next) :: rest).

  Lemma pays_for_each_run steps : forall delta limit,
    (forall high, begins_with_run steps high -> high <= limit) ->
    (forall low high, has_run low high delta steps -> high <= weight + low) ->
    pays_for_runs system c limit steps.
  Proof.
    induction steps as [|[p next] rest IH]; simpl; intros delta limit first each; [easy |].
    destruct (covers p) eqn:c_p; [split; [auto using ends_here |] |];
      apply (IH next); auto using goes_on, starts_here, starts_later.
  Qed.

  Lemma rises_cons delta p next rest :
    rises delta ((p, next) :: rest) = (delta, (p, next)) :: rises next rest.
  Proof. unfold rises. now rewrite !zip_pairs, !long_map_is_map. Qed.

  Lemma in_rises steps : forall delta before p after,
    never_falls delta steps = true -> In (before, (p, after)) (rises delta steps) ->
    delta <= before /\ In p (map fst steps).
  Proof.
    induction steps as [|[q next] rest IH]; intros delta before p after; [easy |].
    rewrite rises_cons. intros [?%Qle_bool_iff rising]%andb_true_iff [[= <- <- <-] | later].
    - simpl. auto using Qle_refl.
    - destruct (IH _ _ _ _ rising later). simpl. split; [lra | auto].
  Qed.

  Lemma below_final (steps : @trace D) : forall delta,
    never_falls delta steps = true -> delta <= final delta steps.
  Proof.
    induction steps as [|[p next] rest IH]; simpl; intros delta; [lra |].
    intros [?%Qle_bool_iff ?%IH]%andb_true_iff. lra.
  Qed.

  Lemma run_is_within low high delta steps :
    has_run low high delta steps -> never_falls delta steps = true ->
    delta <= low /\ high <= final delta steps /\ exists p, In p (map fst steps) /\ covers p = true.
  Proof.
    induction 1 as [steps begins | delta p next rest _ IH].
    - intros rising. split; [lra |]. split; [| destruct begins; simpl; eauto].
      revert low rising. induction begins; intros low [_ rising]%andb_true_iff; simpl;
        auto using below_final.
    - intros [?%Qle_bool_iff (? & ? & q & ? & ?)%IH]%andb_true_iff. simpl.
      split; [lra |]. eauto.
  Qed.

  Lemma run_ends_before_miss steps high before p after :
    begins_with_run steps high -> covers p = false -> forall delta,
    never_falls delta steps = true -> In (before, (p, after)) (rises delta steps) -> high <= before.
  Proof.
    intros begins misses.
    induction begins as [q next rest | q next rest high ? _ IH]; intros delta; rewrite rises_cons;
      intros [_ rising]%andb_true_iff [[= <- <- <-] | later]; try congruence.
    - now apply in_rises in later.
    - eauto.
  Qed.

  (** A run lies on one side of a miss. If it covers no key on one side, it lies on the other. *)
  Lemma run_is_on_one_side low high delta steps before p after :
    has_run low high delta steps -> never_falls delta steps = true ->
    StronglySorted (Blocks.before system) (map fst steps) ->
    In (before, (p, after)) (rises delta steps) -> covers p = false ->
    exists q, In q (map fst steps) /\ covers q = true /\
      (high <= before /\ key system q <= key system p \/
       after <= low /\ key system p <= key system q).
  Proof.
    induction 1 as [steps begins | delta q next rest run IH]; intros rising sorted is_step misses.
    - pose proof (run_ends_before_miss _ _ _ _ _ begins misses _ rising is_step).
      apply in_rises in is_step as [_ in_p]; [| assumption].
      destruct begins as [q | q]; exists q; (split; [now left |]); (split; [assumption |]);
        left; (split; [assumption |]); apply StronglySorted_inv in sorted as [_ q_first];
        rewrite Forall_forall in q_first;
        (destruct in_p as [<- | ?]; [easy || apply Qle_refl | now apply q_first]).
    - apply andb_true_iff in rising as [_ rising].
      apply StronglySorted_inv in sorted as [sorted q_first]. rewrite Forall_forall in q_first.
      rewrite rises_cons in is_step. destruct is_step as [[= <- <- <-] | later].
      + destruct (run_is_within _ _ _ _ run rising) as (? & _ & s & in_s & ?).
        exists s. simpl. specialize (q_first s in_s). auto 6.
      + destruct (IH rising sorted later misses) as (s & ? & ?). exists s. simpl. auto.
  Qed.

  Variable steps : @trace D.
  Hypothesis rising : never_falls 0 steps = true.
  Hypothesis sorted : StronglySorted (before system) (map fst steps).
  Hypothesis within_reach : forall p, In p (map fst steps) -> covers p = true ->
                                      is_out_of_reach p = false.

  Lemma further_is_out_of_reach p q : is_out_of_reach p = true ->
    key system q <= key system p <= place view c \/ place view c <= key system p <= key system q ->
    is_out_of_reach q = true.
  Proof.
    unfold is_out_of_reach. destruct (reach_squared view c) as [square |]; [| discriminate].
    intros far%Qlt_bool_true order. apply negb_true_iff, not_true_iff_false. rewrite Qle_bool_iff.
    nra.
  Qed.

  Lemma pays_between_right low high misses : has_run low high 0 steps -> forall from,
    pays_between (look_up (table_of (rises 0 steps))) (final 0 steps) from misses = true ->
    from <= low -> high <= weight + low.
  Proof.
    intros run. induction misses as [|position later IH]; intros from; cbn [pays_between].
    { intros ?%Qle_bool_iff. destruct (run_is_within _ _ _ _ run rising) as (_ & ? & _). lra. }
    destruct (look_up _ position) as [[before [p after]] |] eqn:is_step; [| discriminate].
    apply look_up_right, is_at_in in is_step.
    pose proof (run_is_on_one_side _ _ _ _ _ _ _ run rising sorted is_step) as one_side.
    destruct (is_too_far_left p) eqn:far_left.
    - apply andb_true_iff in far_left as [is_left%Qle_bool_iff far].
      destruct one_side as (q & in_q & c_q & [[_ ?] | [? _]]); [| | eauto].
      + apply in_rises in is_step as [_ in_p]; [| assumption].
        apply not_true_iff_false. intros ?%within_reach; congruence.
      + apply within_reach in c_q; [| assumption].
        rewrite (further_is_out_of_reach p) in c_q; auto. discriminate.
    - intros [[misses%negb_true_iff ?%Qle_bool_iff]%andb_true_iff rest]%andb_true_iff ?.
      destruct (one_side misses) as (q & in_q & c_q & [[? _] | [? ?]]); [lra |].
      apply orb_true_iff in rest as [[is_right%Qle_bool_iff far]%andb_true_iff | ?]; [| eauto].
      apply within_reach in c_q; [| assumption].
      rewrite (further_is_out_of_reach p) in c_q; auto. discriminate.
  Qed.

  Theorem hinted_misses_are_enough misses :
    pays_between (look_up (table_of (rises 0 steps))) (final 0 steps) 0 misses = true ->
    pays_for_runs system c (weight + 0) steps.
  Proof.
    intros pays.
    assert (each : forall low high, has_run low high 0 steps -> high <= weight + low).
    { intros low high run. apply (pays_between_right _ _ _ run _ pays).
      now apply run_is_within in run. }
    apply (pays_for_each_run steps 0); auto using starts_here.
  Qed.
End Runs.
