(** On an ABA-free system, every cover weighs at least the last δ of a sound trace. *)

From Coq Require Import Bool List Sorted QArith Lqa Lia.
From Diskcover Require Import Algorithm.
Import ListNotations.

Section LowerBound.
  Context {D C : Type} (system : system D C) (demands : list D) (candidates : list C).
  Notation covers := (covers system).
  Notation weight := (weight system).

  Definition before (p q : D) : Prop := key system p <= key system q.

  (** No demands p, q, s in this order have p and s in A alone, and q in B alone. *)
  Definition aba_free : Prop :=
    forall A B p q s,
      In A candidates -> In B candidates -> In p demands -> In q demands -> In s demands ->
      before p q -> before q s ->
      covers A p = true -> covers B p = false ->
      covers A q = false -> covers B q = true ->
      covers A s = true -> covers B s = true.

  Definition covered (selection : list C) (points : list D) : Prop :=
    forall p, In p points -> exists c, In c selection /\ covers c p = true.

  (** The trace starts from [delta], never falls, and each candidate pays for its runs. *)
  Definition sound (delta : Q) (steps : trace) : Prop :=
    never_falls delta steps = true /\
    forall c, In c candidates -> pays_for_runs system c (weight c + delta) steps = true.

  Hypothesis no_aba : aba_free.
  Hypothesis no_negative_weight : forall c, In c candidates -> 0 <= weight c.

  (** * Step 1: a cover falls into blocks *)

  Lemma sorted_app (left right : list D) :
    StronglySorted before (left ++ right) ->
    StronglySorted before right /\ forall p q, In p left -> In q right -> before p q.
  Proof.
    induction left as [|first left IH]; simpl; intros sorted.
    - split; [assumption | contradiction].
    - apply StronglySorted_inv in sorted as [sorted is_first].
      destruct (IH sorted) as [sorted_right in_order].
      split; [assumption |].
      intros p q [<- | in_left] in_right; [| auto].
      rewrite Forall_forall in is_first. auto with datatypes.
  Qed.

  (** A member that covers a prefix leads to one whose run cannot be lengthened. After that run,
      the cover does without it. *)
  Lemma first_block (selection : list C) : incl selection candidates ->
    forall (rest prefix : trace) A,
      let points := map fst (prefix ++ rest) in
      incl points demands -> StronglySorted before points -> covered selection points ->
      In A selection -> forallb (covers A) (map fst prefix) = true ->
      exists A' block after,
        prefix ++ rest = block ++ after /\ In A' selection /\
        forallb (covers A') (map fst block) = true /\
        forall s, In s (map fst after) -> exists B, In B selection /\ B <> A' /\ covers B s = true.
  Proof.
    intros members rest.
    induction rest as [|[q delta] rest IH]; intros prefix A points known sorted cover in_A runs.
    { exists A, prefix, []. repeat split; auto. contradiction. }

    (* A member that covers the prefix and the next demand q goes on. *)
    assert (go_on := IH (prefix ++ [(q, delta)])).
    rewrite <- app_assoc in go_on. simpl in go_on.
    assert (longer : forall B, forallb (covers B) (map fst prefix) = true -> covers B q = true ->
                               forallb (covers B) (map fst (prefix ++ [(q, delta)])) = true).
    { intros B old new. rewrite map_app, forallb_app, old. simpl. now rewrite new. }
    destruct (covers A q) eqn:A_q; [apply (go_on A); auto |].
    assert (split_points : points = map fst prefix ++ q :: map fst rest) by apply map_app.
    destruct (cover q) as (B & in_B & B_q); [rewrite split_points; auto with datatypes |].
    destruct (forallb (covers B) (map fst prefix)) eqn:B_runs; [apply (go_on B); auto |].

    (* Otherwise B misses some p of the prefix, and so it has all that A has after q. *)
    assert (exists p, In p (map fst prefix) /\ covers B p = false) as (p & in_p & B_p).
    { clear - B_runs. induction (map fst prefix) as [|p others IH]; [discriminate |].
      simpl in B_runs. destruct (covers B p) eqn:B_p; [| exists p; auto with datatypes].
      destruct (IH B_runs) as (p' & ? & ?). exists p'. auto with datatypes. }
    exists A, prefix, ((q, delta) :: rest). repeat split; auto.
    intros s in_s. simpl in in_s. rewrite split_points in *.
    destruct (covers A s) eqn:A_s.
    - exists B. repeat split; [assumption | congruence |].
      destruct in_s as [<- | in_s]; [assumption |].
      apply sorted_app in sorted as [sorted in_order].
      apply StronglySorted_inv in sorted as [_ q_first].
      rewrite Forall_forall in q_first. rewrite forallb_forall in runs.
      apply (no_aba A B p q s); auto with datatypes.
    - destruct (cover s) as (B' & in_B' & B'_s); [apply in_or_app; auto |].
      exists B'. repeat split; [assumption | congruence | assumption].
  Qed.

  (** * Step 2: each block raises δ by at most the weight of its member *)

  Lemma pays_with_more c steps : forall limit more,
    pays_for_runs system c limit steps = true -> limit <= more ->
    pays_for_runs system c more steps = true.
  Proof.
    induction steps as [|[p delta] rest IH]; simpl; intros limit more pays is_more; [easy |].
    destruct (covers c p); [| assumption].
    rewrite andb_true_iff, Qle_bool_iff in *. destruct pays. split; [lra | eauto].
  Qed.

  Lemma sound_after block after : forall delta,
    sound delta (block ++ after) -> sound (final delta block) after.
  Proof.
    induction block as [|[p next] block IH]; simpl; intros delta is_sound; [assumption |].
    destruct is_sound as [rises pays]. simpl in rises.
    rewrite andb_true_iff, Qle_bool_iff in rises. destruct rises as [rise rises].
    apply IH. split; [assumption |].
    intros c in_c. specialize (pays c in_c). simpl in pays.
    destruct (covers c p); [| assumption].
    apply andb_true_iff in pays as [_ pays]. apply (pays_with_more _ _ _ _ pays). lra.
  Qed.

  Lemma run_within_limit c limit block after : forall delta,
    pays_for_runs system c limit (block ++ after) = true ->
    forallb (covers c) (map fst block) = true ->
    delta <= limit -> final delta block <= limit.
  Proof.
    induction block as [|[p next] block IH]; simpl; intros delta pays runs within; [assumption |].
    apply andb_true_iff in runs as [c_p runs].
    rewrite c_p, andb_true_iff, Qle_bool_iff in pays. now apply IH.
  Qed.

  Lemma final_app (block after : @trace D) : forall delta,
    final delta (block ++ after) = final (final delta block) after.
  Proof. induction block as [|[p next] block IH]; simpl; auto. Qed.

  Lemma total_without left A right :
    total system (left ++ A :: right) == weight A + total system (left ++ right).
  Proof. induction left; simpl; lra. Qed.

  (** By induction on the size of the cover: take off its first block, and that member. *)
  Theorem lower_bound selection steps delta :
    incl selection candidates -> incl (map fst steps) demands ->
    StronglySorted before (map fst steps) -> sound delta steps ->
    covered selection (map fst steps) ->
    final delta steps <= delta + total system selection.
  Proof.
    remember (length selection) as size eqn:has_size. revert selection steps delta has_size.
    induction size as [|size IH]; intros selection steps delta has_size members known sorted
      is_sound cover; destruct selection as [|some others] eqn:is_selection; try discriminate.
    { destruct steps as [|[p next] rest]; [simpl; lra |].
      now destruct (cover p (or_introl eq_refl)) as (c & [] & _). }

    assert (in_some : In some selection) by (subst; auto with datatypes).
    rewrite <- is_selection in *. clear is_selection others.
    destruct (first_block selection members steps [] some known sorted cover in_some eq_refl)
      as (A & block & after & is_split & in_A & runs & without_A).
    simpl in is_split. subst steps. rewrite map_app in *.
    assert (in_block : final delta block <= weight A + delta).
    { apply (run_within_limit A _ block after); [apply is_sound; auto | assumption |].
      specialize (no_negative_weight A (members A in_A)). lra. }

    destruct (in_split _ _ in_A) as (left & right & ->).
    assert (in_rest : final (final delta block) after
                      <= final delta block + total system (left ++ right)).
    { apply IH.
      - rewrite app_length in *. simpl in has_size. lia.
      - intros c in_c. apply members. rewrite in_app_iff in *. simpl. tauto.
      - intros p in_p. auto with datatypes.
      - now apply sorted_app in sorted.
      - now apply sound_after.
      - intros s in_s. destruct (without_A s in_s) as (B & in_B & differs & B_s).
        exists B. split; [| assumption].
        rewrite in_app_iff in *. simpl in in_B. intuition congruence. }
    rewrite final_app, total_without. lra.
  Qed.
End LowerBound.
