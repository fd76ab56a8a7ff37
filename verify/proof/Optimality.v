(** Algorithm 1 and the checker are right on every ABA-free system. *)

From Coq Require Import Bool List Sorted QArith Lqa.
From Diskcover Require Import Algorithm LowerBound.
Import ListNotations.

Lemma Qle_bool_false x y : Qle_bool x y = false -> y < x.
Proof. intros is_false. apply Qnot_le_lt. rewrite <- Qle_bool_iff. congruence. Qed.

Lemma items_at_incl {T} (items : list T) indices : incl (items_at items indices) items.
Proof.
  intros item found. apply in_flat_map in found as (i & _ & found).
  destruct (nth_error items i) eqn:at_i; [| contradiction].
  destruct found as [<- | []]. eapply nth_error_In, at_i.
Qed.

Section Optimality.
  Context {D C : Type} (system : system D C) (demands : list D) (candidates : list C).
  Notation covers := (covers system).
  Notation total := (total system).
  Notation covered := (covered system).
  Notation before := (before system).

  Hypothesis no_aba : aba_free system demands candidates.
  Hypothesis no_negative_weight : forall c, In c candidates -> 0 <= weight system c.

  Definition optimal (selection : list C) : Prop :=
    incl selection candidates /\ covered selection demands /\
    forall other, incl other candidates -> covered other demands -> total selection <= total other.

  (** A cover that weighs no more than the last δ of a sound trace is optimal. *)
  Lemma optimal_by_trace selection steps :
    incl selection candidates -> covered selection demands ->
    incl (map fst steps) demands -> Sorted before (map fst steps) ->
    sound system candidates 0 steps -> total selection <= final 0 steps ->
    optimal selection.
  Proof.
    intros members cover known sorted is_sound is_light. repeat split; try assumption.
    intros other other_members other_cover.
    enough (final 0 steps <= 0 + total other) by lra.
    apply (lower_bound system demands candidates); try assumption.
    - apply Sorted_StronglySorted; [| assumption]. intros p q s. apply Qle_trans.
    - intros p in_p. auto.
  Qed.

  (** * The checker *)

  Lemma is_sorted_right points : is_sorted system points = true -> Sorted before points.
  Proof.
    induction points as [|p [|q rest] IH]; intros sorted; auto.
    apply andb_true_iff in sorted as [first sorted]. apply Qle_bool_iff in first. auto.
  Qed.

  Theorem accepted_is_optimal claim :
    accepts system demands candidates claim = true ->
    optimal (items_at candidates (selected claim)).
  Proof.
    unfold accepts. rewrite !andb_true_iff, !forallb_forall, Qle_bool_iff.
    intros [[[[sorted rises] pays] cover] is_light].
    eapply optimal_by_trace; [apply items_at_incl | | | | split |]; try eassumption.
    - intros p in_p. apply existsb_exists. auto.
    - intros p in_p. apply in_map_iff in in_p as ([q delta] & <- & in_steps).
      apply in_combine_l in in_steps. eapply items_at_incl, in_steps.
    - now apply is_sorted_right.
  Qed.

  (** * Sorting *)

  Lemma in_sort points p : In p (sort system points) <-> In p points.
  Proof.
    induction points as [|q points IH]; simpl; [tauto |]. rewrite <- IH. clear IH.
    induction (sort system points) as [|s rest IH]; simpl; [tauto |].
    destruct (Qle_bool _ _); simpl; tauto.
  Qed.

  Lemma sort_sorts points : Sorted before (sort system points).
  Proof.
    induction points as [|p points sorted]; simpl; [auto |].
    induction sorted as [|q rest sorted IH q_first]; simpl; [auto |].
    destruct (Qle_bool (key system p) (key system q)) eqn:order.
    - apply Qle_bool_iff in order. auto.
    - apply Qle_bool_false, Qlt_le_weak in order. constructor; [assumption |].
      destruct q_first; simpl; [auto |]. destruct (Qle_bool _ _); auto.
  Qed.

  (** * Algorithm 1 *)

  Lemma find_min_cost_right p entries :
    match find_min_cost system p entries with
    | Some best =>
        In best entries /\ covers (candidate best) p = true /\
        forall e, In e entries -> covers (candidate e) p = true -> cost best <= cost e
    | None => forall e, In e entries -> covers (candidate e) p = false
    end.
  Proof.
    induction entries as [|e others IH]; simpl; [contradiction |].
    destruct (find_min_cost system p others) as [best |].
    - destruct IH as (in_best & best_p & least).
      destruct (covers (candidate e) p) eqn:e_p; [destruct (Qle_bool _ _) eqn:order |].
      + apply Qle_bool_iff in order. repeat split; auto.
        intros f [<- | in_f] f_p; [| specialize (least f in_f f_p)]; lra.
      + apply Qle_bool_false in order. repeat split; auto.
        intros f [<- | in_f] f_p; [lra | auto].
      + repeat split; auto. intros f [<- | in_f] f_p; [congruence | auto].
    - destruct (covers (candidate e) p) eqn:e_p.
      + repeat split; auto. intros f [<- | in_f] f_p; [lra | rewrite IH in f_p; easy].
      + intros f [<- | in_f]; auto.
  Qed.

  (** The selection covers the points [seen] so far, and weighs [amount]. *)
  Definition attains (seen : list D) (selection : list C) (amount : Q) : Prop :=
    incl selection candidates /\ covered selection seen /\ total selection == amount.

  (** The invariant: a cost is at least the last δ, and is the weight of a cover with that disk. *)
  Definition invariant (seen : list D) (delta : Q) (e : entry) : Prop :=
    delta <= cost e /\ In (candidate e) (picks e) /\ attains seen (picks e) (cost e).

  Lemma restart_invariant seen delta chosen c :
    In c candidates -> attains seen chosen delta ->
    invariant seen delta (restart system c delta chosen).
  Proof.
    intros in_c (members & cover & weighs). specialize (no_negative_weight c in_c).
    repeat split; simpl; auto with datatypes; try lra.
    intros p in_p. destruct (cover p in_p) as (other & ? & ?). exists other. simpl. auto.
  Qed.

  Lemma attains_next seen delta e p :
    invariant seen delta e -> covers (candidate e) p = true ->
    attains (p :: seen) (picks e) (cost e).
  Proof.
    intros (_ & in_picks & members & cover & weighs) e_p. repeat split; try assumption.
    intros q [<- | in_q]; eauto.
  Qed.

  Lemma candidate_after_reset p delta chosen e :
    candidate (reset_cost system p delta chosen e) = candidate e.
  Proof. unfold reset_cost. now destruct (covers _ _). Qed.

  Lemma sweep_right points : forall entries seen chosen delta,
    (forall e, In e entries -> invariant seen delta e) -> attains seen chosen delta ->
    match sweep system points entries chosen with
    | Some (steps, selection) =>
        map fst steps = points /\
        attains (rev_append points seen) selection (final delta steps) /\
        never_falls delta steps = true /\
        forall e, In e entries -> pays_for_runs system (candidate e) (cost e) steps = true
    | None => exists p, In p points /\ forall e, In e entries -> covers (candidate e) p = false
    end.
  Proof.
    induction points as [|p rest IH]; intros entries seen chosen delta holds attained; simpl.
    { auto. }

    (* FindMinCost gives the next δ, and a cover of that weight. *)
    pose proof (find_min_cost_right p entries) as found.
    destruct (find_min_cost system p entries) as [best |]; [| eauto].
    destruct found as (in_best & best_p & least).
    pose proof (Qred_correct (cost best)) as is_next. set (next := Qred (cost best)) in *.
    assert (attained_next : attains (p :: seen) (picks best) next).
    { unfold attains. rewrite is_next. apply (attains_next seen delta); auto. }

    (* ResetCost keeps the invariant. *)
    set (reset := reset_cost system p next (picks best)).
    assert (holds_next : forall e, In e (map reset entries) -> invariant (p :: seen) next e).
    { intros e' in_e'. apply in_map_iff in in_e' as (e & <- & in_e).
      specialize (holds e in_e). unfold reset, reset_cost.
      destruct (covers (candidate e) p) eqn:e_p.
      - split; [rewrite is_next; auto |]. split; [apply holds | eapply attains_next; eassumption].
      - apply restart_invariant; [| assumption].
        destruct holds as (_ & in_picks & members & _). auto. }

    specialize (IH _ _ _ _ holds_next attained_next).
    destruct (sweep system rest _ _) as [[steps selection] |].
    - destruct IH as (same_points & attained_last & rises & pays). simpl.
      split; [congruence |]. split; [assumption |]. split.
      + rewrite rises, andb_true_r, Qle_bool_iff, is_next. now apply holds.
      + intros e in_e. specialize (pays _ (in_map reset _ _ in_e)).
        unfold reset, reset_cost in pays. destruct (covers (candidate e) p) eqn:e_p; [| assumption].
        rewrite pays, andb_true_r, Qle_bool_iff, is_next. auto.
    - destruct IH as (q & in_q & missed). exists q. split; [auto |].
      intros e in_e. rewrite <- (candidate_after_reset p next (picks best)).
      apply missed, (in_map reset), in_e.
  Qed.

  Theorem solve_is_right :
    match solve system demands candidates with
    | Some (optimum, selection) => optimal selection /\ total selection == optimum
    | None => exists p, In p demands /\ forall c, In c candidates -> covers c p = false
    end.
  Proof.
    unfold solve. set (start := fun c => restart system c 0 []).
    assert (nothing : attains [] [] 0) by easy.
    assert (holds : forall e, In e (map start candidates) -> invariant [] 0 e).
    { intros e in_e. apply in_map_iff in in_e as (c & <- & in_c). now apply restart_invariant. }
    pose proof (sweep_right (sort system demands) _ _ _ _ holds nothing) as swept.
    destruct (sweep system _ _ _) as [[steps selection] |].
    - destruct swept as (same_points & (members & cover & weighs) & rises & pays).
      split; [| assumption].
      apply (optimal_by_trace selection steps); rewrite ?same_points; try assumption.
      + intros p in_p. apply cover. now rewrite <- rev_alt, <- in_rev, in_sort.
      + intros p. apply in_sort.
      + apply sort_sorts.
      + split; [assumption |]. intros c in_c. apply (pays (start c)), in_map, in_c.
      + lra.
    - destruct swept as (p & in_p & missed). exists p. split; [now apply in_sort |].
      intros c in_c. apply (missed (start c)), in_map, in_c.
  Qed.
End Optimality.
