(** In an ABA-free system, a cover falls into blocks of consecutive demands, each inside a member
    of its own. So a sweep can pay for each member once, as its block begins. *)

From Coq Require Import Bool List Sorted QArith Lqa Lia.
From Diskcover Require Import Meaning Algorithm.
Import ListNotations.

Section Blocks.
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

  Lemma same_cover (reaches : C -> D -> Prop) :
    (forall c d, covers c d = true <-> reaches c d) -> forall selection,
    is_solution demands candidates reaches selection <->
    incl selection candidates /\ covered selection demands.
  Proof. intros same_test. unfold is_solution, covered. now setoid_rewrite same_test. Qed.

  (** A sweep with one current candidate, or none, gets through the points within the budget. At
      each point it keeps the current one or pays for another, and that must cover the point. *)
  Fixpoint can_sweep (current : option C) (points : list D) (budget : Q) : Prop :=
    match points with
    | [] => 0 <= budget
    | p :: rest =>
        exists c, covers c p = true /\
          (current = Some c /\ can_sweep (Some c) rest budget \/
           In c candidates /\ can_sweep (Some c) rest (budget - weight c))
    end.

  Hypothesis no_aba : aba_free.
  Hypothesis no_negative_weight : forall c, In c candidates -> 0 <= weight c.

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
    forall (rest prefix : list D) A,
      incl (prefix ++ rest) demands -> StronglySorted before (prefix ++ rest) ->
      covered selection (prefix ++ rest) ->
      In A selection -> forallb (covers A) prefix = true ->
      exists A' block after,
        prefix ++ rest = block ++ after /\ In A' selection /\ forallb (covers A') block = true /\
        forall s, In s after -> exists B, In B selection /\ B <> A' /\ covers B s = true.
  Proof.
    intros members rest.
    induction rest as [|q rest IH]; intros prefix A known sorted cover in_A runs.
    { exists A, prefix, []. repeat split; auto. contradiction. }

    (* A member that covers the prefix and the next demand q goes on. *)
    assert (go_on := IH (prefix ++ [q])).
    rewrite <- app_assoc in go_on. simpl in go_on.
    assert (longer : forall B, forallb (covers B) prefix = true -> covers B q = true ->
                               forallb (covers B) (prefix ++ [q]) = true).
    { intros B old new. rewrite forallb_app, old. simpl. now rewrite new. }
    destruct (covers A q) eqn:A_q; [apply (go_on A); auto |].
    destruct (cover q) as (B & in_B & B_q); [auto with datatypes |].
    destruct (forallb (covers B) prefix) eqn:B_runs; [apply (go_on B); auto |].

    (* Otherwise B misses some p of the prefix, and so it has all that A has after q. *)
    assert (exists p, In p prefix /\ covers B p = false) as (p & in_p & B_p).
    { clear - B_runs. induction prefix as [|p others IH]; [discriminate |].
      simpl in B_runs. destruct (covers B p) eqn:B_p; [| exists p; auto with datatypes].
      destruct (IH B_runs) as (p' & ? & ?). exists p'. auto with datatypes. }
    exists A, prefix, (q :: rest). repeat split; auto.
    intros s in_s. destruct (covers A s) eqn:A_s.
    - exists B. repeat split; [assumption | congruence |].
      destruct in_s as [<- | in_s]; [assumption |].
      apply sorted_app in sorted as [sorted in_order].
      apply StronglySorted_inv in sorted as [_ q_first].
      rewrite Forall_forall in q_first. rewrite forallb_forall in runs.
      apply (no_aba A B p q s); auto with datatypes.
    - destruct (cover s) as (B' & in_B' & B'_s); [apply in_or_app; auto |].
      exists B'. repeat split; [assumption | congruence | assumption].
  Qed.

  Lemma sweep_through_block A block after budget :
    forallb (covers A) block = true -> can_sweep (Some A) after budget ->
    can_sweep (Some A) (block ++ after) budget.
  Proof.
    induction block as [|p block IH]; simpl; [auto |].
    intros [A_p runs]%andb_true_iff goes_on. exists A. auto.
  Qed.

  Lemma total_without left A right :
    total system (left ++ A :: right) == weight A + total system (left ++ right).
  Proof. induction left; simpl; lra. Qed.

  (** By induction on the size of the cover: take off its first block, and that member. *)
  Theorem cover_can_be_swept selection points current budget :
    incl selection candidates -> incl points demands -> StronglySorted before points ->
    covered selection points -> total system selection <= budget ->
    can_sweep current points budget.
  Proof.
    remember (length selection) as size eqn:has_size.
    revert selection points current budget has_size.
    induction size as [|size IH]; intros selection points current budget has_size members known
      sorted cover within; destruct selection as [|some others] eqn:is_selection; try discriminate.
    { destruct points as [|p rest]; [assumption |].
      now destruct (cover p (or_introl eq_refl)) as (c & [] & _). }

    assert (in_some : In some selection) by (subst; auto with datatypes).
    rewrite <- is_selection in *. clear is_selection others.
    destruct (first_block selection members points [] some known sorted cover in_some eq_refl)
      as (A & block & after & is_split & in_A & runs & without_A).
    simpl in is_split. subst points.
    pose proof (members A in_A) as is_candidate.
    destruct (in_split _ _ in_A) as (left & right & ->). rewrite total_without in within.
    assert (goes_on : forall current budget, total system (left ++ right) <= budget ->
                                             can_sweep current after budget).
    { intros current' budget'. apply IH.
      - rewrite app_length in *. simpl in has_size. lia.
      - intros c in_c. apply members. rewrite in_app_iff in *. simpl. tauto.
      - intros p in_p. auto with datatypes.
      - now apply sorted_app in sorted.
      - intros s in_s. destruct (without_A s in_s) as (B & in_B & differs & B_s).
        exists B. split; [| assumption].
        rewrite in_app_iff in *. simpl in in_B. intuition congruence. }

    destruct block as [|p block].
    - apply goes_on. specialize (no_negative_weight A is_candidate). lra.
    - apply andb_true_iff in runs as [A_p runs]. exists A. split; [assumption |].
      right. split; [assumption |]. apply sweep_through_block; [assumption |]. apply goes_on. lra.
  Qed.
End Blocks.
